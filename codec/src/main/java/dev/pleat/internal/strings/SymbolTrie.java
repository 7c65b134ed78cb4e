package dev.pleat.internal.strings;

import java.util.Arrays;

/**
 * Finds all symbols that start at each position of a value, in one backward pass. It is a trie of the reversed symbols
 * with Aho and Corasick's fallback links: where a node has no child for the next byte, the search goes on from the
 * longest part of what it has read that is a node too.
 *
 * <p>The nodes lie in a double array. A node's child for a byte is at its base plus that byte, if the node there names
 * it as its parent.
 */
final class SymbolTrie {
    static final int ROOT = 0;
    static final int NONE = -1;

    private static final int BASE = 0;
    private static final int PARENT = 1;
    private static final int FALLBACK = 2;
    private static final int SYMBOL = 3;
    private static final int FIELDS = 4;
    private static final int ALPHABET = 256;

    /** How far back a node with several children looks for gaps. It keeps building linear in time. */
    private static final int SEARCH_SPAN = 512;

    /** For each symbol, the next shorter one that it starts with, or {@link #NONE}. */
    final int[] shorter;

    private int[] nodes = {};

    SymbolTrie(Codebook book) {
        byte[][] reversed = new byte[book.size()][];
        Arrays.setAll(reversed, index -> reverse(book.symbol(index)));
        shorter = new int[book.size()];
        build(new Shape(reversed, StringOrder.of(Arrays.asList(reversed))));
    }

    /** The node after reading one more byte, which comes before those read so far. */
    int step(int node, byte value) {
        int[] all = nodes;
        // The root has every byte as a child, so this ends.
        for (int from = node; ; from = all[from + FALLBACK]) {
            int child = all[from + BASE] + (value & 0xFF) * FIELDS;
            if (all[child + PARENT] == from) {
                return child;
            }
        }
    }

    /** The longest symbol that starts at the byte last read. */
    int longest(int node) {
        return nodes[node + SYMBOL];
    }

    /** Goes breadth first, so that a node's fallback, which is nearer the root, is complete before it is needed. */
    private void build(Shape shape) {
        Slots slots = new Slots();
        growTo(shape.size);
        nodes[ROOT + SYMBOL] = NONE;
        int[] places = new int[shape.size];
        for (int node = 0, first = 1; node < shape.size; first += shape.children[node++]) {
            int count = shape.children[node];
            if (count > 0) {
                int base = slots.take(shape.labels, first, count);
                growTo(base);
                nodes[places[node] + BASE] = base * FIELDS;
                for (int child = first; child < first + count; child++) {
                    places[child] = (base + shape.labels[child]) * FIELDS;
                    addChild(places[node], places[child], (byte) shape.labels[child], shape.symbols[child]);
                }
            }
        }
    }

    private void addChild(int parent, int child, byte label, int symbol) {
        int fallback = parent == ROOT ? ROOT : step(nodes[parent + FALLBACK], label);
        nodes[child + BASE] = 0;
        nodes[child + PARENT] = parent;
        nodes[child + FALLBACK] = fallback;
        nodes[child + SYMBOL] = symbol == NONE ? longest(fallback) : symbol;
        if (symbol != NONE) {
            shorter[symbol] = longest(fallback);
        }
    }

    private void growTo(int base) {
        int known = nodes.length;
        if ((base + ALPHABET) * FIELDS > known) {
            nodes = Arrays.copyOf(nodes, (base + base / 8 + 2 * ALPHABET) * FIELDS);
            Arrays.fill(nodes, known, nodes.length, NONE);
        }
    }

    private static byte[] reverse(byte[] symbol) {
        byte[] reversed = new byte[symbol.length];
        for (int i = 0; i < symbol.length; i++) {
            reversed[i] = symbol[symbol.length - 1 - i];
        }
        return reversed;
    }

    /** The trie's nodes, numbered level by level and within a level in order. So a node's children stand together. */
    private static final class Shape {
        final int size;
        final int[] labels;
        final int[] symbols;
        final int[] children;

        Shape(byte[][] reversed, int[] sorted) {
            int[] shared = new int[sorted.length];
            int[] nextOfLevel = new int[Codebook.MAX_SYMBOL_LENGTH + 2];
            for (int i = 0; i < sorted.length; i++) {
                byte[] symbol = reversed[sorted[i]];
                shared[i] = i == 0 ? 0 : Arrays.mismatch(reversed[sorted[i - 1]], symbol);
                // Of two equal symbols the first has the lower index, and so the code that is no longer.
                shared[i] = shared[i] < 0 ? symbol.length : shared[i];
                for (int depth = shared[i] + 1; depth <= symbol.length; depth++) {
                    nextOfLevel[depth + 1]++;
                }
            }
            nextOfLevel[0] = 1;
            for (int depth = 1; depth < nextOfLevel.length; depth++) {
                nextOfLevel[depth] += nextOfLevel[depth - 1];
            }
            size = nextOfLevel[nextOfLevel.length - 1];
            labels = new int[size];
            symbols = new int[size];
            children = new int[size];
            for (int i = 0; i < sorted.length; i++) {
                byte[] symbol = reversed[sorted[i]];
                for (int depth = shared[i] + 1; depth <= symbol.length; depth++) {
                    int node = nextOfLevel[depth]++;
                    labels[node] = symbol[depth - 1] & 0xFF;
                    symbols[node] = depth == symbol.length ? sorted[i] : NONE;
                    children[nextOfLevel[depth - 1] - 1]++;
                }
            }
        }
    }

    /** The places in the array. Those below {@code ALPHABET} are not handed out, so no base is negative. */
    private static final class Slots {
        private long[] taken = new long[64];
        private int firstFree = ALPHABET;
        private int end = ALPHABET;

        /** Returns a base that puts every label in a free place, and takes those places. It tries 64 bases at a time. */
        int take(int[] labels, int first, int count) {
            if (taken.length * Long.SIZE < end + 2 * ALPHABET) {
                taken = Arrays.copyOf(taken, 2 * taken.length);
            }
            while (takenFrom(firstFree) == -1) {
                firstFree += Long.SIZE;
            }
            int base = (count == 1 ? firstFree : Math.max(firstFree, end - SEARCH_SPAN)) - labels[first];
            long unfit;
            while ((unfit = unfit(base, labels, first, count)) == -1) {
                base += Long.SIZE;
            }
            base += Long.numberOfTrailingZeros(~unfit);
            for (int i = first; i < first + count; i++) {
                taken[(base + labels[i]) / Long.SIZE] |= 1L << (base + labels[i]);
            }
            end = Math.max(end, base + labels[first + count - 1] + 1);
            return base;
        }

        private long unfit(int base, int[] labels, int first, int count) {
            long unfit = 0;
            for (int i = first; i < first + count; i++) {
                unfit |= takenFrom(base + labels[i]);
            }
            return unfit;
        }

        /** A bit for each of 64 places. */
        private long takenFrom(int place) {
            int word = place / Long.SIZE;
            return taken[word] >>> place | taken[word + 1] << 1 << ~place;
        }
    }
}
