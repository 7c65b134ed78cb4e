package dev.pleat.bench.run;

import dev.pleat.bench.Coder;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** One timed operation: a coder applied to every piece of some data. It is only built once its round trip holds. */
public final class Job {
    private final Coder coder;
    private final boolean compressing;
    private final byte[][] plain;
    private final byte[][] packed;
    private final long plainBytes;

    private Job(Coder coder, boolean compressing, byte[][] plain, byte[][] packed) {
        this.coder = coder;
        this.compressing = compressing;
        this.plain = plain;
        this.packed = packed;
        plainBytes = totalLength(plain);
    }

    /** Times {@code compressor}, whose output {@code checker} must be able to read. */
    public static Job compressing(List<byte[]> pieces, Coder compressor, Coder checker) throws IOException {
        byte[][] plain = pieces.toArray(byte[][]::new);
        byte[][] packed = new byte[plain.length][];
        for (int i = 0; i < plain.length; i++) {
            packed[i] = convert(compressor, plain[i], new byte[roomToCompress(plain[i].length)]);
            // Every byte starts out wrong, so that a decompressor cannot pass by leaving one alone.
            byte[] target = new byte[plain[i].length];
            for (int at = 0; at < target.length; at++) {
                target[at] = (byte) ~plain[i][at];
            }
            if (!Arrays.equals(plain[i], convert(checker, packed[i], target))) {
                throw new IOException("piece " + (i + 1) + " does not survive the round trip");
            }
        }
        return new Job(compressor, true, plain, packed);
    }

    /** Times {@code decompressor} on the output of {@code packer}. */
    public static Job decompressing(List<byte[]> pieces, Coder packer, Coder decompressor) throws IOException {
        return compressing(pieces, packer, decompressor).undoneBy(decompressor);
    }

    /** More than any contender needs: none spends more than two bytes on one. */
    public static int roomToCompress(int length) {
        return Math.addExact(length, length + 1024);
    }

    /** Returns the other direction, for the decompressor that checked this job. */
    Job undoneBy(Coder checker) {
        return new Job(checker, false, plain, packed);
    }

    /** Returns how long the array for {@link #run} must be. */
    public int outputLength() {
        return Arrays.stream(plain).mapToInt(this::roomFor).max().orElse(0);
    }

    /** Returns the bytes written. Allocates nothing itself, so that all allocation is the coder's. */
    public long run(byte[] output) throws IOException {
        byte[][] inputs = compressing ? plain : packed;
        long total = 0;
        for (int i = 0; i < inputs.length; i++) {
            total += coder.apply(inputs[i], output, roomFor(plain[i]));
        }
        if (!compressing && total != plainBytes) {
            throw new IOException("a repeated pass gave " + total + " bytes, not " + plainBytes);
        }
        return total;
    }

    /** Returns the size of the data. */
    public long plainBytes() {
        return plainBytes;
    }

    /** Returns its compressed size. */
    public long packedBytes() {
        return totalLength(packed);
    }

    private int roomFor(byte[] piece) {
        return compressing ? roomToCompress(piece.length) : piece.length;
    }

    /** The coder gets a copy, since all contenders share the data. */
    private static byte[] convert(Coder coder, byte[] input, byte[] target) throws IOException {
        byte[] copy = input.clone();
        int length = coder.apply(copy, target, target.length);
        if (!Arrays.equals(copy, input)) {
            throw new IOException("the codec changes its input");
        }
        if (length < 0 || length > target.length) {
            throw new IOException("the codec claims " + length + " bytes in room for " + target.length);
        }
        return Arrays.copyOf(target, length);
    }

    private static long totalLength(byte[][] pieces) {
        return Arrays.stream(pieces).mapToLong(piece -> piece.length).sum();
    }
}
