package dev.pleat.dictionaries;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.CorruptDataException;
import dev.pleat.strings.ModelRegistry;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ModelRegistryTest {
    private final ModelRegistry old = ModelRegistry.of(1, BuiltIn.englishCodebook());
    private final ModelRegistry retrained = old.with(200, BuiltIn.general()).with(7, BuiltIn.englishSuccessor());

    @Test
    void writesWithTheNewestAndReadsAll() {
        byte[] code = retrained.compress("Main Street");
        assertEquals((byte) 200, code[0]);
        assertArrayEquals(BuiltIn.general().compress("Main Street"), Arrays.copyOfRange(code, 1, code.length));
        assertEquals("Main Street", retrained.decompressString(code));
        assertEquals("Main Street", retrained.decompressString(old.compress("Main Street")));
        assertEquals("", retrained.decompressString(old.compress("")));
    }

    @Test
    void aLookUpFindsRowsOfEveryAge() {
        assertEquals(3, retrained.allCodes("x").size());
        assertArrayEquals(old.compress("x"), retrained.allCodes("x").get(0));
        assertArrayEquals(retrained.compress("x"), retrained.allCodes("x").get(2));
    }

    @Test
    void aMissingModelIsNamed() {
        byte[] code = retrained.compress("x");
        CorruptDataException e = assertThrows(CorruptDataException.class, () -> old.decompress(code));
        assertEquals("the code needs model number 200, and the registry has [1] (at byte 0)", e.getMessage());
        assertThrows(CorruptDataException.class, () -> old.decompress(new byte[0]));
    }

    @Test
    void aNumberNeverPassesToAnotherModel() {
        assertEquals(old.models(), old.with(1, BuiltIn.englishCodebook()).models());
        assertThrows(IllegalArgumentException.class, () -> old.with(1, BuiltIn.general()));
        assertThrows(IllegalArgumentException.class, () -> old.with(256, BuiltIn.general()));
    }
}
