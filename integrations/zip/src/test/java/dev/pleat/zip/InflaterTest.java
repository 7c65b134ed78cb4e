package dev.pleat.zip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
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

class InflaterTest {
    private static final String[] STATE = {
        "needsInput",
        "needsDictionary",
        "finished",
        "getRemaining",
        "getBytesRead",
        "getBytesWritten",
        "getTotalIn",
        "getTotalOut",
        "getAdler"
    };

    /** Between two pieces of input, and so wherever the output has caught up, every getter must agree. */
    @Property(tries = 150, seed = "1")
    void followsTheJdkCallByCall(@ForAll long seed, @ForAll boolean raw, @ForAll boolean preset)
            throws DataFormatException {
        Random random = new Random(seed);
        Inflater ours = new Inflater(raw);
        var theirs = new java.util.zip.Inflater(raw);
        Twins twins = new Twins(ours, theirs);
        for (int use = 0; use < 2; use++) {
            byte[] dictionary = preset ? Generator.PROSE.generate(2000, random.nextInt(2)) : new byte[0];
            byte[] packed = pack(Twins.data(random, 400_000), raw, dictionary, random.nextInt(20));
            twins.agreeOn(STATE);
            if (raw) {
                twins.both("setDictionary", dictionary);
            }
            for (int at = 0; !theirs.finished(); ) {
                if (theirs.needsDictionary()) {
                    assertEquals(IllegalArgumentException.class, twins.both("setDictionary", new byte[3]));
                    twins.both("setDictionary", dictionary);
                } else {
                    int length = Math.min(Twins.size(random), packed.length - at);
                    twins.both("setInput", packed, at, length);
                    at += length;
                }
                twins.agreeOn(STATE);
                byte[] expected = new byte[Twins.size(random) + packed.length / 100];
                ByteBuffer actual = ByteBuffer.allocateDirect(expected.length);
                int count;
                do {
                    count = theirs.inflate(expected);
                    assertEquals(count, ours.inflate(actual.clear()));
                    assertEquals(ByteBuffer.wrap(expected, 0, count), actual.flip());
                    twins.agreeOn("finished", "needsDictionary", "getBytesWritten", "getAdler");
                } while (count == expected.length);
                twins.agreeOn(STATE);
            }
            twins.both("reset");
        }
    }

    /** The loop of callers who hand over again what {@code getRemaining} says is left, and stop at {@code needsInput}. */
    @Property(tries = 100, seed = "2")
    void noOutputWaitsOnceItNeedsInput(@ForAll long seed, @ForAll boolean raw) throws DataFormatException {
        Random random = new Random(seed);
        byte[] data = Twins.data(random, 400_000);
        byte[] packed = pack(data, raw, new byte[0], 0);
        Inflater inflater = new Inflater(raw);
        var out = new ByteArrayOutputStream();
        for (int at = 0; at < packed.length; ) {
            int length = Math.min(Twins.size(random), packed.length - at);
            inflater.setInput(packed, at, length);
            byte[] piece = new byte[Twins.size(random)];
            out.write(piece, 0, inflater.inflate(piece));
            at += length - inflater.getRemaining();
        }
        assertTrue(inflater.finished());
        assertArrayEquals(data, out.toByteArray());
    }

    @Property(tries = 1000, seed = "3")
    void damageGetsTheJdksVerdictInTheSameCall(@ForAll long seed, @ForAll boolean raw) {
        Random random = new Random(seed);
        byte[] packed = pack(Twins.data(random, 3000), raw, new byte[0], 400);
        packed[random.nextInt(packed.length - 400)] ^= (byte) (1 << random.nextInt(8));
        Twins twins = new Twins(new Inflater(raw), new java.util.zip.Inflater(raw));
        twins.both("setInput", packed);
        byte[] room = new byte[2_000_000];
        twins.both("inflate", room);
        twins.agreeOn("finished", "needsDictionary", "getBytesWritten");
        twins.both("inflate", room);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x789d, 0x7918, 0x881c})
    void aBadHeaderGetsTheJdksMessage(int header) {
        byte[] packed = {(byte) (header >> 8), (byte) header};
        Inflater ours = new Inflater();
        var theirs = new java.util.zip.Inflater();
        new Twins(ours, theirs).both("setInput", packed);
        assertEquals(
                assertThrows(DataFormatException.class, () -> theirs.inflate(new byte[1]))
                        .getMessage(),
                assertThrows(DataFormatException.class, () -> ours.inflate(new byte[1]))
                        .getMessage());
    }

    @Test
    void refusesWhatTheJdkRefuses() {
        Twins twins = new Twins(new Inflater(), new java.util.zip.Inflater());
        assertEquals(ArrayIndexOutOfBoundsException.class, twins.both("setInput", new byte[2], 1, 2));
        assertEquals(ArrayIndexOutOfBoundsException.class, twins.both("inflate", new byte[2], -1, 1));
        assertEquals(
                ReadOnlyBufferException.class,
                twins.both("inflate", ByteBuffer.allocate(1).asReadOnlyBuffer()));
        assertEquals(IllegalArgumentException.class, twins.both("setDictionary", new byte[2]));
        twins.both("end");
        twins.agreeOn("end", "needsInput", "finished");
        assertEquals(IllegalStateException.class, Twins.call(twins.ours(), "inflate", new byte[1]));
    }

    private static byte[] pack(byte[] data, boolean raw, byte[] dictionary, int trailing) {
        var deflater = new java.util.zip.Deflater(data.length % 10, raw);
        if (dictionary.length > 0) {
            deflater.setDictionary(dictionary);
        }
        deflater.setInput(data);
        deflater.finish();
        byte[] packed = new byte[2 * data.length + 100];
        int length = deflater.deflate(packed);
        deflater.end();
        return Arrays.copyOf(Arrays.copyOf(packed, length), length + trailing);
    }
}
