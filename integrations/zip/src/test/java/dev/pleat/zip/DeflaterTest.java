package dev.pleat.zip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ReadOnlyBufferException;
import java.util.Arrays;
import java.util.Random;
import java.util.zip.DataFormatException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeflaterTest {
    private static final int[] FLUSHES = {Deflater.NO_FLUSH, Deflater.NO_FLUSH, Deflater.SYNC_FLUSH, Deflater.FULL_FLUSH
    };

    @Property(tries = 200, seed = "1")
    void followsTheJdkAndIsReadByIt(
            @ForAll long seed, @ForAll boolean raw, @ForAll boolean preset, @ForAll boolean subclass)
            throws DataFormatException {
        Random random = new Random(seed);
        int level = random.nextInt(11) - 1;
        Twins twins = new Twins(
                subclass ? new PleatDeflater(level, raw) : new Deflater(level, raw),
                new java.util.zip.Deflater(level, raw));
        for (int use = 0; use < 2; use++) {
            byte[] dictionary = Generator.PROSE.generate(2000, random.nextInt(2));
            if (preset) {
                twins.both("setDictionary", dictionary);
            }
            var plain = new ByteArrayOutputStream();
            var packed = new ByteArrayOutputStream();
            for (int left = random.nextInt(6); left >= 0; left--) {
                byte[] piece = Twins.data(random, 300_000);
                plain.writeBytes(piece);
                twins.both("setInput", piece);
                if (random.nextInt(3) == 0) {
                    twins.both("setLevel", random.nextInt(11) - 1);
                    twins.both("setStrategy", random.nextInt(3));
                }
                if (left == 0) {
                    twins.both("finish");
                }
                twins.agreeOn("needsInput", "finished", "getBytesRead", "getAdler");
                int flush = FLUSHES[random.nextInt(FLUSHES.length)];
                packed.writeBytes(drain(twins.ours(), flush, Twins.size(random) + 30));
                drain(twins.theirs(), flush, 1 << 20);
                twins.agreeOn("needsInput", "finished", "getBytesRead", "getTotalIn", "getAdler");
                assertEquals((long) packed.size(), Twins.call(twins.ours(), "getBytesWritten"));
                if (flush != Deflater.NO_FLUSH || left == 0) {
                    assertArrayEquals(
                            plain.toByteArray(),
                            unpack(packed.toByteArray(), raw, preset ? dictionary : null, left == 0));
                }
            }
            assertEquals(0, twins.both("deflate", new byte[9]));
            twins.both("reset");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 1, 2, 5, 6, 7, 9})
    void headersAndMarkersAreTheJdksBytes(int level) {
        Twins twins = new Twins(new Deflater(level), new java.util.zip.Deflater(level));
        twins.both("setDictionary", "some words".getBytes(UTF_8));
        for (int flush : new int[] {0, 2, 2, 3, 3, 2, 0, 2}) {
            byte[] expected = new byte[20];
            byte[] actual = new byte[20];
            assertEquals(
                    Twins.call(twins.theirs(), "deflate", expected, 0, 20, flush),
                    Twins.call(twins.ours(), "deflate", actual, 0, 20, flush));
            assertArrayEquals(expected, actual);
        }
    }

    @Test
    void aNewLevelAppliesToLaterInput() {
        byte[] zeros = new byte[10_000];
        Deflater deflater = new Deflater(0);
        deflater.setInput(zeros);
        assertTrue(drain(deflater, Deflater.SYNC_FLUSH, 1).length > zeros.length);
        deflater.setLevel(9);
        assertEquals(0, deflater.deflate(new byte[9]));
        deflater.setInput(zeros);
        deflater.finish();
        assertTrue(drain(deflater, Deflater.NO_FLUSH, 1).length < 100);
    }

    /** Callers drop the buffer of a call that only applies a setting. */
    @Property(tries = 80, seed = "2")
    void applyingASettingWritesNothing(@ForAll long seed, @ForAll boolean raw) throws DataFormatException {
        Random random = new Random(seed);
        Deflater deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, raw);
        var plain = new ByteArrayOutputStream();
        var packed = new ByteArrayOutputStream();
        for (int i = 1; i <= 4; i++) {
            if (random.nextBoolean()) {
                deflater.setLevel(2 * i + random.nextInt(2));
            } else {
                deflater.setStrategy(1 + i % 2);
                deflater.setStrategy(Deflater.DEFAULT_STRATEGY);
            }
            assertEquals(0, deflater.deflate(new byte[random.nextInt(2) * 100]));
            byte[] piece = Twins.data(random, 20_000);
            plain.writeBytes(piece);
            deflater.setInput(piece);
            packed.writeBytes(drain(deflater, FLUSHES[random.nextInt(FLUSHES.length)], Twins.size(random)));
        }
        deflater.finish();
        packed.writeBytes(drain(deflater, Deflater.NO_FLUSH, 100));
        assertArrayEquals(plain.toByteArray(), unpack(packed.toByteArray(), raw, null, true));
    }

    @Property(tries = 300, seed = "3")
    void theHeaderComesInTheSameCallAsTheJdks(@ForAll long seed) {
        Random random = new Random(seed);
        int level = random.nextInt(11) - 1;
        Twins twins = new Twins(new Deflater(level), new java.util.zip.Deflater(level));
        for (int use = 0; use < 2; use++) {
            for (Object written = 0; written.equals(0); ) {
                switch (random.nextInt(5)) {
                    case 0 -> twins.both("setLevel", random.nextBoolean() ? level : random.nextInt(11) - 1);
                    case 1 -> twins.both("setStrategy", random.nextInt(3));
                    case 2 -> twins.both("deflate", new byte[0]);
                    default -> written = twins.both("deflate", new byte[20], 0, 20, FLUSHES[random.nextInt(4)]);
                }
            }
            twins.both("reset");
        }
        twins.both("end");
    }

    @Test
    void inputAfterACallThatAppliedTheLevelGetsTheNewOne() {
        byte[] zeros = new byte[10_000];
        Deflater deflater = new Deflater(9);
        deflater.setInput(zeros);
        drain(deflater, Deflater.NO_FLUSH, 100);
        deflater.setLevel(0);
        assertEquals(0, deflater.deflate(new byte[100]));
        deflater.setInput(zeros);
        deflater.finish();
        assertEquals(zeros.length, drain(deflater, Deflater.NO_FLUSH, 1).length, 100);
    }

    @Test
    void refusesWhatTheJdkRefuses() {
        Twins twins = new Twins(new Deflater(), new java.util.zip.Deflater());
        assertEquals(IllegalArgumentException.class, twins.both("setLevel", 10));
        assertEquals(IllegalArgumentException.class, twins.both("setStrategy", 3));
        assertEquals(IllegalArgumentException.class, twins.both("deflate", new byte[9], 0, 9, 1));
        assertEquals(ArrayIndexOutOfBoundsException.class, twins.both("deflate", new byte[9], 1, 9));
        assertEquals(
                ReadOnlyBufferException.class,
                twins.both("deflate", ByteBuffer.allocate(1).asReadOnlyBuffer()));
        assertEquals(2, twins.both("deflate", new byte[9]));
        assertEquals(IllegalArgumentException.class, twins.both("setDictionary", new byte[2]));
        twins.both("end");
        assertEquals(IllegalStateException.class, Twins.call(twins.ours(), "reset"));
    }

    /** Calls until two calls in a row give nothing, since the JDK spends one on a new level. */
    private static byte[] drain(Object deflater, int flush, int room) {
        var out = new ByteArrayOutputStream();
        byte[] piece = new byte[room];
        for (int idle = 0; idle < 2; ) {
            int count = (int) Twins.call(deflater, "deflate", piece, 0, room, flush);
            out.write(piece, 0, count);
            idle = count == 0 ? idle + 1 : 0;
        }
        return out.toByteArray();
    }

    private static byte[] unpack(byte[] packed, boolean raw, byte[] dictionary, boolean whole)
            throws DataFormatException {
        var inflater = new java.util.zip.Inflater(raw);
        inflater.setInput(packed);
        byte[] room = new byte[2_000_000];
        if (dictionary != null && (raw || (inflater.inflate(room) == 0 && inflater.needsDictionary()))) {
            inflater.setDictionary(dictionary);
        }
        byte[] plain = Arrays.copyOf(room, inflater.inflate(room));
        assertEquals(whole, inflater.finished());
        assertEquals(0, inflater.getRemaining());
        inflater.end();
        return plain;
    }
}
