package dev.pleat.cli.strings;

import dev.pleat.cli.strings.Contender.Coder;
import java.util.Arrays;
import java.util.List;

/** How one contender did on the held-back values. Speeds are in MB of values a second, on one thread. */
record Measurement(String name, double ratio, int modelBytes, double compressSpeed, double decompressSpeed) {
    /** The first rounds warm up the JIT. The best round counts, since other work can only slow one down. */
    private static final int ROUNDS = 10;

    private static final long ROUND_NANOS = 30_000_000;

    /** Enough work between two looks at the clock to make their cost vanish. */
    private static final int BYTES_PER_LOOK = 1 << 14;

    /** Values end to end, with the offset of each and of the end. */
    private static final class Column {
        final byte[] bytes;
        final int[] offsets;

        Column(int capacity, int values) {
            bytes = new byte[capacity];
            offsets = new int[values + 1];
        }

        int size() {
            return offsets[offsets.length - 1];
        }

        void codeInto(Column target, Coder coder) {
            int end = 0;
            for (int i = 1; i < offsets.length; i++) {
                int start = offsets[i - 1];
                end += coder.run(bytes, start, offsets[i] - start, target.bytes, end, target.bytes.length - end);
                target.offsets[i] = end;
            }
        }
    }

    /**
     * Times both directions, a value at a time. The values must not all be empty.
     *
     * @throws IllegalStateException if a value does not come back the same
     */
    static Measurement of(Contender contender, List<byte[]> heldBack) {
        int valueBytes = 0;
        int maxCodeBytes = 0;
        for (byte[] value : heldBack) {
            valueBytes = Math.addExact(valueBytes, value.length);
            maxCodeBytes =
                    Math.addExact(maxCodeBytes, contender.maxCompressedLength().applyAsInt(value.length));
        }
        Column values = new Column(valueBytes, heldBack.size());
        for (int i = 0; i < heldBack.size(); i++) {
            byte[] value = heldBack.get(i);
            System.arraycopy(value, 0, values.bytes, values.offsets[i], value.length);
            values.offsets[i + 1] = values.offsets[i] + value.length;
        }
        Column codes = new Column(maxCodeBytes, heldBack.size());
        Column restored = new Column(valueBytes, heldBack.size());
        double compressSpeed = speed(() -> values.codeInto(codes, contender.compress()), valueBytes);
        double decompressSpeed = speed(() -> codes.codeInto(restored, contender.decompress()), valueBytes);
        if (!Arrays.equals(values.bytes, restored.bytes) || !Arrays.equals(values.offsets, restored.offsets)) {
            throw new IllegalStateException(contender.name() + " did not give the values back");
        }
        double ratio = (double) valueBytes / Math.max(codes.size(), 1);
        return new Measurement(contender.name(), ratio, contender.modelBytes(), compressSpeed, decompressSpeed);
    }

    private static double speed(Runnable pass, int bytesPerPass) {
        int passesPerLook = Math.max(1, BYTES_PER_LOOK / bytesPerPass);
        double best = 0;
        for (int round = 0; round < ROUNDS; round++) {
            long start = System.nanoTime();
            long bytes = 0;
            long nanos;
            do {
                for (int i = 0; i < passesPerLook; i++) {
                    pass.run();
                    bytes += bytesPerPass;
                }
                nanos = System.nanoTime() - start;
            } while (nanos < ROUND_NANOS);
            best = Math.max(best, 1e3 * bytes / nanos);
        }
        return best;
    }
}
