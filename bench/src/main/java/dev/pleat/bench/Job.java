package dev.pleat.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** One timed operation: a coder applied to every piece of some data. It is only built once its round trip holds. */
final class Job {
    private final Coder coder;
    private final byte[][] inputs;
    private final int[] rooms;
    private final byte[] output;
    private final long plainBytes;
    private final long packedBytes;

    private Job(Coder coder, List<byte[]> plain, List<byte[]> packed, boolean compressing) {
        this.coder = coder;
        inputs = (compressing ? plain : packed).toArray(byte[][]::new);
        rooms = plain.stream()
                .mapToInt(piece -> compressing ? roomToCompress(piece.length) : piece.length)
                .toArray();
        output = new byte[Arrays.stream(rooms).max().orElseThrow()];
        plainBytes = totalLength(plain);
        packedBytes = totalLength(packed);
    }

    /** Times {@code compressor}, whose output {@code checker} must be able to read. */
    static Job compressing(List<byte[]> plain, Coder compressor, Coder checker) throws IOException {
        return new Job(compressor, plain, roundTrip(plain, compressor, checker), true);
    }

    /** Times {@code decompressor} on the output of {@code packer}. */
    static Job decompressing(List<byte[]> plain, Coder packer, Coder decompressor) throws IOException {
        return new Job(decompressor, plain, roundTrip(plain, packer, decompressor), false);
    }

    /** More than any contender needs: none spends more than two bytes on one. */
    static int roomToCompress(int length) {
        return Math.addExact(length, length + 1024);
    }

    /** Returns the bytes written. Allocates nothing itself, so that {@code -prof gc} shows the coder alone. */
    long run() throws IOException {
        long total = 0;
        for (int i = 0; i < inputs.length; i++) {
            total += coder.apply(inputs[i], output, rooms[i]);
        }
        return total;
    }

    long plainBytes() {
        return plainBytes;
    }

    long packedBytes() {
        return packedBytes;
    }

    private static List<byte[]> roundTrip(List<byte[]> plain, Coder compressor, Coder decompressor) throws IOException {
        List<byte[]> packed = new ArrayList<>();
        for (byte[] piece : plain) {
            byte[] compressed = compressor.applyToCopy(piece, roomToCompress(piece.length));
            if (!Arrays.equals(piece, decompressor.applyToCopy(compressed, piece.length))) {
                throw new IOException("piece " + packed.size() + " does not survive the round trip");
            }
            packed.add(compressed);
        }
        return packed;
    }

    private static long totalLength(List<byte[]> pieces) {
        return pieces.stream().mapToLong(piece -> piece.length).sum();
    }
}
