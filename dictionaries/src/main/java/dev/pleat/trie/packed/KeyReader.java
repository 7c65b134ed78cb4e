package dev.pleat.trie.packed;

import java.util.Arrays;

/** Rebuilds keys from their ids. Ids in order are cheapest. Not thread-safe. */
public final class KeyReader extends KeyBuffer {
    private int currentId;
    private int runEndId;
    private int runDepth;

    KeyReader(PackedKeys keys) {
        super(keys);
    }

    /** Returns the key of a valid id. */
    public byte[] read(int id) {
        try {
            if (id < currentId || id >= runEndId) {
                descend(id);
            }
            for (; currentId < id; currentId++) {
                nextInRun(runDepth);
            }
            return Arrays.copyOf(key, length);
        } catch (IndexOutOfBoundsException pastTheTree) {
            throw keys.invalid();
        }
    }

    /** Reads the key if a node ends it, or else the first key of its run. */
    private void descend(int id) {
        length = 0;
        currentId = 0;
        int place = keys.root;
        while (true) {
            Node node = Node.at(keys.tree, place);
            if (node.hasLabel()) {
                moveTo(node.labelPlace());
                appendText();
            }
            if (node.isKey() && id == currentId) {
                runEndId = id + 1;
                return;
            }
            int branch = node.branchOfRank(id - currentId);
            runEndId = currentId + node.keysThrough(branch);
            currentId += node.keysBefore(branch);
            runDepth = length;
            place = node.placeOf(branch);
            appendByte(node.firstByte(branch));
            if (runEndId - currentId <= keys.runKeys) {
                moveTo(place);
                appendText();
                return;
            }
        }
    }
}
