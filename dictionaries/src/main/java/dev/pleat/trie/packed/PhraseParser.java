package dev.pleat.trie.packed;

import java.util.Arrays;
import java.util.List;

/** Spells a text in the phrases that cost least in all. Every byte of the text, and the end, must be a phrase. */
final class PhraseParser {
    private static final int SYMBOL_BITS = 9;
    private static final int NONE = -1;

    private final int[] lengths;
    private final int[] prices;

    /** The phrases' trie as a hash table: a slot is a node, and holds its parent's slot above its own symbol. */
    private final int[] edges;

    private final int[] phraseAt;
    private final int root;
    private int[] costs = new int[64];
    private int[] choices = new int[64];

    /** No price may pass 127, so that the longest text's cost fits an int. */
    PhraseParser(List<String> phrases, int[] prices) {
        this.prices = prices;
        lengths = phrases.stream().mapToInt(String::length).toArray();
        edges = new int[Integer.highestOneBit(Arrays.stream(lengths).sum()) * 4];
        phraseAt = new int[edges.length];
        root = edges.length;
        Arrays.fill(edges, NONE);
        Arrays.fill(phraseAt, NONE);
        for (int phrase = 0; phrase < lengths.length; phrase++) {
            int node = root;
            for (int i = 0; i < lengths[phrase]; i++) {
                int edge = node << SYMBOL_BITS | phrases.get(phrase).charAt(i);
                node = slotOf(edge);
                edges[node] = edge;
            }
            phraseAt[node] = phrase;
        }
    }

    /** Parses {@code text[from, to)} without the phrase {@code banned}, if that is one, and returns the cost. */
    int parse(char[] text, int from, int to, int banned) {
        int length = to - from;
        if (length >= costs.length) {
            costs = new int[Math.max(length + 1, 2 * costs.length)];
            choices = new int[costs.length];
        }
        costs[length] = 0;
        for (int start = length - 1; start >= 0; start--) {
            int best = Integer.MAX_VALUE;
            int node = root;
            for (int end = start + 1; end <= length; end++) {
                node = slotOf(node << SYMBOL_BITS | text[from + end - 1]);
                if (edges[node] == NONE) {
                    break;
                }
                int phrase = phraseAt[node];
                if (phrase != NONE && phrase != banned && prices[phrase] + costs[end] <= best) {
                    best = prices[phrase] + costs[end];
                    choices[start] = phrase;
                }
            }
            costs[start] = best;
        }
        return costs[0];
    }

    int parse(char[] text, int from, int to) {
        return parse(text, from, to, NONE);
    }

    /** Returns the phrase that the last parse has at this offset from its start. */
    int phraseAt(int offset) {
        return choices[offset];
    }

    int length(int phrase) {
        return lengths[phrase];
    }

    private int slotOf(int edge) {
        int mask = edges.length - 1;
        int slot = (edge * 0x9E3779B1) >>> Integer.numberOfLeadingZeros(mask);
        while (edges[slot & mask] != edge && edges[slot & mask] != NONE) {
            slot++;
        }
        return slot & mask;
    }
}
