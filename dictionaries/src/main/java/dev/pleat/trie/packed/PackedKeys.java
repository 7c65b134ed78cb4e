package dev.pleat.trie.packed;

import dev.pleat.CorruptDataException;
import dev.pleat.dictionaries.internal.IntList;
import dev.pleat.internal.stored.ContentReader;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sorted set of byte strings, searched where it lies. Only the decoding tables and the crown are on the heap. */
public final class PackedKeys {
    /** Hears of the keys that a query starts with, the shortest first. */
    public interface PrefixListener {
        void found(int id, int length);
    }

    /** Steers a walk. The array is the walk's own, and holds a key or a prefix in its first {@code length} bytes. */
    public interface Guide {
        /** Returns whether keys that start so are wanted. The first {@code kept} bytes are those of the last call. */
        boolean admits(byte[] key, int kept, int length);

        /** Hears that what was just admitted is a key. The empty one is admitted without asking. */
        void found(int id, byte[] key, int length);
    }

    private static final int MAX_RUN_KEYS = 255;

    /** Unpacking the crown takes as long as many searches, so it waits for one in so many keys, or this many in all. */
    private static final int KEYS_PER_EARLY_SEARCH = 64;

    private static final int MAX_EARLY_SEARCHES = 1000;

    final ByteBuffer tree;
    final TextReader.Tables tables;
    final int root;
    final int runKeys;
    final int codeBytes;
    final int branchBytes;
    private final int size;
    private final int longest;

    /** Threads may race for these two. At worst the crown is built late or twice, and its fields are final. */
    private @Nullable Crown crown;

    private int searches;

    PackedKeys(ContentReader in) {
        size = in.number(0, ByteStrings.MAX_COUNT, "its number of keys");
        longest = in.number(0, ByteStrings.MAX_LENGTH, "its longest key");
        runKeys = in.number(1, MAX_RUN_KEYS, "its length of runs");
        codeBytes = in.number(0, in.remaining(), "its length");
        int treeBytes = in.number(0, in.remaining(), "its length");
        root = in.number(0, treeBytes, "its root");
        in.require(size <= (long) treeBytes * Byte.SIZE, "its number of keys");
        tables = new TextReader.Tables(Phrases.read(in.bytes(codeBytes)));
        tree = in.slice(treeBytes);
        try {
            branchBytes = checkNodes(in);
        } catch (IndexOutOfBoundsException pastTheTree) {
            throw invalid();
        }
    }

    public int size() {
        return size;
    }

    /** Returns the length of the longest key. */
    public int longest() {
        return longest;
    }

    /** Returns the query's id, or the complement of the number of keys before it. */
    public int search(byte[] query, @Nullable PrefixListener listener) {
        try {
            return new Search(this, query, listener).run();
        } catch (IndexOutOfBoundsException pastTheTree) {
            throw invalid();
        }
    }

    /** Returns the number of keys before the query. */
    public int rank(byte[] query) {
        int found = search(query, null);
        return found < 0 ? ~found : found;
    }

    /** Returns the number of keys that come before the prefix or start with it. */
    public int rankAfterPrefix(byte[] prefix) {
        int length = prefix.length;
        while (length > 0 && prefix[length - 1] == (byte) 0xFF) {
            length--;
        }
        if (length == 0) {
            return size;
        }
        byte[] bound = Arrays.copyOf(prefix, length);
        bound[length - 1]++;
        return rank(bound);
    }

    public void walk(Guide guide) {
        try {
            new KeyWalk(this, guide).run();
        } catch (IndexOutOfBoundsException pastTheTree) {
            throw invalid();
        }
    }

    public KeyReader newReader() {
        return new KeyReader(this);
    }

    Crown crown() {
        Crown known = crown;
        if (known == null) {
            if (searches++ < Math.min(MAX_EARLY_SEARCHES, size / KEYS_PER_EARLY_SEARCH)) {
                return Crown.NONE;
            }
            known = CrownBuilder.build(this);
            crown = known;
        }
        return known;
    }

    /** Loading does not decode the runs, so a faulty writer's run shows only when it is read. */
    public CorruptDataException invalid() {
        return ContentReader.invalid(TrieFile.KIND, "its keys", root);
    }

    /** Checks that the counts add up and shrink at each step down, so that every walk ends. Returns the nodes' size. */
    private int checkNodes(ContentReader in) {
        long bytes = 0;
        IntList pending = new IntList();
        pending.add(root);
        pending.add(size);
        while (pending.size() > 0) {
            int keys = pending.removeLast();
            Node node = Node.at(tree, pending.removeLast());
            bytes += node.labelPlace() - node.place();
            in.require(node.keysBefore(node.branches()) == keys && bytes <= tree.limit(), "a node");
            for (int branch = 0; branch < node.branches(); branch++) {
                int inBranch = node.keysIn(branch);
                int place = node.placeOf(branch);
                in.require(inBranch > 0 && place >= 0 && place < node.place(), "a branch");
                in.require(branch == 0 || node.firstByte(branch - 1) < node.firstByte(branch), "a branch");
                if (inBranch > runKeys) {
                    in.require(inBranch < keys, "a branch");
                    pending.add(place);
                    pending.add(inBranch);
                }
            }
        }
        return (int) bytes;
    }
}
