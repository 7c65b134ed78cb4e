package dev.pleat.dictionaries.columns;

import dev.pleat.dictionaries.internal.Joins;
import dev.pleat.dictionaries.internal.PairCounts;
import dev.pleat.dictionaries.internal.Ranking;
import dev.pleat.internal.columns.Symbols;
import java.util.ArrayList;
import java.util.List;

/**
 * Learns a group's symbols, and with them the width of its codes. Each round parses a fresh sample, proposes to join
 * symbols that often stand side by side, and keeps those, old or new, that save most. The width grows by a bit a round, and
 * the sample with it. The width that promises the smallest group then gets two more rounds.
 */
final class SymbolTrainer {
    private static final int FIRST_WIDTH = 7;

    /** Symbols double their length in a round at most, so the first width gets several. */
    private static final int FIRST_ROUNDS = 3;

    /** The bytes that a round samples, at least and for each code that the width allows. */
    private static final int MIN_SAMPLE = 4096;

    private static final int SAMPLE_PER_CODE = 32;

    /** What a symbol takes in the file, and each of its bytes besides. Most bytes are shared with a neighbour. */
    private static final int SYMBOL_BITS = 14;

    private static final int BITS_PER_BYTE = 2;

    /** Added to the width of each code, for the time that it takes to read. */
    private static final int TIME_BITS = 4;

    /** Taken off the count of a symbol in a sample, and twice off that of a pair. It was picked for being lucky there. */
    private static final double LUCK = 0.5;

    /** A new symbol is credited with more than the one code that it saves, since longer ones grow from it. */
    private static final double PROMISE = 1.5;

    /** Short symbols are read faster, so long ones are given up unless they are at least one in so many codes. */
    private static final int RARE = 14;

    private final Rows rows;
    private final List<byte[]> singleBytes;
    private final Tiles tiles;
    private final PairCounts neighbours = new PairCounts();
    private final char[] codes = new char[Tiles.MAX_LENGTH];
    private int[] counts = {};
    private int sampled;

    private SymbolTrainer(Rows rows) {
        this.rows = rows;
        singleBytes = singleBytes(rows.bytes, rows.size());
        tiles = new Tiles(rows);
    }

    static SymbolSet train(Rows rows) {
        if (rows.size() == 0) {
            return new SymbolSet(List.of());
        }
        SymbolTrainer trainer = new SymbolTrainer(rows);
        return trainer.settled(trainer.bestWidth());
    }

    private static List<byte[]> singleBytes(byte[] bytes, int length) {
        boolean[] occurs = new boolean[256];
        for (int at = 0; at < length; at++) {
            occurs[bytes[at] & 0xFF] = true;
        }
        List<byte[]> symbols = new ArrayList<>();
        for (int value = 0; value < occurs.length; value++) {
            if (occurs[value]) {
                symbols.add(new byte[] {(byte) value});
            }
        }
        return symbols;
    }

    /** Widens the codes for as long as there are symbols worth having, and returns the best set on the way. */
    private SymbolSet bestWidth() {
        SymbolSet set = new SymbolSet(singleBytes);
        SymbolSet best = set;
        double fewestBits = Double.MAX_VALUE;
        int width = Math.max(FIRST_WIDTH, set.width());
        for (int round = 0; ; round++) {
            count(set, SAMPLE_PER_CODE << width, rows.size() / 4);
            double bits = estimatedBits(set);
            if (bits < fewestBits) {
                best = set;
                fewestBits = bits;
            }
            if (round > FIRST_ROUNDS && (set.width() < width || width == Symbols.MAX_WIDTH)) {
                return best;
            }
            width += round < FIRST_ROUNDS ? 0 : 1;
            set = improved(set, width, Symbols.MAX_LENGTH);
        }
    }

    private SymbolSet settled(SymbolSet set) {
        int width = set.width();
        count(set, SAMPLE_PER_CODE << width, rows.size() / 2);
        int maxLength = rarelyUsesLongSymbols(set) ? Symbols.SHORT_LENGTH : Symbols.MAX_LENGTH;
        SymbolSet better = improved(set, width, maxLength);
        count(better, (2 * SAMPLE_PER_CODE) << width, rows.size());
        return improved(better, width, maxLength);
    }

    /** Counts the symbols and neighbours in a sample. */
    private void count(SymbolSet set, int wanted, int most) {
        counts = new int[set.symbols.size()];
        neighbours.clear();
        int bytes = Math.min(rows.size(), Math.max(MIN_SAMPLE, Math.min(wanted, most)));
        for (sampled = 0; sampled < bytes; tiles.next()) {
            countTile(set, tiles.firstRow(), tiles.start(), tiles.end());
            sampled += tiles.end() - tiles.start();
        }
    }

    private void countTile(SymbolSet set, int firstRow, int from, int to) {
        for (int row = firstRow, at = from; at < to; row++) {
            int end = Math.min(to, rows.starts[row + 1]);
            int count = set.parse(rows.bytes, at, end, codes, 0);
            for (int i = 0; i < count; i++) {
                counts[codes[i]]++;
                if (i > 0) {
                    neighbours.add(codes[i - 1], codes[i]);
                }
            }
            at = end;
        }
    }

    private double estimatedBits(SymbolSet set) {
        long used = 0;
        long tableBits = 0;
        for (int code = 0; code < counts.length; code++) {
            used += counts[code];
            tableBits += storedBits(set.length(code));
        }
        return used * bitsPerSampledCode(set.width()) + tableBits;
    }

    private boolean rarelyUsesLongSymbols(SymbolSet set) {
        long all = 0;
        long ofLong = 0;
        for (int code = 0; code < counts.length; code++) {
            all += counts[code];
            ofLong += set.length(code) > Symbols.SHORT_LENGTH ? counts[code] : 0;
        }
        return ofLong * RARE < all;
    }

    private SymbolSet improved(SymbolSet set, int width, int maxLength) {
        double bitsPerCode = bitsPerSampledCode(width);
        double luck = LUCK * Math.max(0, 1 - (double) sampled / rows.size());
        Ranking ranking = new Ranking();
        for (int code = singleBytes.size(); code < counts.length; code++) {
            if (counts[code] > 0 && set.length(code) <= maxLength) {
                double codesSaved = (counts[code] - luck) * (set.codesWithout(code) - 1);
                ranking.add(codesSaved * bitsPerCode - storedBits(set.length(code)), Joins.of(code));
            }
        }
        // The longest symbol is always taken, so no pair spells an old symbol or another pair.
        neighbours.forEachWithAtLeast(2, (first, second, count) -> {
            int length = set.length(first) + set.length(second);
            if (length <= maxLength) {
                ranking.add((count - 2 * luck) * PROMISE * bitsPerCode - storedBits(length), Joins.of(first, second));
            }
        });
        List<byte[]> symbols = new ArrayList<>(singleBytes);
        for (int join : ranking.best((1 << width) - singleBytes.size())) {
            symbols.add(Joins.bytes(join, set.symbols::get));
        }
        return new SymbolSet(symbols);
    }

    /** What one code in the sample stands for in all rows. */
    private double bitsPerSampledCode(int width) {
        return (double) (width + TIME_BITS) * rows.size() / sampled;
    }

    private static int storedBits(int length) {
        return SYMBOL_BITS + BITS_PER_BYTE * length;
    }
}
