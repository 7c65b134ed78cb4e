package dev.pleat.internal.parallel;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.deflate.BitWriter;
import dev.pleat.internal.deflate.Encoder;
import dev.pleat.internal.framing.Settings;
import java.util.Arrays;
import java.util.Queue;

/** Input that is compressed apart from the rest, and its result. It is handed between threads, and then used again. */
final class Piece implements Runnable {
    /** An encoder with its output. There are only as many as run at once, which is fewer than there are pieces. */
    record Worker(Encoder encoder, BitWriter out) {}

    /** The history, then from {@code start} to {@code end} the piece's own bytes. */
    byte[] input = Ranges.NO_BYTES;

    int start;
    int end;
    boolean usesDictionary;

    /** Whether it ends with DEFLATE's last block. If not, it ends with a marker, so that the next can follow. */
    boolean isFinal;

    byte[] output = Ranges.NO_BYTES;
    int outputLength;
    int checksum;

    private final Settings settings;
    private final Queue<Worker> idleWorkers;

    Piece(Settings settings, Queue<Worker> idleWorkers) {
        this.settings = settings;
        this.idleWorkers = idleWorkers;
    }

    int length() {
        return end - start;
    }

    /** Starts empty, with as much of the other's input for history as is in reach. The other may be this. */
    void follow(Piece before, boolean withHistory) {
        int history = withHistory ? Math.min(before.end, Alphabet.MAX_DISTANCE) : 0;
        int from = before.end - history;
        input = input.length < history ? new byte[history] : input;
        System.arraycopy(before.input, from, input, 0, history);
        start = history;
        end = history;
        usesDictionary = false;
    }

    void reserve(int more, int maxLength) {
        if (end + more > input.length) {
            input = Arrays.copyOf(input, Ranges.grownLength(input.length, end + more, start + maxLength));
        }
    }

    @Override
    public void run() {
        Worker worker = idleWorkers.poll();
        if (worker == null) {
            BitWriter out = new BitWriter();
            worker = new Worker(settings.newEncoder(out), out);
        }
        Encoder encoder = worker.encoder;
        encoder.reset();
        if (!usesDictionary) {
            encoder.prime(input, start);
        }
        for (int at = start; at < end; ) {
            at += encoder.write(input, at, end - at);
        }
        if (isFinal) {
            encoder.finish();
        } else {
            encoder.flush(false);
        }
        if (output.length < worker.out.available()) {
            output = new byte[worker.out.available() + worker.out.available() / 8];
        }
        outputLength = worker.out.drainTo(output, 0);
        checksum = encoder.checksum();
        idleWorkers.add(worker);
    }
}
