package dev.pleat.trie.packed;

import dev.pleat.dictionaries.internal.IntList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Collects keys and values, and makes a trie's file of them. */
public final class TrieBuilder {
    static final int MAX_PAIRS = 1 << 29;

    /** Strings that belong to keys. */
    private static final class Lists {
        final ByteStrings strings = new ByteStrings();

        /** A key's number, a string's, and so on. */
        final IntList pairs = new IntList();

        void add(int key, int string) {
            pairs.add(key);
            pairs.add(string);
        }

        List<ByteBuffer> write(SortedKeys keys) {
            List<ByteBuffer> pieces = new ArrayList<>();
            if (pairs.size() > 0) {
                SortedKeys sorted = new SortedKeys(strings);
                pieces.add(ByteBuffer.allocate(Integer.BYTES).putInt(0, pairs.size() / 2));
                pieces.addAll(TreeWriter.write(sorted));
                pieces.addAll(ValueLists.write(pairs, keys.ids(), sorted.ids()));
            }
            return pieces;
        }
    }

    private final ByteStrings keys = new ByteStrings();
    private final Lists spellings = new Lists();
    private final Lists values = new Lists();

    /** Adds a key unless it is there, and with it its spelling unless that is empty. Returns the key's number. */
    public int add(byte[] key, byte[] spelling) {
        int count = keys.size();
        checked("key", spelling);
        int number = keys.add(checked("key", key));
        if (number == count && spelling.length > 0) {
            spellings.add(number, spellings.strings.add(spelling));
        }
        return number;
    }

    public void add(byte[] key, byte[] spelling, byte[] value) {
        if (values.pairs.size() / 2 == MAX_PAIRS) {
            throw new IllegalArgumentException("a trie holds at most " + MAX_PAIRS + " values");
        }
        checked("key", key);
        checked("key", spelling);
        int valueNumber = values.strings.add(checked("value", value));
        values.add(add(key, spelling), valueNumber);
    }

    public byte[] toFile(boolean isCaseBlind, boolean isReversed, boolean hasOrder) {
        SortedKeys sorted = new SortedKeys(keys);
        List<ByteBuffer> pieces = new ArrayList<>(TreeWriter.write(sorted));
        pieces.addAll(spellings.write(sorted));
        if (hasOrder) {
            pieces.add(Numbers.write(sorted.numbers(), sorted.size()));
        }
        pieces.addAll(values.write(sorted));
        return TrieFile.join(new Traits(isCaseBlind, isReversed, hasOrder, spellings.pairs.size() > 0), pieces);
    }

    private static byte[] checked(String role, byte[] string) {
        if (string.length > ByteStrings.MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "a " + role + " has at most " + ByteStrings.MAX_LENGTH + " bytes, not " + string.length);
        }
        return string;
    }
}
