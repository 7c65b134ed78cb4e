package dev.pleat.internal.encoder;

import dev.pleat.internal.lz77.ChainFinder;
import dev.pleat.internal.lz77.DictionaryParser;
import dev.pleat.internal.lz77.GreedyParser;
import dev.pleat.internal.lz77.LazyParser;
import dev.pleat.internal.lz77.LongestParser;
import dev.pleat.internal.lz77.NoiseSkipper;
import dev.pleat.internal.lz77.Parser;
import dev.pleat.internal.lz77.Tokens;
import dev.pleat.internal.lz77.TwoKeyParser;
import dev.pleat.internal.lz77.Window;

/** The parsers of levels 1 to 9, and the choice among them for each step of a chunk. */
final class Parsers {
    /** From level 6 on, the {@link LongestParser} gets a chance at regular data. It searches this many times as deep. */
    private static final int MIN_CONTEST_DEPTH = 8;

    private static final int LONGEST_DEPTH_FACTOR = 8;

    /** A contest needs some history to tell anything. */
    private static final int MIN_CONTEST_POSITION = 2 * Parser.MAX_STEP;

    private static final int CHUNKS_PER_CONTEST = 4;

    private final ChainFinder chains = new ChainFinder();
    private final Parser greedy = new GreedyParser();
    private final Parser twoKeys = new TwoKeyParser();
    private final LazyParser lazy = new LazyParser(chains);
    private final Parser longest = new LongestParser(chains);
    private final Contest contest = new Contest();
    private final Parser nearDictionary = new DictionaryParser(chains);
    private final NoiseSkipper noise = new NoiseSkipper();

    /** The level's parser, or the dictionary's if that has the whole chunk. */
    private Parser main = lazy;

    private boolean mayUseLongest;

    void start(Window window, Levels.Level level, LastBlock lastBlock) {
        boolean isLazy = level.method() == Levels.Method.LAZY;
        int chainDepth = isLazy ? level.depth() : 0;
        chains.start(window);
        noise.start();
        nearDictionary.start(window, chainDepth);
        if (window.reachesDictionary(window.end() - 1)) {
            main = nearDictionary;
        } else if (isLazy || window.isMessage()) {
            // Only the lazy parser can use the chains that the window keeps for messages.
            main = lazy;
            main.start(window, Math.max(1, chainDepth));
        } else {
            main = level.method() == Levels.Method.GREEDY ? greedy : twoKeys;
            main.start(window, level.depth());
        }
        mayUseLongest = main == lazy && chainDepth >= MIN_CONTEST_DEPTH && !window.isMessage();
        if (mayUseLongest) {
            longest.start(window, LONGEST_DEPTH_FACTOR * chainDepth);
            lastBlock.chunksToContest = Math.max(0, lastBlock.chunksToContest - 1);
        }
        if (lastBlock.isGuideFor(window)) {
            learn(lastBlock.counts(), lastBlock.length());
            noise.follow(lastBlock.counts(), lastBlock.length());
        }
    }

    void stop() {
        chains.stop();
    }

    /** As {@link Parser#learn}. */
    void learn(int[] counts, int length) {
        main.learn(counts, length);
    }

    /** As {@link Parser#parse}. */
    int parse(Window window, int from, int to, LastBlock lastBlock, Tokens tokens) {
        if (window.reachesDictionary(from)) {
            return nearDictionary.parse(window, from, to, tokens);
        }
        if (!mayUseLongest || !lazy.findsDataRegular()) {
            return noise.parse(main, window, from, to, tokens);
        }
        Parser holder = lastBlock.prefersLongest ? longest : lazy;
        if (lastBlock.chunksToContest > 0 || from < MIN_CONTEST_POSITION || to - from < Parser.MAX_STEP) {
            return noise.parse(holder, window, from, to, tokens);
        }
        contest.start(tokens);
        int end = holder.parse(window, from, to, tokens);
        lastBlock.prefersLongest ^= contest.isWonBy(holder == lazy ? longest : lazy, window, from, end, tokens);
        lastBlock.chunksToContest = CHUNKS_PER_CONTEST;
        return end;
    }
}
