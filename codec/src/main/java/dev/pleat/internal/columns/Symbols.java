package dev.pleat.internal.columns;

import dev.pleat.internal.Words;
import java.util.stream.IntStream;

/**
 * A group's model: for each code, the 1 to 15 bytes that it stands for. A symbol is two little-endian words, so it is copied
 * without a look at its length. The head has seven bytes and then that length, and the tail has the rest. Symbols ascend,
 * and a code past the last one stands for nothing, so that no code needs a check.
 */
public final class Symbols {
    public static final int MAX_LENGTH = 15;

    /** The bytes in a head. A group that has no longer symbol is read faster. */
    public static final int SHORT_LENGTH = 7;

    /** Four codes then fit one load, and the symbols fit a core's own cache. */
    public static final int MAX_WIDTH = 14;

    /** What copying a symbol may write. */
    static final int SLOT = MAX_LENGTH;

    /** Each byte as its own code. */
    static final Symbols BYTES = ofBytes();

    private static final int LENGTH_SHIFT = SHORT_LENGTH * Byte.SIZE;

    final int count;
    final boolean areShort;

    /** For each code its head, and unless all symbols are short its tail. */
    final long[] words;

    Symbols(Strings strings, int width) {
        count = strings.count();
        areShort = IntStream.range(0, count).allMatch(code -> strings.length(code) <= SHORT_LENGTH);
        words = new long[(areShort ? 1 : 2) << width];
        for (int code = 0; code < count; code++) {
            int start = strings.starts()[code];
            int length = strings.length(code);
            words[placeOf(code)] =
                    (Words.getLong(strings.text(), start) & headMask(length)) | (long) length << LENGTH_SHIFT;
            if (length > SHORT_LENGTH) {
                words[2 * code + 1] = Words.getLong(strings.text(), start + SHORT_LENGTH) & tailMask(length);
            }
        }
    }

    /** The length of the symbol with this head. */
    static int length(long head) {
        return (int) (head >>> LENGTH_SHIFT);
    }

    /** The bits of a head that a symbol of this length fills. */
    static long headMask(int length) {
        return ~(-1L << (Math.min(length, SHORT_LENGTH) * Byte.SIZE));
    }

    /** The same for a tail, of a symbol that has one. */
    static long tailMask(int length) {
        return -1L >>> ((MAX_LENGTH - length) * Byte.SIZE);
    }

    long head(int code) {
        return words[placeOf(code)];
    }

    /** For a symbol that has one. */
    long tail(int code) {
        return words[2 * code + 1];
    }

    int lengthOf(int code) {
        return length(head(code));
    }

    int byteOf(int code, int index) {
        long word = index < SHORT_LENGTH
                ? head(code) >>> (index * Byte.SIZE)
                : tail(code) >>> ((index - SHORT_LENGTH) * Byte.SIZE);
        return (int) word & 0xFF;
    }

    /** The first code whose symbol starts with this byte or a higher one. */
    int firstFrom(int value) {
        int low = 0;
        for (int high = count; low < high; ) {
            int middle = (low + high) >>> 1;
            if (byteOf(middle, 0) < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int placeOf(int code) {
        return areShort ? code : 2 * code;
    }

    private static Symbols ofBytes() {
        byte[] text = new byte[256 + Strings.PADDING];
        for (int value = 0; value < 256; value++) {
            text[value] = (byte) value;
        }
        return new Symbols(new Strings(text, IntStream.rangeClosed(0, 256).toArray()), Byte.SIZE);
    }
}
