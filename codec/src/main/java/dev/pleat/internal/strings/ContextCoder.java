package dev.pleat.internal.strings;

import static dev.pleat.internal.strings.ContextTable.ESCAPE;
import static dev.pleat.internal.strings.ContextTree.EMPTY;

import dev.pleat.internal.Pool;
import dev.pleat.internal.Pool.Loan;
import java.util.List;

/**
 * The mode {@code CONTEXT}: prediction by partial matching, with a model that never changes. A byte is coded in the
 * longest context known. If that does not expect it, an escape is coded and the next shorter context tries.
 *
 * <p>A model with {@link Trust} also learns within each value: its {@link Guesses} come before the contexts.
 */
public final class ContextCoder extends OrVerbatim {
    private static final Pool<Scratch> SCRATCH = new Pool<>(Scratch::new);

    private final ContextTable[] trees;
    private final long[][] roughPrices;

    /** For each tree, or empty if the model does not learn. */
    private final Trust[] trusts;

    /** For each tree, the shares of those before it. Then all shares. */
    private final int[] sharesBefore;

    private static final class Scratch {
        final RangeEncoder encoder = new RangeEncoder();
        final RangeDecoder decoder = new RangeDecoder();
        final TreeChooser chooser = new TreeChooser();
        final Guesses guesses = new Guesses();
    }

    public ContextCoder(List<ContextTree> stored, List<Trust> trusts) {
        trees = stored.stream().map(ContextTable::new).toArray(ContextTable[]::new);
        roughPrices = TreeChooser.packRoughPrices(stored);
        this.trusts = trusts.toArray(Trust[]::new);
        sharesBefore = new int[trees.length + 1];
        for (int tree = 0; tree < trees.length; tree++) {
            sharesBefore[tree + 1] = sharesBefore[tree] + trees[tree].share;
        }
    }

    @Override
    int encodeModelled(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        try (Loan<Scratch> loan = SCRATCH.borrow()) {
            Scratch scratch = loan.item();
            int tree = chooseTree(src, from, to, scratch.chooser);
            scratch.encoder.start(dst, start, limit);
            scratch.guesses.start();
            return encodeWith(tree, src, from, to, scratch.guesses, scratch.encoder);
        }
    }

    @Override
    int decodeModelled(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        if (src[to - 1] == 0) {
            throw Coder.notACode(to - 1 - from);
        }
        try (Loan<Scratch> loan = SCRATCH.borrow()) {
            Scratch scratch = loan.item();
            scratch.decoder.start(src, from, to);
            scratch.guesses.start();
            try {
                return decodeWith(decodeTree(scratch.decoder), dst, start, limit, scratch.guesses, scratch.decoder);
            } finally {
                scratch.decoder.stop();
            }
        }
    }

    /** Goes through a value as the encoder would, and tells of each guess. The model must learn. */
    public void rehearse(byte[] value, Guesses.Listener listener) {
        try (Loan<Scratch> loan = SCRATCH.borrow()) {
            int tree = chooseTree(value, 0, value.length, loan.item().chooser);
            Guesses guesses = loan.item().guesses;
            guesses.start();
            int context = trees[tree].start;
            for (int at = 1; at < value.length; at++) {
                context = trees[tree].after(context, value[at - 1] & 0xFF);
                guesses.advance(value, 0, at, trusts[tree]);
                boolean isRight = false;
                for (int guess = 0; guess < guesses.count && !isRight; guess++) {
                    isRight = guesses.value(guess) == (value[at] & 0xFF);
                    listener.guessed(
                            tree, guesses.situation(guess), guesses.weigh(guess, trees[tree], context), isRight);
                }
            }
        }
    }

    private int chooseTree(byte[] src, int from, int to, TreeChooser chooser) {
        return trees.length == 1 ? 0 : chooser.choose(trees, roughPrices, trusts.length > 0, src, from, to);
    }

