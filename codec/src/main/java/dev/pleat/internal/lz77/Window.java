package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Ranges;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * The encoder's copy of its input: history, then the chunk that waits to be compressed, then padding.
 *
 * <pre>
 * | history: 32 KiB or more | chunk: up to 256 KiB | padding |
 * 0                         start                  end
 * </pre>
 *
 * <p>The copy costs little and buys much. Chunks begin at the same places however the input was cut into writes, every
 * kind of source looks alike, and a word can be read at any position without a test for the end.
 */
public final class Window {
    public static final int CHUNK_SIZE = 256 * 1024;

    /** The window slides by multiples of this, so that a position keeps its place in any ring that divides it. */
    static final int SLIDE_UNIT = 2 * Alphabet.MAX_DISTANCE;

    /** A comparison that starts at the last byte may run on for the longest match, a word at a time. */
    static final int PADDING = Alphabet.MAX_MATCH + 2 * Long.BYTES;

    private static final int MAX_SIZE = Alphabet.MAX_DISTANCE + SLIDE_UNIT + CHUNK_SIZE + PADDING;

    private byte[] bytes = new byte[PADDING];
    private int start;
    private int end;

    /** The size of a ring with a place for every position in reach, in data of at most this length. */
    static int ringSize(int maxLength) {
        return 2 * Integer.highestOneBit(Math.min(maxLength | 1, SLIDE_UNIT - 1));
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public boolean isFull() {
        return end - start == CHUNK_SIZE;
    }

    public void clear() {
        start = 0;
        end = 0;
    }

    /** Adds what fits in the chunk, and returns how much that is. */
    public int append(byte[] src, int offset, int length) {
        int count = makeRoom(length);
        System.arraycopy(src, offset, bytes, end, count);
        end += count;
        return count;
    }

    /** Adds what fits in the chunk, and returns how much that is. */
    public int append(ByteBuffer src) {
        int count = makeRoom(src.remaining());
        src.get(bytes, end, count);
        end += count;
        return count;
    }

    /** Clears the bytes that are hashed along with the last positions, so that earlier data cannot change the parse. */
    public void seal() {
        Arrays.fill(bytes, end, end + 2 * Long.BYTES, (byte) 0);
    }

    /** Makes the chunk history and drops history that is out of reach. Returns how far every position moved down. */
    public int advance() {
        int shift = Math.max(0, end - Alphabet.MAX_DISTANCE) / SLIDE_UNIT * SLIDE_UNIT;
        if (shift > 0) {
            end -= shift;
            System.arraycopy(bytes, shift, bytes, 0, end);
        }
        start = end;
        return shift;
    }

    private int makeRoom(int wanted) {
        int count = Math.min(wanted, start + CHUNK_SIZE - end);
        if (end + count + PADDING > bytes.length) {
            bytes = Arrays.copyOf(bytes, Ranges.grownLength(bytes.length, end + count + PADDING, MAX_SIZE));
        }
        return count;
    }
}
