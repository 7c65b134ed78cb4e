package dev.pleat.trie.packed;

import dev.pleat.dictionaries.internal.IntList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Collects keys and values, and makes a trie's file of them. */
public final class TrieBuilder {
    static final int MAX_PAIRS = 1 << 29;

    private final ByteStrings keys = new ByteStrings();
    private final ByteStrings values = new ByteStrings();
    private final IntList pairs = new IntList();

    public void add(byte[] key) {
        keys.add(checked("key", key));
    }

    public void add(byte[] key, byte[] value) {
        if (pairs.size() / 2 == MAX_PAIRS) {
            throw new IllegalArgumentException("a trie holds at most " + MAX_PAIRS + " values");
        }
        checked("key", key);
        int valueNumber = values.add(checked("value", value));
        pairs.add(keys.add(key));
        pairs.add(valueNumber);
    }

    public byte[] toFile() {
        SortedKeys sortedKeys = new SortedKeys(keys);
        List<ByteBuffer> pieces = new ArrayList<>(TreeWriter.write(sortedKeys));
        if (pairs.size() > 0) {
            SortedKeys sortedValues = new SortedKeys(values);
            pieces.add(ByteBuffer.allocate(Integer.BYTES).putInt(0, pairs.size() / 2));
            pieces.addAll(TreeWriter.write(sortedValues));
            pieces.addAll(ValueLists.write(pairs, sortedKeys.ids(), sortedValues.ids()));
        }
        return TrieFile.join(pieces);
    }

    private static byte[] checked(String role, byte[] string) {
        if (string.length > ByteStrings.MAX_LENGTH) {
            throw new IllegalArgumentException(
                    "a " + role + " has at most " + ByteStrings.MAX_LENGTH + " bytes, not " + string.length);
        }
        return string;
    }
}
