package dev.pleat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;

/** Data with its flush points. The last step finishes the stream. */
record Script(List<Step> steps) {
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Step(byte[] bytes, Flush flush) {}

    static Script of(byte[] data) {
        return new Script(List.of(new Step(data, Flush.FINISH)));
    }

    /** Up to six flushes, each after new bytes, since the APIs differ on what a flush of nothing writes. */
    static Script withFlushes(byte[] data, int seed) {
        var random = new Random(seed);
        List<Step> steps = new ArrayList<>();
        int start = 0;
        for (int left = 1 + random.nextInt(6); left > 0 && start < data.length; left--) {
            int room = data.length - start;
            int end = start + 1 + random.nextInt(random.nextBoolean() ? room : Math.min(room, 20));
            steps.add(new Step(Arrays.copyOfRange(data, start, end), random.nextInt(3) == 0 ? Flush.FULL : Flush.SYNC));
            start = end;
        }
        steps.add(new Step(Bytes.last(data.length - start, data), Flush.FINISH));
        return new Script(steps);
    }

    byte[] data() {
        return Bytes.join(steps.stream().map(Step::bytes).toArray(byte[][]::new));
    }

    /** Returns what a stream writes for each step. */
    byte[][] streamed(Deflate codec, Cuts cuts) throws IOException {
        var sink = new ByteArrayOutputStream();
        DeflateOutputStream out = codec.newOutputStream(sink);
        IntSupplier sizes = cuts.sizes();
        List<byte[]> pieces = new ArrayList<>();
        for (Step step : steps) {
            write(step.bytes(), out, sizes);
            switch (step.flush()) {
                case NONE -> {}
                case SYNC -> out.flush();
                case FULL -> out.fullFlush();
                case FINISH -> out.finish();
            }
            pieces.add(sink.toByteArray());
            sink.reset();
        }
        return pieces.toArray(byte[][]::new);
    }

    /** Returns what a push compressor writes for each step. */
    byte[][] pushed(PushCompressor compressor, Cuts cuts) {
        return steps.stream()
                .map(step -> Pump.compress(compressor, step.bytes(), step.flush(), cuts))
                .toArray(byte[][]::new);
    }

    private static void write(byte[] bytes, OutputStream out, IntSupplier sizes) throws IOException {
        for (int at = 0; at < bytes.length; ) {
            int size = Math.min(sizes.getAsInt(), bytes.length - at);
            if (size == 1) {
                out.write(bytes[at]);
            } else {
                out.write(bytes, at, size);
            }
            at += size;
        }
    }
}
