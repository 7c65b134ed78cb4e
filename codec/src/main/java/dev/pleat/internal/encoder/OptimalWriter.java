package dev.pleat.internal.encoder;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.BlockFormat;
import dev.pleat.internal.lz77.Histogram;
import dev.pleat.internal.lz77.OptimalParser;
import dev.pleat.internal.lz77.Prices;
import dev.pleat.internal.lz77.Tokens;
import dev.pleat.internal.lz77.Window;

/**
 * Levels 10 to 12. The best parse depends on the codes and the codes on the parse, so it goes back and forth. A first
 * parse of the whole chunk shows where blocks should end. Each block is then parsed with its own prices, several times.
 */
final class OptimalWriter implements ChunkWriter {
    /** In a longer block the fixed codes never win. */
    private static final int MAX_FIXED_LENGTH = 4096;

    private final OptimalParser parser = new OptimalParser();
    private final BlockWriter blocks = new BlockWriter();
    private final BestSplits splits = new BestSplits();
    private final BlockCodes codes = new BlockCodes();
    private final Prices prices = new Prices();
    private final int[] counts = new int[Histogram.SIZE];
    private Tokens trial = new Tokens();
    private Tokens best = new Tokens();
    private int bestBits;
    private int passes;

    @Override
    public void write(Window window, Levels.Level level, LastBlock lastBlock, Ending ending, BitWriter out) {
        passes = level.passes();
        parser.load(window, level.depth());
        prices.guess(window);
        if (lastBlock.isGuideFor(window)) {
            prices.learn(lastBlock.counts(), lastBlock.length());
        }
        parser.parse(window.start(), window.end(), prices, trial);
        int lastEdge = splits.plan(trial, window.start());
        for (int edge = 0; edge < lastEdge; edge = splits.blockEnd(edge)) {
            int from = splits.position(edge);
            int to = splits.position(splits.blockEnd(edge));
            splits.count(edge, splits.blockEnd(edge), counts);
            parseBlock(window.bytes(), from, to);
            codes.search(best.counts());
            boolean last = ending == Ending.FINISH && to == window.end();
            blocks.write(window.bytes(), from, to, best.items(), best.size(), codes, last, out);
            if (ending != Ending.FINISH) {
                lastBlock.set(best.counts(), to - from);
            }
        }
        parser.unload();
    }

    private void parseBlock(byte[] bytes, int from, int to) {
        bestBits = Integer.MAX_VALUE;
        refine(from, to);
        // Small steps never lead from many matches to few, which is better where literals are cheap, as in DNA.
        trial.setLiterals(bytes, from, to);
        int ofLiterals = judgeTrial();
        if (ofLiterals < bestBits + bestBits / 4) {
            refine(from, to);
        }
        if (to - from <= MAX_FIXED_LENGTH) {
            prices.takeCodes(BlockFormat.FIXED_LITLEN_LENGTHS, BlockFormat.FIXED_DISTANCE_LENGTHS);
            parser.parse(from, to, prices, trial);
            judgeTrial();
        }
    }

    /**
     * Parses with the prices that {@link #counts} gives, then with those of that parse, and so on. The first and the last
     * pass take them from the block's real codes. Those between go by the symbols' shares, which move in smaller steps
     * than whole bits and so get further.
     */
    private void refine(int from, int to) {
        int previous = parseByCodes(from, to);
        for (int pass = 2; pass < passes; pass++) {
            prices.learn(counts, Math.max(1, to - from));
            parser.parse(from, to, prices, trial);
            int bits = judgeTrial();
            if (bits >= previous) {
                break;
            }
            previous = bits;
        }
        if (passes > 1) {
            parseByCodes(from, to);
        }
    }

    private int parseByCodes(int from, int to) {
        counts[Alphabet.END_OF_BLOCK] = 1;
        codes.build(counts);
        prices.takeCodes(codes.litlenLengths, codes.distanceLengths);
        parser.parse(from, to, prices, trial);
        return judgeTrial();
    }

    /** Notes the trial's counts, keeps it if it is the best so far, and returns its bits. */
    private int judgeTrial() {
        trial.counts()[Alphabet.END_OF_BLOCK] = 1;
        System.arraycopy(trial.counts(), 0, counts, 0, Histogram.SIZE);
        codes.build(counts);
        if (codes.bits() < bestBits) {
            bestBits = codes.bits();
            Tokens beaten = best;
            best = trial;
            trial = beaten;
        }
        return codes.bits();
    }
}
