package dev.pleat.dictionaries;

import static dev.pleat.internal.strings.Codebook.MAX_SYMBOL_LENGTH;
import static dev.pleat.internal.strings.Codebook.PAGE_SIZE;
import static dev.pleat.internal.strings.CodebookParser.PIECE_LENGTH;

import dev.pleat.dictionaries.internal.IntList;
import dev.pleat.dictionaries.internal.Joins;
import dev.pleat.dictionaries.internal.PairCounts;
import dev.pleat.internal.strings.Codebook;
import dev.pleat.internal.strings.CodebookParser;
import java.util.List;

/**
 * Grows a codebook in rounds. Each parses some of the samples, proposes to join symbols that often stand side by side, and
 * keeps the symbols, old or new, that save most. A small book needs few samples, so only the last rounds parse them all.
 */
final class CodebookTrainer {
    /** One in so many bytes of the samples is parsed, and the book may grow by this part of its size. */
    private record Round(int oneIn, double growth) {}

    /** A symbol's length can double in each round. In the last ones the book mostly settles. */
    private static final List<Round> ROUNDS = List.of(
            new Round(64, 1),
            new Round(64, 1),
            new Round(32, 1),
            new Round(32, 1),
            new Round(16, 1),
            new Round(8, 1),
            new Round(4, 1),
            new Round(2, 1),
            new Round(1, 0.5),
            new Round(1, 0.3),
            new Round(1, 0.3));

    private static final int MIN_ROUND_BYTES = 2048;
    private static final int MIN_COUNT = 2;

    /** What a symbol is taken to need in the file until that has been written. Most need a little more. */
    private static final double BYTES_PER_SYMBOL = 2.5;

    /** The samples end to end, and where each piece of them ends. */
    private final byte[] text;

    private final IntList ends = new IntList();
    private final long[] steps = CodebookParser.newSteps();
    private final PairCounts neighbours = new PairCounts();
    private int nextPiece;

    private CodebookTrainer(List<byte[]> samples) {
        text = new byte[Samples.totalLength(samples)];
        int start = 0;
        ends.add(0);
        for (byte[] sample : samples) {
            System.arraycopy(sample, 0, text, start, sample.length);
            for (int from = 0; from < sample.length; from += PIECE_LENGTH) {
                ends.add(start + Math.min(from + PIECE_LENGTH, sample.length));
            }
            start += sample.length;
        }
    }

    static byte[] train(List<byte[]> samples, int maxBytes) {
        CodebookTrainer trainer = new CodebookTrainer(samples);
        Codebook book = new Codebook(List.of(), List.of());
        int maxSymbols = (int) (maxBytes / BYTES_PER_SYMBOL);
        for (Round round : ROUNDS.subList(0, ROUNDS.size() - 1)) {
            book = trainer.candidates(book, round).select(maxSymbols);
        }
        CodebookCandidates last = trainer.candidates(book, ROUNDS.get(ROUNDS.size() - 1));
        while (true) {
            book = last.select(maxSymbols);
            byte[] file = book.toFile();
            if (file.length <= maxBytes) {
                return file;
            }
            maxSymbols = (int) ((long) (book.size() - PAGE_SIZE) * (maxBytes - maxBytes / 100) / file.length);
        }
    }

    private CodebookCandidates candidates(Codebook book, Round round) {
        CodebookParser parser = new CodebookParser(book);
        int[] counts = new int[book.size()];
        neighbours.clear();
        for (int left = Math.min(text.length, Math.max(text.length / round.oneIn, MIN_ROUND_BYTES)); left > 0; ) {
            int from = ends.get(nextPiece);
            int length = ends.get(nextPiece + 1) - from;
            count(parser, from, length, counts);
            left -= length;
            nextPiece = nextPiece + 2 == ends.size() ? 0 : nextPiece + 1;
        }
        CodebookCandidates candidates = new CodebookCandidates(book);
        for (int index = 0; index < book.size(); index++) {
            if (counts[index] > 0) {
                byte[] symbol = book.symbol(index);
                int without = symbol.length == 1 ? 2 : parser.costWithout(index, symbol, steps);
                candidates.add(Joins.of(index), symbol.length, counts[index], without);
            }
        }
        // Proposals overlap and so promise too much. Only some come in at a time, and are then counted anew.
        candidates.addBest(proposals(book), (int) (Math.max(book.size() - PAGE_SIZE, PAGE_SIZE) * round.growth));
        return candidates;
    }

    private void count(CodebookParser parser, int from, int length, int[] counts) {
        parser.parse(text, from, length, steps);
        for (int at = 0; at < length; ) {
            int symbol = CodebookParser.symbol(steps[at]);
            counts[symbol]++;
            at += CodebookParser.length(steps[at]);
            if (at < length) {
                neighbours.add(symbol, CodebookParser.symbol(steps[at]));
            }
        }
    }

    /** The same bytes between two symbols' edges are always parsed alike, so no pair spells a symbol or another pair. */
    private CodebookCandidates proposals(Codebook book) {
        CodebookCandidates proposals = new CodebookCandidates(book);
        neighbours.forEachWithAtLeast(MIN_COUNT, (first, second, count) -> {
            int length = book.symbol(first).length + book.symbol(second).length;
            if (length <= MAX_SYMBOL_LENGTH) {
                proposals.add(
                        Joins.of(first, second), length, count, codeLength(book, first) + codeLength(book, second));
            }
        });
        return proposals;
    }

    private static int codeLength(Codebook book, int index) {
        return index < book.shortCount() ? 1 : 2;
    }
}