    private int encodeWith(int tree, byte[] src, int from, int to, Guesses guesses, RangeEncoder out) {
        ContextTable table = trees[tree];
        out.encode(sharesBefore[tree], table.share, sharesBefore[trees.length]);
        int context = table.start;
        for (int in = from; ; out.goOn()) {
            int value = src[in++] & 0xFF;
            int row = guesses.count == 0 ? Guesses.NONE : encodeGuesses(tree, context, value, guesses, out);
            context = table.next(row == Guesses.NONE ? encodeRow(table, context, value, guesses, out) : row);
            if (in == to || out.hasOverflowed()) {
                return out.finish();
            }
            if (trusts.length > 0) {
                guesses.advance(src, from, in, trusts[tree]);
            }
        }
    }

    private int decodeWith(int tree, byte[] dst, int start, int limit, Guesses guesses, RangeDecoder in) {
        ContextTable table = trees[tree];
        int context = table.start;
        for (int out = start; out < limit; in.goOn()) {
            int guessed = guesses.count == 0 ? Guesses.NONE : decodeGuesses(tree, context, guesses, in);
            int row = guessed == Guesses.NONE ? decodeRow(table, context, guesses, in) : guessed;
            dst[out++] = (byte) table.byteOf(row);
            if (in.isAtEnd()) {
                return out;
            }
            context = table.next(row);
            if (trusts.length > 0) {
                guesses.advance(dst, start, out, trusts[tree]);
            }
        }
        return NO_ROOM;
    }

    /** Returns the row of the right guess, if there is one. */
    private int encodeGuesses(int tree, int context, int value, Guesses guesses, RangeEncoder out) {
        for (int guess = 0; guess < guesses.count; guess++) {
            int hit = trusts[tree].weight(guesses.situation(guess), guesses.weigh(guess, trees[tree], context));
            if (guesses.value(guess) == value) {
                out.encode(0, hit, hit + Trust.MISS);
                return guesses.row(guess);
            }
            out.encode(hit, Trust.MISS, hit + Trust.MISS);
        }
        return Guesses.NONE;
    }

    private int decodeGuesses(int tree, int context, Guesses guesses, RangeDecoder in) {
        for (int guess = 0; guess < guesses.count; guess++) {
            int hit = trusts[tree].weight(guesses.situation(guess), guesses.weigh(guess, trees[tree], context));
            if (in.place(hit + Trust.MISS) < hit) {
                in.take(0, hit);
                return guesses.row(guess);
            }
            in.take(hit, Trust.MISS);
        }
        return Guesses.NONE;
    }

    /** Returns the byte's row. */
    private static int encodeRow(ContextTable table, int longest, int value, Guesses guesses, RangeEncoder out) {
        int hiddenBefore = 0;
        int hidden = 0;
        for (int context = longest; ; ) {
            int row = table.rowFrom(context, value);
            int wrong = guesses.wrongIn(context);
            int total = table.total(context) - hidden - wrong;
            if (table.byteOf(row) == value) {
                int before = table.weightBefore(row) - hiddenBefore;
                out.encode(before - guesses.wrongBefore(context, before), table.weight(row), total);
                return row;
            }
            int escape = table.escapeRow(context);
            out.encode(table.weightBefore(escape) - hidden - wrong, table.weight(escape), total);
            hiddenBefore = table.hiddenBefore(row);
            hidden = table.hiddenBefore(escape);
            context = table.next(escape);
        }
    }

    private int decodeTree(RangeDecoder in) {
        int place = in.place(sharesBefore[trees.length]);
        int tree = 0;
        while (sharesBefore[tree + 1] <= place) {
            tree++;
        }
        in.take(sharesBefore[tree], trees[tree].share);
        return tree;
    }

    /** Returns the row of the next byte. */
    private static int decodeRow(ContextTable table, int longest, Guesses guesses, RangeDecoder in) {
        int context = longest;
        int place = in.place(table.total(context) - guesses.wrongIn(context));
        int placeInAll = guesses.withWrong(context, place);
        while (true) {
            int row = table.rowAt(context, placeInAll);
            in.take(table.weightBefore(row) - (placeInAll - place), table.weight(row));
            if (table.byteOf(row) != ESCAPE) {
                return row;
            } else if (context == EMPTY) {
                throw in.corrupt();
            }
            int shorter = table.next(row);
            place = in.place(table.total(shorter) - table.hiddenBefore(row) - guesses.wrongIn(shorter));
            placeInAll = table.unhide(context, guesses.withWrong(shorter, place));
            context = shorter;
        }
    }
}
