package dev.pleat.trie.packed;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Arranges sorted keys as a trie. A node has a label and branches on the byte after it. A branch with many keys leads
 * to another node. Neighbouring branches with few keys share a run: a short list in which each key gives only what it
 * does not share with the one before. Pointers cost more than reading through such a list does.
 */
final class TreeShape {
    private static final int MIN_RUN_KEYS = 4;
    private static final int MAX_RUN_KEYS = 8;

    /** A run has about this many bytes to read through. Longer runs are smaller but slower; shorter ones add nodes. */
    private static final int RUN_BYTES = 40;

    /** The keys from the previous branch's end up to the id {@code end}, stored at {@code place}. */
    record Branch(int firstByte, int end, int place) {}

    /** Is shown the parts, each before its parent, and returns where it put them. */
    interface Visitor {
        /** The keys share {@code depth} bytes, and the parent holds the first key's next byte. */
        int run(int from, int to, int depth);

        /** The label is that part of the key {@code from}, which {@code isKey} if it ends there. */
        int node(int from, int labelStart, int labelEnd, boolean isKey, List<Branch> branches);
    }

    private static final class OpenNode {
        final int from;
        final int to;
        final int labelStart;
        final int depth;
        final boolean isKey;
        final List<Branch> branches = new ArrayList<>();
        int next;

        OpenNode(SortedKeys keys, int from, int to, int labelStart) {
            this.from = from;
            this.to = to;
            this.labelStart = labelStart;
            depth = from == to ? 0 : keys.shared(from, to - 1, labelStart);
            isKey = from < to && keys.length(from) == depth;
            next = isKey ? from + 1 : from;
        }

        void addBranch(SortedKeys keys, int end, int place) {
            branches.add(new Branch(Byte.toUnsignedInt(keys.page(next)[keys.start(next) + depth]), end, place));
            next = end;
        }
    }

    private TreeShape() {}

    /** Returns the most keys in a run. */
    static int runKeys(SortedKeys keys) {
        long fitting = (long) RUN_BYTES * keys.size() / (keys.suffixBytes() + keys.size() + 1);
        return (int) Math.max(MIN_RUN_KEYS, Math.min(MAX_RUN_KEYS, fitting));
    }

    /** Returns the root's place. */
    static int visit(SortedKeys keys, Visitor visitor) {
        int runKeys = runKeys(keys);
        Deque<OpenNode> path = new ArrayDeque<>();
        path.push(new OpenNode(keys, 0, keys.size(), 0));
        while (true) {
            OpenNode node = path.element();
            if (node.next == node.to) {
                int place = visitor.node(node.from, node.labelStart, node.depth, node.isKey, node.branches);
                path.pop();
                if (path.isEmpty()) {
                    return place;
                }
                path.element().addBranch(keys, node.to, place);
                continue;
            }
            int end = branchEnd(keys, node, runKeys);
            if (end - node.next > runKeys) {
                path.push(new OpenNode(keys, node.next, end, node.depth + 1));
            } else {
                node.addBranch(keys, end, visitor.run(node.next, end, node.depth));
            }
        }
    }

    /** A branch ends where the next byte changes: at the last such place that fits a run, or else at the first. */
    private static int branchEnd(SortedKeys keys, OpenNode node, int runKeys) {
        int end = node.next;
        for (int id = node.next + 1; id <= node.to && (end == node.next || id - node.next <= runKeys); id++) {
            if (id == node.to || keys.sharedWithPrevious(id) == node.depth) {
                end = id;
            }
        }
        return end;
    }
}
