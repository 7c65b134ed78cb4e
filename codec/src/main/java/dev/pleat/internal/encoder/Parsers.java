package dev.pleat.internal.encoder;

import dev.pleat.internal.lz77.ChainFinder;
import dev.pleat.internal.lz77.DictionaryParser;
import dev.pleat.internal.lz77.GreedyParser;
import dev.pleat.internal.lz77.LazyParser;
import dev.pleat.internal.lz77.NoiseSkipper;
import dev.pleat.internal.lz77.Parser;
import dev.pleat.internal.lz77.Tokens;
import dev.pleat.internal.lz77.TwoKeyParser;
import dev.pleat.internal.lz77.Window;

/** The parsers of levels 1 to 9, and the choice among them for each step of a chunk. */
final class Parsers {
    private final ChainFinder chains = new ChainFinder();
    private final Parser greedy = new GreedyParser();
    private final Parser twoKeys = new TwoKeyParser();
    private final Parser lazy = new LazyParser(chains);
    private final Parser nearDictionary = new DictionaryParser(chains);
    private final NoiseSkipper noise = new NoiseSkipper();

    /** The level's parser, or the dictionary's if that has the whole chunk. */
    private Parser main = lazy;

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
    int parse(Window window, int from, int to, Tokens tokens) {
        return window.reachesDictionary(from)
                ? nearDictionary.parse(window, from, to, tokens)
                : noise.parse(main, window, from, to, tokens);
    }
}
