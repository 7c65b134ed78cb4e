package dev.pleat.trie.packed;

import dev.pleat.trie.packed.PackedKeys.PrefixListener;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One walk down the trie along a query. No key is rebuilt: it is enough to know how much of it matches. */
final class Search extends TextReader {
    /** Followed by zeros, so that a word can be read at any place in it. */
    private final byte[] query;

    private final int queryLength;
    private final @Nullable PrefixListener listener;

    /** How many of the query's bytes the last key or label read agrees with. */
    private int matched;

    Search(PackedKeys keys, byte[] query, @Nullable PrefixListener listener) {
        super(keys);
        this.query = Arrays.copyOf(query, query.length + Long.BYTES);
        queryLength = query.length;
        this.listener = listener;
    }

    /** Returns the query's id, or the complement of the number of keys before it. */
    int run() {
        // A listener has to hear of the keys that the crown would pass over.
        Crown crown = listener == null ? keys.crown() : Crown.NONE;
        long stop = crown.descend(query, queryLength);
        int slot = Crown.slotOf(stop);
        boolean isPastLabel = slot != Crown.OUTSIDE;
        int firstId = crown.firstId(slot);
        matched = Crown.depthOf(stop);
        for (int place = isPastLabel ? crown.place(slot) : keys.root; ; matched++, isPastLabel = false) {
            Node node = Node.at(keys.tree, place);
            if (!isPastLabel && node.hasLabel()) {
                moveTo(node.labelPlace());
                int order = compareText();
                if (order != 0) {
                    return ~(order > 0 ? firstId : firstId + node.keysBefore(node.branches()));
                }
            }
            if (listener != null && node.isKey()) {
                listener.found(firstId, matched);
            }
            if (matched == queryLength) {
                return node.isKey() ? firstId : ~firstId;
            }
            int next = Byte.toUnsignedInt(query[matched]);
            int branch = node.branchFor(next);
            if (branch < 0) {
                return ~(firstId + node.keysBefore(0));
            }
            int endId = firstId + node.keysThrough(branch);
            firstId += node.keysBefore(branch);
            place = node.placeOf(branch);
            boolean startsWithNext = node.firstByte(branch) == next;
            if (endId - firstId <= keys.runKeys) {
                moveTo(place);
                return searchRun(firstId, endId, startsWithNext);
            } else if (!startsWithNext) {
                return ~endId;
            }
        }
    }

    /**
     * Every key passed so far is below the query. So one that shares more than {@link #matched} bytes with the key
     * before it is below the query too, and one that shares fewer is above it.
     */
    private int searchRun(int firstId, int endId, boolean firstMayMatch) {
        int depth = matched;
        int shared = depth + 1;
        if (firstMayMatch) {
            matched++;
        }
        for (int id = firstId; ; shared = depth + nextSharedLength()) {
            if (shared > matched) {
                skipText();
            } else {
                int order = shared < matched ? 1 : compareText();
                if (order > 0) {
                    return ~id;
                } else if (order == 0 && isWholeQuery(id)) {
                    return id;
                }
            }
            if (++id == endId) {
                return ~id;
            }
        }
    }

    /** For a key that the query starts with. */
    private boolean isWholeQuery(int id) {
        if (listener != null) {
            listener.found(id, matched);
        }
        return matched == queryLength;
    }

    /** Returns 0 if the query goes on with the next text, or else the text's order. One below the query is passed. */
    private int compareText() {
        byte[] text = keys.tables.text;
        int at = matched;
        int phrase;
        do {
            phrase = nextPhrase();
            int from = offset(phrase);
            int most = Math.min(length(phrase), queryLength - at);
            int same = 0;
            long difference;
            do {
                difference = BigEndian.word(text, from + same) ^ BigEndian.word(query, at + same);
                same += Long.numberOfLeadingZeros(difference) >>> 3;
            } while (difference == 0 && same < most);
            same = Math.min(same, most);
            at += same;
            if (same < length(phrase)) {
                matched = at;
                int order = at == queryLength ? 1 : Byte.compareUnsigned(text[from + same], query[at]);
                if (order < 0 && !ends(phrase)) {
                    skipText();
                }
                return order;
            }
        } while (!ends(phrase));
        matched = at;
        return 0;
    }
}
