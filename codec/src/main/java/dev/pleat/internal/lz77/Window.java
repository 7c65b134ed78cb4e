package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.PooledBytes;
import dev.pleat.internal.Ranges;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The encoder's copy of its input: history, then the chunk that waits to be compressed, then padding.
 *
 * <pre>
 * | history | chunk: up to 256 KiB | padding |
 * 0         start                  end
 * </pre>
 *
 * <p>The copy costs little and buys much. Chunks begin at the same places however the input was cut into writes, every
 * kind of source looks alike, and a word can be read at any position without a test for the end.
 *
 * <p>A chunk is normally searched with borrowed tables, which are first filled from the history. For a <i>message</i>, a
 * flushed chunk that is short beside the history, that would take most of the time. So the window keeps a small
 * {@link ChainSet} from one message to the next.
 */
public final class Window {
    public static final int CHUNK_SIZE = 256 * 1024;

    /** A comparison that starts at the last byte may run on for the longest match, a word at a time. */
    static final int PADDING = Alphabet.MAX_MATCH + 2 * Long.BYTES;

    /** A message is shorter than the history in reach by this factor, and so fits in one step of a {@link Parser}. */
    private static final int HISTORY_PER_MESSAGE = Alphabet.MAX_DISTANCE / Parser.MAX_STEP;

    private static final int SEAL_BYTES = 2 * Long.BYTES;
    private static final int MIN_RESTING_SIZE = 4096;

    private final PooledBytes storage = new PooledBytes();
    private final int maxDistance;
    private byte[] bytes = Ranges.NO_BYTES;
    private int start;
    private int end;
    private Dictionary dictionary = Dictionary.NONE;
    private ChainSet.@Nullable ForMessages keptChains;
    private boolean isMessage;

    public Window(int maxDistance) {
        this.maxDistance = maxDistance;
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

    /** Whether the sealed chunk is a message. */
    public boolean isMessage() {
        return isMessage;
    }

    int maxDistance() {
        return maxDistance;
    }

    /** What comes before position 0. By the time that the window slides, it is out of reach. */
    Dictionary dictionary() {
        return dictionary;
    }

    /** Whether a match at this position could reach the dictionary. */
    public boolean reachesDictionary(int position) {
        return position < maxDistance && dictionary.length() > 0;
    }

    /** Drops all data and memory. The next data comes after the given dictionary. */
    public void clear(Dictionary before) {
        storage.markUsed(end + SEAL_BYTES);
        bytes = storage.release();
        start = 0;
        end = 0;
        dictionary = before;
        keptChains = null;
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

    /** Readies the chunk for parsing, so that the result depends on nothing but the bytes in reach. */
    public void seal(boolean isFlushed) {
        isMessage = isFlushed && HISTORY_PER_MESSAGE * (end - start) < Math.min(start, maxDistance);
        if (!isMessage || end > restingSize()) {
            // Tables hold positions cut to 16 bits. Past those, what they find depends on where the history starts.
            slide();
        }
        Arrays.fill(bytes, end, end + SEAL_BYTES, (byte) 0);
    }

    /** Makes the chunk history. */
    public void advance() {
        start = end;
    }

    /** After a flush, gives back the room that a long chunk needed. */
    public void rest() {
        if (bytes.length > restingSize()) {
            exchange(restingSize());
        }
    }

    /** Gives up all but the bytes that are still needed. */
    public void trim() {
        keptChains = null;
        slide();
        if (bytes.length > end + PADDING) {
            storage.markUsed(end + SEAL_BYTES);
            bytes = storage.exchangeForExactly(end + PADDING, 0, end);
        }
    }

    /** The chains for a message. What they find is the same whether they were kept or are built anew. */
    ChainSet.ForMessages keptChains() {
        if (keptChains == null || !keptChains.suits(Math.min(start, maxDistance))) {
            keptChains = new ChainSet.ForMessages(Math.min(start, maxDistance));
        }
        return keptChains;
    }

    /** The history, and room for some messages before it has to slide. It keeps their positions within 16 bits. */
    private int restingSize() {
        return Math.max(2 * maxDistance, MIN_RESTING_SIZE);
    }

    private int makeRoom(int wanted) {
        int count = Math.min(wanted, start + CHUNK_SIZE - end);
        if (end + count + PADDING > bytes.length) {
            int needed = end - outOfReach() + count + PADDING;
            int usual = needed <= restingSize() ? restingSize() : maxDistance + CHUNK_SIZE + PADDING;
            if (bytes.length < usual) {
                exchange(Ranges.grownLength(bytes.length, needed, usual));
            } else {
                slide();
            }
        }
        return count;
    }

    private int outOfReach() {
        return Math.max(0, start - maxDistance);
    }

    private void slide() {
        int shift = outOfReach();
        if (shift > 0) {
            storage.markUsed(end + SEAL_BYTES);
            System.arraycopy(bytes, shift, bytes, 0, end - shift);
            moveDown(shift);
        }
    }

    private void exchange(int minLength) {
        int shift = outOfReach();
        storage.markUsed(end + SEAL_BYTES);
        bytes = storage.exchange(minLength, shift, end);
        moveDown(shift);
    }

    private void moveDown(int shift) {
        start -= shift;
        end -= shift;
        if (shift > 0 && keptChains != null) {
            keptChains.slide(shift);
        }
    }
}
