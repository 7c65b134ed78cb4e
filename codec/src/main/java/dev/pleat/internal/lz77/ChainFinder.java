package dev.pleat.internal.lz77;

/** Links a chunk step by step, in a {@link ChainSet} of its own or, for a message, in the one that the window keeps. */
public final class ChainFinder implements MatchFinder {
    /** From further back, a match of three bytes seldom pays. */
    static final int SHORT_REACH = 4096;

    /** Enough for one step of a parser, and the matches that stick out at both its ends. */
    private static final int STEP_RING = 2 * Parser.MAX_STEP;

    private final ChainSet own = ChainSet.forChunks();
    private final char[] links3 = new char[STEP_RING];
    private final char[] links4 = new char[STEP_RING];
    private ChainSet set = own;
    private boolean hasThree;

    public void start(Window window) {
        hasThree = false;
        if (window.isMessage()) {
            set = window.keptChains();
        } else {
            own.startChunk(window);
            set = own;
        }
    }

    /** Lets go of the window's chains. */
    public void stop() {
        set = own;
    }

    char[] links6() {
        return set.links6;
    }

    /** Links the long key up to {@code to}, for all positions in reach of {@code from}. */
    void linkSix(Window window, int from, int to) {
        set.six.link(window, from - window.maxDistance(), to, set.links6);
    }

    /** Returns links that hold from {@code from} to {@code to}. */
    char[] linkFour(Window window, int from, int to) {
        set.four.record(window, from - window.maxDistance(), from);
        set.four.link(window, from, to, links4);
        return links4;
    }

    /** Returns links that hold from {@code from} to {@code to}, within {@link #SHORT_REACH}. */
    char[] linkThree(Window window, int from, int to) {
        set.three.record(window, from - SHORT_REACH, from);
        set.three.link(window, from, to, links3);
        hasThree = true;
        return links3;
    }

    /** The position must be linked by four bytes, and unless the depth is 0, by six. */
    @Override
    public void find(Window window, int position, int limit, int depth, MatchList found) {
        byte[] bytes = window.bytes();
        int reach = Math.min(position, window.maxDistance());
        if (hasThree) {
            offer(bytes, position, Chains.distance(links3, position), Math.min(reach, SHORT_REACH), limit, found);
        }
        offer(bytes, position, Chains.distance(links4, position), reach, limit, found);
        int distance = 0;
        for (int left = depth; left > 0 && distance <= reach && found.longest() < limit; left--) {
            distance += Chains.distance(set.links6, position - distance);
            offer(bytes, position, distance, reach, limit, found);
        }
    }

    private static void offer(byte[] bytes, int position, int distance, int reach, int limit, MatchList found) {
        if (distance <= reach) {
            found.offer(Matches.commonLength(bytes, position - distance, position, limit), distance);
        }
    }
}
