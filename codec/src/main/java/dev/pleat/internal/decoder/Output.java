package dev.pleat.internal.decoder;

import dev.pleat.internal.Ranges;
import dev.pleat.internal.lz77.Dictionary;

/**
 * Where the decoder writes: {@code bytes[position..end)} is free, and matches may copy from
 * {@code bytes[historyStart..position)}. The decoder may use all of the free part as scratch.
 */
public final class Output {
    /** How far past the position the decoder may have written. */
    public static final int MAX_SCRATCH = 4 * Long.BYTES;

    public byte[] bytes = Ranges.NO_BYTES;

    /** What comes before the history. It is out of reach by the time that any history is dropped. */
    public Dictionary dictionary = Dictionary.NONE;

    public int historyStart;
    public int position;
    public int end;

    /** Starts on a range with no history. */
    public void setRange(byte[] target, int from, int to) {
        bytes = target;
        historyStart = from;
        position = from;
        end = to;
    }
}
