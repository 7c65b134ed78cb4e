package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException;
import dev.pleat.strings.StringCodec;
import java.util.Arrays;
import java.util.List;

/** A string model takes the input both as a value and as a code. */
record CodeTarget(StringCodec codec) implements Target {
    @Override
    public List<byte[]> seeds() {
        return Bytes.samples(60).stream().map(codec::compress).toList();
    }

    @Override
    public boolean test(byte[] input) {
        roundTrip(input);
        byte[] value;
        try {
            value = codec.decompress(input);
        } catch (CorruptDataException e) {
            return false;
        }
        byte[] exact = new byte[value.length];
        assertEquals(value.length, codec.decompress(input, 0, input.length, exact, 0, exact.length));
        assertArrayEquals(value, exact);
        // With ample room a codebook takes another loop.
        byte[] ample = new byte[value.length + 32 * input.length];
        assertArrayEquals(
                value, Arrays.copyOf(ample, codec.decompress(input, 0, input.length, ample, 0, ample.length)));
        return true;
    }

    private void roundTrip(byte[] value) {
        byte[] code = codec.compress(value);
        assertTrue(code.length <= codec.maxCompressedLength(value.length));
        assertArrayEquals(value, codec.decompress(code));
    }
}
