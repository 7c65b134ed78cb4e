package dev.pleat.internal.lz77;

/** Links a chunk step by step, in a {@link ChainSet} of its own or, for a message, in the one that the window keeps. */
public final class ChainFinder implements MatchFinder {
    /** From further back, a match of three bytes seldom pays. */
    private static final int SHORT_REACH = 4096;

    /** In so little data the chains of four bytes are short enough to walk, which saves linking those of six. */
    private static final int MAX_SHORT_DATA = 8192;

    /** Enough for one step of a parser, and the matches that stick out at both its ends. */
    private static final int STEP_RING = 2 * Parser.MAX_STEP;

    private final ChainSet.ForChunks own = new ChainSet.ForChunks();
    private final char[] links3 = new char[STEP_RING];
    private final char[] links4 = new char[STEP_RING];
    private ChainSet<?> set = own;
    private boolean hasThree;
    private boolean walksFour;

    public void start(Window window) {
        hasThree = false;
        walksFour = !window.isMessage() && window.end() <= MAX_SHORT_DATA;
        if (window.isMessage()) {
            set = window.keptChains();
        } else {
            own.start(window);
            set = own;
        }
    }

    /** Lets go of the window's chains. */
    public void stop() {
        set = own;
    }

    /** The length of the key whose chains are walked. */
    int longKey() {
        return walksFour ? 4 : 6;
    }

    /** Whether the chains hold more candidates that lead nowhere than usual, by a short key or a small table. */
    boolean areCrowded() {
        return walksFour || set != own;
    }

    char[] longLinks() {
        return set.longLinks;
    }

    /** Links the long key up to {@code to}, for all positions in reach of {@code from}. */
    void linkLong(Window window, int from, int to) {
        (walksFour ? set.four : set.six).link(window, from - window.maxDistance(), to, set.longLinks);
    }

    /** Returns links that hold from {@code from} to {@code to}. */
    char[] linkFour(Window window, int from, int to) {
        if (walksFour) {
            linkLong(window, from, to);
            return set.longLinks;
        }
        set.four.record(window, from - window.maxDistance(), from);
        set.four.link(window, from, to, links4);
        return links4;
    }

    /** Returns links that hold from {@code from} to {@code to}. */
    char[] linkThree(Window window, int from, int to) {
        // Kept chains miss no position in reach, so that they find the same as chains that are built anew.
        set.three.record(window, from - (window.isMessage() ? window.maxDistance() : SHORT_REACH), from);
        set.three.link(window, from, to, links3);
        hasThree = true;
        return links3;
    }

    /** The position must be linked by four bytes, and unless the depth is 0, by the long key. */
    @Override
    public void find(Window window, int position, int limit, int depth, MatchList found) {
        byte[] bytes = window.bytes();
        int reach = Math.min(position, window.maxDistance());
        if (hasThree) {
            offer(bytes, position, Chains.distance(links3, position), reach, limit, found);
        }
        offer(bytes, position, Chains.distance(walksFour ? set.longLinks : links4, position), reach, limit, found);
        int distance = 0;
        for (int left = depth; left > 0 && distance <= reach && found.longest() < limit; left--) {
            distance += Chains.distance(set.longLinks, position - distance);
            offer(bytes, position, distance, reach, limit, found);
        }
    }

    private static void offer(byte[] bytes, int position, int distance, int reach, int limit, MatchList found) {
        if (distance <= reach) {
            found.offer(Matches.commonLength(bytes, position - distance, position, limit), distance);
        }
    }
}
