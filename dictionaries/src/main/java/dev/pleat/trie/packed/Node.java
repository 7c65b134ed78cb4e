package dev.pleat.trie.packed;

import java.nio.ByteBuffer;

/**
 * A node, read where it lies. Ends count keys from the node's first, and distances lead back to each branch's content.
 *
 * <pre>
 * header:2  first bytes:n  ends:n*e  distances:n*d  label
 * header, from its top bit:  0  e-1:2  d-1:2  has a label:1  is a key:1  n:9
 * </pre>
 */
record Node(ByteBuffer tree, int place, int header) {
    private static final int IS_KEY_SHIFT = 9;
    private static final int IS_KEY = 1 << IS_KEY_SHIFT;
    private static final int HAS_LABEL = 1 << 10;
    private static final int DISTANCE_BYTES_SHIFT = 11;
    private static final int END_BYTES_SHIFT = 13;

    private static final long ONES = 0x0101010101010101L;
    private static final long TOPS = ONES << 7;

    static Node at(ByteBuffer tree, int place) {
        return new Node(tree, place, BigEndian.number(tree, place, Character.BYTES));
    }

    static int header(int branches, boolean isKey, boolean hasLabel, int endBytes, int distanceBytes) {
        return (endBytes - 1) << END_BYTES_SHIFT
                | (distanceBytes - 1) << DISTANCE_BYTES_SHIFT
                | (hasLabel ? HAS_LABEL : 0)
                | (isKey ? IS_KEY : 0)
                | branches;
    }

    int branches() {
        return header & (IS_KEY - 1);
    }

    boolean isKey() {
        return (header & IS_KEY) != 0;
    }

    boolean hasLabel() {
        return (header & HAS_LABEL) != 0;
    }

    int firstByte(int branch) {
        return number(branch, 1);
    }

    /** Returns how many of the node's keys come before a branch. The branch after the last one counts them all. */
    int keysBefore(int branch) {
        // The first branch is as likely as any, so a mask chooses. What is read for it lies within the node.
        int isFirst = (branch - 1) >> (Integer.SIZE - 1);
        int end = number(branches() + ((branch - 1) & ~isFirst) * endBytes(), endBytes());
        return (end & ~isFirst) | (header >>> IS_KEY_SHIFT & 1 & isFirst);
    }

    int keysThrough(int branch) {
        return number(branches() + branch * endBytes(), endBytes());
    }

    int keysIn(int branch) {
        return keysThrough(branch) - keysBefore(branch);
    }

    int placeOf(int branch) {
        return place - number(branches() * (1 + endBytes()) + branch * distanceBytes(), distanceBytes());
    }

    int labelPlace() {
        return place + Character.BYTES + branches() * (1 + endBytes() + distanceBytes());
    }

    /** Returns the last branch whose first byte is at most {@code next}, or -1. */
    int branchFor(int next) {
        long nexts = next * ONES;
        for (int passed = 0; ; passed += Long.BYTES) {
            long firsts = BigEndian.word(tree, place + Character.BYTES + passed);
            // Eight comparisons at once. A byte's top bit decides, or else the borrow out of its other seven.
            long restIsAbove = ~((nexts | TOPS) - (firsts & ~TOPS));
            long isAbove = ((firsts & ~nexts) | (~(firsts ^ nexts) & restIsAbove)) & TOPS;
            if (isAbove != 0 || passed + Long.BYTES >= branches()) {
                return Math.min(branches(), passed + (Long.numberOfLeadingZeros(isAbove) >>> 3)) - 1;
            }
        }
    }

    /** Returns the branch that holds the node's key of this rank, which is not the node itself. */
    int branchOfRank(int rank) {
        int low = 0;
        int high = branches() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            if (keysBefore(middle) <= rank) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    private int endBytes() {
        return (header >>> END_BYTES_SHIFT & 3) + 1;
    }

    private int distanceBytes() {
        return (header >>> DISTANCE_BYTES_SHIFT & 3) + 1;
    }

    private int number(int offset, int bytes) {
        return BigEndian.number(tree, place + Character.BYTES + offset, bytes);
    }
}
