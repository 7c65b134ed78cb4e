package dev.pleat.trie.packed;

/**
 * The nodes with the most keys below them, unpacked so that a search passes each in a few loads. It is only a short
 * cut: whatever it lacks is read from the file. {@link CrownBuilder} bounds its size.
 *
 * <p>It is a double array. A node's child for a byte is in the slot at the node's base plus that byte, if that slot
 * names the node as its parent.
 */
final class Crown {
    /** The slot above the root. Its one child is in slot 1, and is reached without a byte. */
    static final int OUTSIDE = 0;

    static final int ROOT = 1;

    /** The parent of a free slot. */
    static final int NOBODY = Character.MAX_VALUE;

    /** Holds no node, not even the root. */
    static final Crown NONE = new Crown(new long[] {0, link(NOBODY, 0, 0)}, new long[1], new byte[0]);

    private static final int OFFSET_SHIFT = 16;
    private static final int BASE_SHIFT = 32;
    private static final int PARENT_SHIFT = 48;

    /** From the top, 16 bits each: the parent's slot, the base, and the label's offset and length. */
    private final long[] links;

    /** Each node's place in the tree, above the id of its first key. */
    private final long[] targets;

    /** Followed by eight zeros. */
    private final byte[] labels;

    Crown(long[] links, long[] targets, byte[] labels) {
        this.links = links;
        this.targets = targets;
        this.labels = labels;
    }

    static long link(int parent, int labelOffset, int labelLength) {
        return (long) parent << PARENT_SHIFT | (long) labelOffset << OFFSET_SHIFT | labelLength;
    }

    static long withBase(long link, int base) {
        return link | (long) base << BASE_SHIFT;
    }

    static long target(int place, int firstId) {
        return (long) place << Integer.SIZE | firstId;
    }

    static int slotOf(long stop) {
        return (int) (stop >>> Integer.SIZE);
    }

    static int depthOf(long stop) {
        return (int) stop;
    }

    /**
     * Returns the stop at the deepest node whose whole path, label and all, the query starts with.
     *
     * @param query followed by at least eight bytes more than {@code length}
     */
    long descend(byte[] query, int length) {
        int slot = OUTSIDE;
        int depth = 0;
        int child = ROOT;
        for (int labelAt = 0; ; labelAt = depth + 1) {
            long link = links[child];
            int end = labelAt + (char) link;
            if (link >>> PARENT_SHIFT != slot || end > length || !hasLabel(link, query, labelAt)) {
                return (long) slot << Integer.SIZE | depth;
            }
            slot = child;
            depth = end;
            child = (char) (link >>> BASE_SHIFT) + Byte.toUnsignedInt(query[depth]);
        }
    }

    int place(int slot) {
        return (int) (targets[slot] >>> Integer.SIZE);
    }

    int firstId(int slot) {
        return (int) targets[slot];
    }

    /** An empty label takes the same path as a short one, since a branch on that could not be predicted. */
    private boolean hasLabel(long link, byte[] query, int at) {
        int offset = (char) (link >>> OFFSET_SHIFT);
        for (int passed = 0; ; passed += Long.BYTES) {
            long difference = BigEndian.word(labels, offset + passed) ^ BigEndian.word(query, at + passed);
            if (passed + (Long.numberOfLeadingZeros(difference) >>> 3) >= (char) link) {
                return true;
            } else if (difference != 0) {
                return false;
            }
        }
    }
}
