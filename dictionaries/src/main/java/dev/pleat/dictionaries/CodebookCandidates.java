package dev.pleat.dictionaries;

import static dev.pleat.internal.strings.Codebook.FREE_BYTES;
import static dev.pleat.internal.strings.Codebook.PAGE_SIZE;

import dev.pleat.dictionaries.internal.IntList;
import dev.pleat.dictionaries.internal.Joins;
import dev.pleat.dictionaries.internal.Ranking;
import dev.pleat.internal.strings.Codebook;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The symbols, old and proposed, from which the next codebook is chosen. */
final class CodebookCandidates {
    /** Taken off each count. A symbol was picked because it was lucky in the samples, and will be less so later. */
    private static final double LUCK = 2.5;

    /**
     * Each use of a symbol is credited with this many bytes more than it saves. Two short symbols joined save nothing,
     * but longer symbols grow from them, and fewer symbols are faster to read.
     */
    private static final double BONUS = 0.4;

    /** What a symbol takes in the model besides its bytes, if each of those counts as one. Most are shared. */
    private static final int SYMBOL_OVERHEAD = 10;

    private final Codebook book;

    /** For each: its name among the {@link Joins}, its length, its uses, and the code bytes that it takes otherwise. */
    private final IntList joins = new IntList();

    private final IntList lengths = new IntList();
    private final IntList counts = new IntList();
    private final IntList costs = new IntList();

    CodebookCandidates(Codebook book) {
        this.book = book;
    }

    void add(int join, int length, int count, int costWithout) {
        joins.add(join);
        lengths.add(length);
        counts.add(count);
        costs.add(costWithout);
    }

    /** Adds those of the others that would be the best long symbols. */
    void addBest(CodebookCandidates others, int limit) {
        for (int i : others.rankedAsLong().best(limit)) {
            add(others.joins.get(i), others.lengths.get(i), others.counts.get(i), others.costs.get(i));
        }
    }

    /** A first byte goes to a page of long symbols for as long as that saves more than the last short symbol. */
    Codebook select(int maxSymbols) {
        int[] asShort = rankedAsShort().best(Math.min(FREE_BYTES, maxSymbols));
        int[] asLong = rankedAsLong().best(maxSymbols);
        int shortCount = asShort.length;
        int[] rest = without(asLong, asShort, shortCount, maxSymbols - shortCount);
        int pages = 0;
        for (; pages * PAGE_SIZE < rest.length && pages < FREE_BYTES; pages++) {
            if (shortCount + pages == FREE_BYTES) {
                if (savingOfPage(rest, pages) <= counts.get(asShort[shortCount - 1])) {
                    break;
                }
                shortCount--;
            }
        }
        int longCount = Math.min(pages * PAGE_SIZE, maxSymbols - shortCount);
        return new Codebook(
                bytesOf(Arrays.copyOf(asShort, shortCount)), bytesOf(without(asLong, asShort, shortCount, longCount)));
    }

    /** A short code saves a byte each time over the better of a long one and none. */
    private Ranking rankedAsShort() {
        Ranking ranking = new Ranking();
        for (int i = 0; i < joins.size(); i++) {
            ranking.add(costs.get(i) > 1 ? counts.get(i) : 0, i);
        }
        return ranking;
    }

    private Ranking rankedAsLong() {
        Ranking ranking = new Ranking();
        for (int i = 0; i < joins.size(); i++) {
            ranking.add(lengths.get(i) > 1 ? savingIfLong(i) / (SYMBOL_OVERHEAD + lengths.get(i)) : 0, i);
        }
        return ranking;
    }

    private double savingIfLong(int candidate) {
        return Math.max(0, counts.get(candidate) - LUCK) * Math.max(0, costs.get(candidate) - 2 + BONUS);
    }

    private double savingOfPage(int[] ranked, int page) {
        double saving = 0;
        for (int i = page * PAGE_SIZE; i < Math.min((page + 1) * PAGE_SIZE, ranked.length); i++) {
            saving += savingIfLong(ranked[i]);
        }
        return saving;
    }

    /** The first {@code limit} of the ranked that are not among the first {@code count} of the taken. */
    private int[] without(int[] ranked, int[] taken, int count, int limit) {
        boolean[] isTaken = new boolean[joins.size()];
        for (int i = 0; i < count; i++) {
            isTaken[taken[i]] = true;
        }
        int[] left = new int[Math.min(limit, ranked.length)];
        int size = 0;
        for (int i = 0; i < ranked.length && size < left.length; i++) {
            left[size] = ranked[i];
            size += isTaken[ranked[i]] ? 0 : 1;
        }
        return Arrays.copyOf(left, size);
    }

    private List<byte[]> bytesOf(int[] chosen) {
        List<byte[]> symbols = new ArrayList<>(chosen.length);
        for (int candidate : chosen) {
            symbols.add(Joins.bytes(joins.get(candidate), book::symbol));
        }
        return symbols;
    }
}
