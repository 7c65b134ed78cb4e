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
    void aChosenModelWritesWhatOlderRegistriesRead() {
        ModelRegistry waiting = retrained.writingWith(1);
        assertArrayEquals(old.compress("Main Street"), waiting.compress("Main Street"));
        assertEquals("Main Street", waiting.decompressString(retrained.compress("Main Street")));
        assertArrayEquals(
                retrained.allCodes("x").toArray(), waiting.allCodes("x").toArray());
        assertEquals(7, waiting.writingWith(7).compress("x")[0]);
        assertEquals((byte) 200, retrained.compress("x")[0]);
    }

    @Test
    void theChoiceOutlastsNewModelsAndMustBeInTheRegistry() {
        assertEquals(1, old.writingWith(1).with(2, BuiltIn.general()).compress("x")[0]);
        assertEquals(0, old.with(0, BuiltIn.general()).writingWith(0).compress("x")[0]);
        assertEquals(
                "cannot write with model number 2: the registry has [1, 7, 200]",
                assertThrows(IllegalArgumentException.class, () -> retrained.writingWith(2))
                        .getMessage());
        assertThrows(IllegalArgumentException.class, () -> retrained.writingWith(-1));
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
