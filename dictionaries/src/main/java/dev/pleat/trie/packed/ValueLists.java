package dev.pleat.trie.packed;

import dev.pleat.dictionaries.internal.IntList;
import dev.pleat.internal.stored.ContentReader;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Which values each key has. The values' ids lie in one list, key after key. A row of bits tells where each key's part
 * starts: a 0 for each of its values, then a 1. To spare counting from the start, every 64th key's start is given.
 */
public final class ValueLists {
    private static final int KEYS_PER_MARK = 64;

    private final PackedKeys values;
    private final int pairs;
    private final ByteBuffer marks;
    private final ByteBuffer row;
    private final Numbers ids;

    ValueLists(ContentReader in, int keys) {
        pairs = in.number(1, TrieBuilder.MAX_PAIRS, "its number of values");
        values = new PackedKeys(in);
        in.require(values.size() > 0, "its number of values");
        marks = in.slice((keys + KEYS_PER_MARK - 1L) / KEYS_PER_MARK * Integer.BYTES);
        row = in.slice(BitSink.paddedBytes((long) keys + pairs));
        ids = new Numbers(in, pairs, values.size());
        checkRow(in, keys);
    }

    /** Returns the pieces that follow the set of values. {@code pairs} holds a key's number, a value's, and so on. */
    static List<ByteBuffer> write(IntList pairs, int[] keyIds, int[] valueIds) {
        int[] next = new int[keyIds.length + 1];
        for (int i = 0; i < pairs.size(); i += 2) {
            next[keyIds[pairs.get(i)] + 1]++;
        }
        BitSink marks = new BitSink();
        BitSink row = new BitSink();
        for (int key = 0; key < keyIds.length; key++) {
            if (key % KEYS_PER_MARK == 0) {
                marks.number(next[key]);
            }
            for (int i = 0; i < next[key + 1]; i++) {
                row.bits(0, 1);
            }
            row.bits(1, 1);
            next[key + 1] += next[key];
        }
        int[] inOrder = new int[pairs.size() / 2];
        for (int i = 0; i < pairs.size(); i += 2) {
            inOrder[next[keyIds[pairs.get(i)]]++] = valueIds[pairs.get(i + 1)];
        }
        return List.of(marks.toBuffer(), row.padded(), Numbers.write(inOrder, valueIds.length));
    }

    /** Returns the distinct values. */
    public PackedKeys values() {
        return values;
    }

    public int pairs() {
        return pairs;
    }

    /** Returns how many values the keys before this one have. One past the last key will do. */
    public int start(int key) {
        if (key == 0) {
            return 0;
        }
        int markedKey = (key - 1) / KEYS_PER_MARK * KEYS_PER_MARK;
        long bit = (long) markedKey + marks.getInt(markedKey / KEYS_PER_MARK * Integer.BYTES);
        int ones = key - markedKey;
        int bits = wordAt(bit);
        while (Integer.bitCount(bits) < ones) {
            ones -= Integer.bitCount(bits);
            bit += Integer.SIZE;
            bits = wordAt(bit);
        }
        for (; ones > 1; ones--) {
            bits ^= Integer.highestOneBit(bits);
        }
        return (int) (bit + Integer.numberOfLeadingZeros(bits) + 1 - key);
    }

    /** Returns the value at a place in the list of all keys' values. */
    public byte[] value(int index) {
        int id = ids.get(index);
        if (id >= values.size()) {
            throw values.invalid();
        }
        return values.newReader().read(id);
    }

    int listBytes() {
        return marks.limit() + row.limit() + ids.byteCount();
    }

    private int wordAt(long bit) {
        return (int) (BigEndian.bits(row, bit) >>> Integer.SIZE);
    }

    /** After this, {@link #start} finds its ones inside the row, and its results ascend to {@link #pairs}. */
    private void checkRow(ContentReader in, int keys) {
        in.require(keys > 0 && marks.getInt(0) == 0, "its lists of values");
        long end = (long) keys + pairs;
        long ones = 0;
        for (long bit = 0; bit < end; bit += Integer.SIZE) {
            ones += Integer.bitCount(wordAt(bit));
        }
        in.require(ones == keys && wordAt(end - 1) == Integer.MIN_VALUE, "its lists of values");
        for (int mark = 1; mark < marks.limit() / Integer.BYTES; mark++) {
            in.require(marks.getInt(mark * Integer.BYTES) == start(mark * KEYS_PER_MARK), "its lists of values");
        }
    }
}
