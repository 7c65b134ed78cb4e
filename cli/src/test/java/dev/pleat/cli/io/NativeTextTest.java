package dev.pleat.cli.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class NativeTextTest {
    @Property(seed = "1")
    void anyBytesComeBack(@ForAll byte[] bytes) {
        assertArrayEquals(bytes, NativeText.encode(NativeText.decode(bytes)));
    }

    @Example
    void surrogatePairsAreNotTakenForEscapes() {
        String text = "é" + Character.toString(0x1F4A9);
        assertEquals(text, NativeText.decode(text.getBytes(UTF_8)));
        assertArrayEquals(text.getBytes(UTF_8), NativeText.encode(text));
    }

    @Example
    void argumentsAreRecoveredOnlyFromTheirOwnCommandLine() {
        String[] garbled = {"", new String("é".getBytes(UTF_8), US_ASCII)};
        assertEquals(List.of("", "é"), ProcessArguments.recover(garbled, "java\0\0é\0".getBytes(UTF_8), US_ASCII));
        assertEquals(
                List.of(garbled), ProcessArguments.recover(garbled, "java\0@file\0".getBytes(ISO_8859_1), US_ASCII));
    }
}
