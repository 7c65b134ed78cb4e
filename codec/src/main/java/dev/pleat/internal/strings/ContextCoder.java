package dev.pleat.internal.strings;

import static dev.pleat.internal.strings.ContextTable.ESCAPE;
import static dev.pleat.internal.strings.ContextTree.EMPTY;

import dev.pleat.internal.Pool;
import dev.pleat.internal.Pool.Loan;
import java.util.List;

/**
 * The mode {@code CONTEXT}: prediction by partial matching, with a model that never changes. A byte is coded in the
 * longest context known. If that does not expect it, an escape is coded and the next shorter context tries.
 */
final class ContextCoder extends OrVerbatim {
    private static final Pool<RangeEncoder> ENCODERS = new Pool<>(RangeEncoder::new);
    private static final Pool<RangeDecoder> DECODERS = new Pool<>(RangeDecoder::new);
    private static final Pool<TreeChooser> CHOOSERS = new Pool<>(TreeChooser::new);

    private final ContextTable[] trees;

    /** For each tree, the shares of those before it. Then all shares. */
    private final int[] sharesBefore;

    ContextCoder(List<ContextTree> stored) {
        trees = stored.stream().map(ContextTable::new).toArray(ContextTable[]::new);
        sharesBefore = new int[trees.length + 1];
        for (int tree = 0; tree < trees.length; tree++) {
            sharesBefore[tree + 1] = sharesBefore[tree] + trees[tree].share;
        }
    }

    @Override
    int encodeModelled(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        int tree = trees.length == 1 ? 0 : chooseTree(src, from, to);
        try (Loan<RangeEncoder> out = ENCODERS.borrow()) {
            out.item().start(dst, start, limit);
            return encodeWith(tree, src, from, to, out.item());
        }
    }

    private int chooseTree(byte[] src, int from, int to) {
        try (Loan<TreeChooser> chooser = CHOOSERS.borrow()) {
            return chooser.item().choose(trees, src, from, to);
        }
    }

    private int encodeWith(int tree, byte[] src, int from, int to, RangeEncoder out) {
        ContextTable table = trees[tree];
        out.encode(sharesBefore[tree], table.share, sharesBefore[trees.length]);
        int context = table.start;
        for (int in = from; ; out.goOn()) {
            context = encodeByte(table, context, src[in++] & 0xFF, out);
            if (in == to || out.hasOverflowed()) {
                return out.finish();
            }
        }
    }

    @Override
    int decodeModelled(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        if (src[to - 1] == 0) {
            throw Coder.notACode(to - 1 - from);
        }
        Loan<RangeDecoder> loan = DECODERS.borrow();
        RangeDecoder in = loan.item();
        in.start(src, from, to);
        try {
            ContextTable table = decodeTree(in);
            int context = table.start;
            for (int out = start; out < limit; in.goOn()) {
                int row = decodeRow(table, context, in);
                dst[out++] = (byte) table.byteOf(row);
                if (in.isAtEnd()) {
                    return out;
                }
                context = table.next(row);
            }
            return NO_ROOM;
        } finally {
            in.stop();
            loan.close();
        }
    }

    /** Returns the next context. */
    private static int encodeByte(ContextTable table, int longest, int value, RangeEncoder out) {
        int hiddenBefore = 0;
        int hidden = 0;
        for (int context = longest; ; ) {
            int row = table.rowFrom(context, value);
            int total = table.total(context) - hidden;
            if (table.byteOf(row) == value) {
                out.encode(table.weightBefore(row) - hiddenBefore, table.weight(row), total);
                return table.next(row);
            }
            int escape = table.escapeRow(context);
            out.encode(table.weightBefore(escape) - hidden, table.weight(escape), total);
            hiddenBefore = table.hiddenBefore(row);
            hidden = table.hiddenBefore(escape);
            context = table.next(escape);
        }
    }

    private ContextTable decodeTree(RangeDecoder in) {
        int place = in.place(sharesBefore[trees.length]);
        int tree = 0;
        while (sharesBefore[tree + 1] <= place) {
            tree++;
        }
        in.take(sharesBefore[tree], trees[tree].share);
        return trees[tree];
    }

    /** Returns the row of the next byte. */
    private static int decodeRow(ContextTable table, int longest, RangeDecoder in) {
        int context = longest;
        int row = table.rowAt(context, in.place(table.total(context)));
        in.take(table.weightBefore(row), table.weight(row));
        while (table.byteOf(row) == ESCAPE) {
            if (context == EMPTY) {
                throw in.corrupt();
            }
            int shorter = table.next(row);
            int place = in.place(table.total(shorter) - table.hiddenBefore(row));
            int placeInAll = table.unhide(context, place);
            context = shorter;
            row = table.rowAt(context, placeInAll);
            in.take(table.weightBefore(row) - (placeInAll - place), table.weight(row));
        }
        return row;
    }
}
