package dev.pleat.dictionaries;

import static dev.pleat.internal.strings.Codebook.FREE_BYTES;
import static dev.pleat.internal.strings.Codebook.MAX_SYMBOL_LENGTH;
import static dev.pleat.internal.strings.Codebook.PAGE_SIZE;
import static dev.pleat.internal.strings.CodebookParser.PIECE_LENGTH;

import dev.pleat.dictionaries.internal.PairCounts;
import dev.pleat.internal.strings.Codebook;
import dev.pleat.internal.strings.CodebookParser;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Grows a codebook in rounds. Each parses the samples, proposes to join symbols that often stand side by side, and keeps
 * the symbols, old or new, that save most.
 */
final class CodebookTrainer {
    private static final int ROUNDS = 24;
    private static final int MIN_COUNT = 2;

    /** Taken off each count. A symbol was picked because it was lucky in the samples, and will be less so later. */
    private static final double LUCK = 2.5;

    /**
     * Each use of a symbol is credited with this many bytes more than it saves. Two short symbols joined save nothing,
     * but longer symbols grow from them, and fewer symbols are faster to read.
     */
    private static final double BONUS = 0.8;

    /** What a symbol takes in the model besides its bytes, if each of those counts as one. Most are shared. */
    private static final int SYMBOL_OVERHEAD = 10;

    /** A symbol that is or would be used {@code count} times, and takes {@code without} code bytes otherwise. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Candidate(byte[] bytes, int count, int without) {
        /** What a short code saves over the better of a long one and none. */
        int savingIfShort() {
            return without > 1 ? count : 0;
        }
    }

    private final CodebookParser parser;
    private final Codebook book;
    private final long[] steps = CodebookParser.newSteps();
    private final int[] counts;
    private final PairCounts neighbours = new PairCounts();
    private long cost;

    private CodebookTrainer(Codebook book, List<byte[]> samples) {
        this.book = book;
        parser = new CodebookParser(book);
        counts = new int[book.size()];
        for (byte[] sample : samples) {
            for (int from = 0; from < sample.length; from += PIECE_LENGTH) {
                count(sample, from, Math.min(PIECE_LENGTH, sample.length - from));
            }
        }
    }

    static byte[] train(List<byte[]> samples, int maxBytes) {
        Codebook book = new Codebook(List.of(), List.of());
        byte[] best = book.toFile();
        long bestCost = Long.MAX_VALUE;
        for (int round = 0; round <= ROUNDS; round++) {
            // The first half of the rounds grows the book. The second half lets it settle.
            double eagerness = Math.min(1, 2.0 * (ROUNDS - round) / ROUNDS);
            CodebookTrainer parse = new CodebookTrainer(book, samples);
            byte[] file = book.toFile();
            if (file.length <= maxBytes && parse.cost < bestCost) {
                best = file;
                bestCost = parse.cost;
            }
            int size = book.size() - PAGE_SIZE;
            int maxSymbols = (int) (Math.max(size, 16L) * (maxBytes - maxBytes / 100) / file.length);
            int maxNew = 2 + (int) (Math.max(size, PAGE_SIZE) * eagerness * eagerness / 2);
            book = select(parse.candidates(maxNew), maxSymbols);
        }
        return best;
    }

    private void count(byte[] sample, int from, int length) {
        parser.parse(sample, from, length, steps);
        cost += CodebookParser.cost(steps[0]);
        for (int at = 0; at < length; ) {
            int symbol = CodebookParser.symbol(steps[at]);
            counts[symbol]++;
            at += CodebookParser.length(steps[at]);
            if (at < length) {
                neighbours.add(symbol, CodebookParser.symbol(steps[at]));
            }
        }
    }

    private List<Candidate> candidates(int maxNew) {
        Map<ByteBuffer, Candidate> proposed = new LinkedHashMap<>();
        neighbours.forEachWithAtLeast(MIN_COUNT, (first, second, count) -> propose(proposed, first, second, count));
        List<Candidate> candidates = new ArrayList<>();
        for (int index = 0; index < book.size(); index++) {
            byte[] bytes = book.symbol(index);
            proposed.remove(ByteBuffer.wrap(bytes));
            if (counts[index] > 0) {
                int without = bytes.length == 1 ? 2 : parser.costWithout(index, bytes, steps);
                candidates.add(new Candidate(bytes, counts[index], without));
            }
        }
        // Proposals overlap and so promise too much. Only some come in at a time, and are then counted anew.
        candidates.addAll(bestLong(proposed.values().stream(), maxNew));
        return candidates;
    }

    private void propose(Map<ByteBuffer, Candidate> proposed, int first, int second, int count) {
        byte[] head = book.symbol(first);
        byte[] tail = book.symbol(second);
        if (head.length + tail.length <= MAX_SYMBOL_LENGTH) {
            byte[] joined = Arrays.copyOf(head, head.length + tail.length);
            System.arraycopy(tail, 0, joined, head.length, tail.length);
            proposed.merge(
                    ByteBuffer.wrap(joined),
                    new Candidate(joined, count, codeLength(first) + codeLength(second)),
                    (a, b) -> new Candidate(joined, a.count + b.count, Math.min(a.without, b.without)));
        }
    }

    /** A first byte goes to a page of long symbols for as long as that saves more than the last short symbol. */
    private static Codebook select(List<Candidate> candidates, int maxSymbols) {
        candidates.sort(Comparator.comparingInt(Candidate::savingIfShort).reversed());
        int shortCount = Math.min(Math.min(FREE_BYTES, maxSymbols), candidates.size());
        List<Candidate> rest = bestLong(candidates.stream().skip(shortCount), maxSymbols - shortCount);
        int pages = 0;
        for (; pages * PAGE_SIZE < rest.size() && pages < FREE_BYTES; pages++) {
            if (shortCount + pages == FREE_BYTES) {
                List<Candidate> page = rest.subList(pages * PAGE_SIZE, Math.min((pages + 1) * PAGE_SIZE, rest.size()));
                double saving =
                        page.stream().mapToDouble(CodebookTrainer::savingIfLong).reduce(0, Double::sum);
                if (saving <= candidates.get(shortCount - 1).savingIfShort()) {
                    break;
                }
                shortCount--;
            }
        }
        int longCount = Math.min(pages * PAGE_SIZE, maxSymbols - shortCount);
        return new Codebook(
                bytesOf(candidates.subList(0, shortCount)),
                bytesOf(bestLong(candidates.stream().skip(shortCount), longCount)));
    }

    private static List<Candidate> bestLong(Stream<Candidate> candidates, int limit) {
        return candidates
                .filter(candidate -> candidate.bytes.length > 1 && savingIfLong(candidate) > 0)
                .sorted(Comparator.comparingDouble(c -> -savingIfLong(c) / (SYMBOL_OVERHEAD + c.bytes.length)))
                .limit(limit)
                .toList();
    }

    private static double savingIfLong(Candidate candidate) {
        return Math.max(0, candidate.count - LUCK) * Math.max(0, candidate.without - 2 + BONUS);
    }

    private int codeLength(int index) {
        return index < book.shortCount() ? 1 : 2;
    }

    private static List<byte[]> bytesOf(List<Candidate> candidates) {
        return candidates.stream().map(Candidate::bytes).toList();
    }
}
