package dev.pleat.internal.strings;

/** Finds the symbols that cover a piece of a value in the fewest code bytes: a shortest path, worked out backwards. */
public final class CodebookParser {
    /** A longer value is cut into pieces of this length, so that the scratch space has a fixed size. */
    public static final int PIECE_LENGTH = 1024;

    /*
     * A step is the best way on from one position. Of two steps the smaller is the better, and of equally cheap ones
     * that is the one with the longer symbol.
     *   bits 40..62  the code bytes from here to the end of the piece
     *   bits 32..39  the symbol's length, inverted
     *   bits 16..31  the symbol's index
     *   bits  0..15  the index of the next shorter symbol that starts at the same place
     */
    private static final int COST_SHIFT = 40;
    private static final int LENGTH_SHIFT = 32;
    private static final int SYMBOL_SHIFT = 16;
    private static final long COST_MASK = -1L << COST_SHIFT;

    private final SymbolTrie trie;

    /** For each symbol, its step to the end of a piece. */
    private final long[] lastSteps;

    public CodebookParser(Codebook book) {
        trie = new SymbolTrie(book);
        lastSteps = new long[book.size()];
        for (int index = 0; index < lastSteps.length; index++) {
            long cost = index < book.shortCount() ? 1 : 2;
            // The shortest symbol leads to itself, so that following too many links does no harm.
            int shorter = trie.shorter[index] == SymbolTrie.NONE ? index : trie.shorter[index];
            lastSteps[index] = cost << COST_SHIFT
                    | (~book.symbol(index).length & 0xFFL) << LENGTH_SHIFT
                    | (long) index << SYMBOL_SHIFT
                    | shorter;
        }
    }

    public static long[] newSteps() {
        return new long[PIECE_LENGTH + 1];
    }

    public static int cost(long step) {
        return (int) (step >>> COST_SHIFT);
    }

    public static int length(long step) {
        return ~(int) (step >>> LENGTH_SHIFT) & 0xFF;
    }

    public static int symbol(long step) {
        return (int) step >>> SYMBOL_SHIFT;
    }

    /** Fills in the step from each position of the piece. The parse is the path from {@code steps[0]}. */
    public void parse(byte[] src, int from, int length, long[] steps) {
        long[] table = lastSteps;
        int node = SymbolTrie.ROOT;
        steps[length] = 0;
        for (int at = length - 1; at >= 0; at--) {
            node = trie.step(node, src[from + at]);
            long step = table[trie.longest(node)];
            long best = continued(step, steps, at);
            // Two links at a time, since how many there are cannot be predicted.
            do {
                step = table[(char) step];
                best = smaller(best, continued(step, steps, at));
                step = table[(char) step];
                best = smaller(best, continued(step, steps, at));
            } while (length(step) > 1);
            steps[at] = best;
        }
    }

    /** The code bytes that a symbol's own bytes would take without it. It must have at least two. */
    public int costWithout(int symbol, byte[] bytes, long[] steps) {
        parse(bytes, 0, bytes.length, steps);
        int best = Integer.MAX_VALUE;
        for (int other = trie.shorter[symbol]; other != SymbolTrie.NONE; other = trie.shorter[other]) {
            best = Math.min(best, cost(lastSteps[other]) + cost(steps[length(lastSteps[other])]));
        }
        return best;
    }

    private static long continued(long lastStep, long[] steps, int at) {
        return lastStep + (steps[at + length(lastStep)] & COST_MASK);
    }

    /** {@code Math.min} on longs may compile to a branch. */
    private static long smaller(long a, long b) {
        return a + ((b - a) & ((b - a) >> 63));
    }
}
