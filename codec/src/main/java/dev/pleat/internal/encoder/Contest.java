package dev.pleat.internal.encoder;

import dev.pleat.internal.Log2;
import dev.pleat.internal.lz77.Histogram;
import dev.pleat.internal.lz77.Parser;
import dev.pleat.internal.lz77.Tokens;
import dev.pleat.internal.lz77.Window;

/** Lets two parsers try the same step, to see which suits the data. */
final class Contest {
    /** The challenger must save one part in this many. */
    private static final int MARGIN = 64;

    private final Tokens tokens = new Tokens();

    boolean isWonBy(Parser challenger, Parser holder, Window window, int from) {
        long toBeat = bitsPerByte(holder, window, from);
        return bitsPerByte(challenger, window, from) < toBeat - toBeat / MARGIN;
    }

    /** By the entropy of the tokens and their extra bits, in the units of {@link Log2}. */
    private long bitsPerByte(Parser parser, Window window, int from) {
        tokens.clear();
        tokens.reserve(Parser.MAX_STEP, Parser.MAX_STEP);
        int length = parser.parse(window, from, from + Parser.MAX_STEP, tokens) - from;
        int[] counts = tokens.counts();
        long bits = Log2.timesLog(tokens.size()) + Log2.timesLog(Histogram.sum(counts, Histogram.DISTANCES, Histogram.SIZE));
        for (int symbol = 0; symbol < Histogram.SIZE; symbol++) {
            bits += (long) counts[symbol] * Histogram.extraBits(symbol) * Log2.ONE - Log2.timesLog(counts[symbol]);
        }
        return bits / length;
    }
}
