package dev.pleat.ncd;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.ToLongFunction;

/** The size that some compressor gives. It can reuse nothing but the sizes of the single inputs. */
final class CompressorMeasure implements Measure {
    private final ToLongFunction<byte[]> compressedLength;
    private final byte[] separator;

    CompressorMeasure(ToLongFunction<byte[]> compressedLength, byte[] separator) {
        this.compressedLength = compressedLength;
        this.separator = separator;
    }

    @Override
    public Item model(byte[] input) {
        return new Sized(input.clone());
    }

    @Override
    public Measure primedWith(List<byte[]> samples) {
        throw new IllegalStateException(
                "only lz(), context() and text() can be primed; give the compressor a dictionary");
    }

    @Override
    public int maxLength() {
        return 256 << 20;
    }

    @Override
    public int memoryPerByte() {
        return 1;
    }

    /** A real compressor pays for a second copy, and users of one expect to see that. */
    @Override
    public boolean isIdeal() {
        return false;
    }

    private double bitsOf(byte[] input) {
        long length = compressedLength.applyAsLong(input);
        if (length < 0) {
            throw new IllegalArgumentException("the compressor gave a length of " + length);
        }
        return (double) length * Byte.SIZE;
    }

    private final class Sized implements Item {
        private final byte[] input;
        private final double bits;

        Sized(byte[] input) {
            this.input = input;
            bits = bitsOf(input);
        }

        @Override
        public double bits() {
            return bits;
        }

        @Override
        public double bitsFollowedBy(Item next) {
            byte[] other = ((Sized) next).input;
            return bitsOf(ByteBuffer.allocate(input.length + separator.length + other.length)
                    .put(input)
                    .put(separator)
                    .put(other)
                    .array());
        }
    }
}
