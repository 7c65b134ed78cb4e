package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The settings of a {@link Deflate}. */
class ConfigurationTest implements Inputs {
    private static final byte[] TEXT = Generator.SOURCE.generate(100 * KIB, 1);

    @ParameterizedTest
    @EnumSource
    void defaultIsLevelSixWithTheFullWindow(Container container) {
        assertArrayEquals(
                container.codec().level(6).windowBits(15).compress(TEXT),
                container.codec().compress(TEXT));
    }

    @Test
    void settingsLeaveTheOriginalUnchanged() {
        Deflate original = Deflate.gzip();
        byte[] before = original.compress(TEXT);
        for (Deflate changed : List.of(
                original.level(1),
                original.windowBits(9),
                original.header(GzipHeader.empty().withName("a")),
                original.maxOutput(1),
                original.ignoreTrailingData(),
                original.singleMember())) {
            assertNotSame(original, changed);
        }
        assertArrayEquals(before, original.compress(TEXT));
        assertArrayEquals(Bytes.join(TEXT, TEXT), original.decompress(Bytes.join(before, before)));
        assertThrows(CorruptDataException.class, () -> original.decompress(Bytes.join(before, TEXT)));
    }

    @Test
    void settingsSurviveEachOtherInAnyOrder() {
        GzipHeader header = GzipHeader.empty().withName("a");
        Deflate forward = Deflate.gzip()
                .level(2)
                .windowBits(9)
                .header(header)
                .maxOutput(TEXT.length)
                .singleMember()
                .ignoreTrailingData();
        Deflate backward = Deflate.gzip()
                .ignoreTrailingData()
                .singleMember()
                .maxOutput(TEXT.length)
                .header(header)
                .windowBits(9)
                .level(2);
        byte[] packed = forward.compress(TEXT);
        assertArrayEquals(packed, backward.compress(TEXT));
        byte[] tooLong = forward.compress(new byte[TEXT.length + 1]);
        for (Deflate codec : List.of(forward, backward)) {
            assertArrayEquals(TEXT, codec.decompress(Bytes.join(packed, packed)));
            assertThrows(OutputLimitException.class, () -> codec.decompress(tooLong));
        }
    }

    @Test
    void windowBitsAreAnnouncedByZlibAndDoNotLimitReading() {
        for (int bits = 8; bits <= 15; bits++) {
            Deflate codec = Deflate.zlib().windowBits(bits);
            assertEquals(bits - 8, (codec.compress(Bytes.NONE)[0] & 0xFF) >> 4);
            assertArrayEquals(TEXT, codec.decompress(Jdk.deflate(Container.ZLIB, TEXT)));
        }
    }

    @Test
    void valuesOutOfRangeAreRefusedByName() {
        Deflate codec = Deflate.raw();
        assertRefused(-1, codec::level);
        assertRefused(MAX_LEVEL + 1, codec::level);
        assertRefused(7, codec::windowBits);
        assertRefused(16, codec::windowBits);
        assertRefused(-1, codec::maxOutput);
        assertRefused(-1, codec::maxCompressedLength);
    }

    @Test
    void boundThatDoesNotFitIsRefusedRatherThanWrapped() {
        assertThrows(
                RuntimeException.class, () -> Deflate.raw().newCompressor().maxCompressedLength(Integer.MAX_VALUE));
        assertThrows(RuntimeException.class, () -> Deflate.raw().maxCompressedLength(Long.MAX_VALUE));
    }

    @Test
    void autoOnlyReads() {
        Deflate auto = Deflate.auto();
        assertThrows(IllegalStateException.class, () -> auto.compress(TEXT));
        assertThrows(IllegalStateException.class, auto::newCompressor);
        assertThrows(IllegalStateException.class, auto::newPushCompressor);
        assertThrows(IllegalStateException.class, () -> auto.newOutputStream(OutputStream.nullOutputStream()));
    }

    @Test
    void onlyGzipTakesAHeader() {
        assertThrows(IllegalStateException.class, () -> Deflate.raw().header(GzipHeader.empty()));
        assertThrows(IllegalStateException.class, () -> Deflate.zlib().header(GzipHeader.empty()));
    }

    @Test
    void nullIsRefusedAtOnce() {
        assertThrows(NullPointerException.class, () -> Deflate.gzip().header(null));
        assertThrows(NullPointerException.class, () -> Deflate.gzip().newOutputStream(null));
        assertThrows(NullPointerException.class, () -> Deflate.gzip().newInputStream(null));
        assertThrows(NullPointerException.class, () -> Deflate.gzip()
                .newPushCompressor()
                .compress(ByteBuffer.allocate(1), ByteBuffer.allocate(99), null));
    }

    private static void assertRefused(int value, IntFunction<Object> setting) {
        String message = assertThrows(IllegalArgumentException.class, () -> setting.apply(value))
                .getMessage();
        assertTrue(message.contains(Integer.toString(value)), message);
    }
}
