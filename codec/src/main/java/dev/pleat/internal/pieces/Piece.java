package dev.pleat.internal.pieces;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.encoder.BitWriter;
import dev.pleat.internal.encoder.Encoder;
import dev.pleat.internal.framing.FrameEncoder;
import dev.pleat.internal.framing.Settings;
import java.util.Arrays;

/** Input that is compressed apart from the rest, and its result. It is handed between threads, and then used again. */
final class Piece implements Runnable {
    /** The history, then from {@code start} to {@code end} the piece's own bytes. */
    byte[] input = Ranges.NO_BYTES;

    int start;
    int end;
    boolean usesDictionary;

    /** Whether it ends with DEFLATE's last block. If not, it ends with a marker, so that the next can follow. */
    boolean isFinal;

    final BitWriter output = new BitWriter();
    int checksum;

    private final Encoder encoder;

    Piece(Settings settings) {
        encoder = FrameEncoder.newEncoder(settings, output);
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

    void trim() {
        input = Arrays.copyOf(input, end);
    }

    @Override
    public void run() {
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
            encoder.finishPiece();
        }
        checksum = encoder.checksum();
    }
}
