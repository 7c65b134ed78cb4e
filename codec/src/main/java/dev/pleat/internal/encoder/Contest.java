package dev.pleat.internal.encoder;

import dev.pleat.internal.Log2;
import dev.pleat.internal.lz77.Histogram;
import dev.pleat.internal.lz77.Parser;
import dev.pleat.internal.lz77.Tokens;
import dev.pleat.internal.lz77.Window;

/** Lets a second parser try the step that the first has just parsed, to see which suits the data. */
final class Contest {
    /** The challenger must save one part in this many. */
    private static final int MARGIN = 64;

    private final Tokens trial = new Tokens();
    private final int[] holdersCounts = new int[Histogram.SIZE];

    /** Call it before the first parser adds the step's tokens. */
    void start(Tokens tokens) {
        System.arraycopy(tokens.counts(), 0, holdersCounts, 0, Histogram.SIZE);
    }

    /** Call it once that parser has added tokens for the whole step at {@code from}, which end at {@code end}. */
    boolean isWonBy(Parser challenger, Window window, int from, int end, Tokens tokens) {
        for (int symbol = 0; symbol < Histogram.SIZE; symbol++) {
            holdersCounts[symbol] = tokens.counts()[symbol] - holdersCounts[symbol];
        }
        long toBeat = bits(holdersCounts) / (end - from);
        trial.clear();
        trial.reserve(Parser.MAX_STEP, Parser.MAX_STEP);
        int length = challenger.parse(window, from, from + Parser.MAX_STEP, trial) - from;
        return bits(trial.counts()) / length < toBeat - toBeat / MARGIN;
    }

    /** The entropy of a {@link Histogram}'s symbols and their extra bits, in the units of {@link Log2}. */
    private static long bits(int[] counts) {
        long bits = Log2.timesLog(Histogram.sum(counts, 0, Histogram.DISTANCES))
                + Log2.timesLog(Histogram.sum(counts, Histogram.DISTANCES, Histogram.SIZE));
        for (int symbol = 0; symbol < Histogram.SIZE; symbol++) {
            bits += (long) counts[symbol] * Histogram.extraBits(symbol) * Log2.ONE - Log2.timesLog(counts[symbol]);
        }
        return bits;
    }
}
