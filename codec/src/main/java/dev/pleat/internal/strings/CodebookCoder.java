package dev.pleat.internal.strings;

import static dev.pleat.internal.strings.Codebook.MAX_SYMBOL_LENGTH;
import static dev.pleat.internal.strings.CodebookParser.PIECE_LENGTH;

import dev.pleat.internal.Pool;
import dev.pleat.internal.Pool.Loan;
import dev.pleat.internal.Words;
import java.io.ByteArrayOutputStream;

/** Writes and reads the codes of a {@link Codebook}. */
final class CodebookCoder extends OrVerbatim {
    private static final Pool<long[]> STEPS = new Pool<>(CodebookParser::newSteps);

    /** A span is where a symbol starts in {@link #text}, above its length. */
    private static final int START_SHIFT = 8;

    private final CodebookParser parser;
    private final int shortCount;
    private final int[] spans;

    /** All symbols in a row, and padding, so that any of them can be copied as whole words. */
    private final byte[] text;

    CodebookCoder(Codebook book) {
        parser = new CodebookParser(book);
        shortCount = book.shortCount();
        spans = new int[book.size()];
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (int index = 0; index < spans.length; index++) {
            spans[index] = joined.size() << START_SHIFT | book.symbol(index).length;
            joined.writeBytes(book.symbol(index));
        }
        joined.writeBytes(new byte[MAX_SYMBOL_LENGTH]);
        text = joined.toByteArray();
    }

    @Override
    int encodeModelled(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        try (Loan<long[]> steps = STEPS.borrow()) {
            return encodePieces(src, from, to, dst, start, limit, steps.item());
        }
    }

    private int encodePieces(byte[] src, int from, int to, byte[] dst, int start, int limit, long[] steps) {
        int out = start;
        for (int piece = from, length; piece < to; piece += length) {
            length = Math.min(to - piece, PIECE_LENGTH);
            parser.parse(src, piece, length, steps);
            if (CodebookParser.cost(steps[0]) > limit - out) {
                return NO_ROOM;
            }
            for (int at = 0; at < length; at += CodebookParser.length(steps[at])) {
                int index = CodebookParser.symbol(steps[at]);
                int past = index - shortCount;
                int isShort = past >> 31;
                // A short code is the second store alone, on top of the first.
                dst[out] = (byte) (shortCount + (past >> Byte.SIZE));
                out += 1 + isShort;
                dst[out++] = (byte) (past + (shortCount & isShort));
            }
        }
        return out;
    }

    @Override
    int decodeModelled(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        int[] table = spans;
        byte[] symbols = text;
        int firstPage = shortCount;
        int in = from;
        int out = start;
        do {
            // Short and long codes come in no order that could be predicted, so both take the same path.
            int first = src[in] & 0xFF;
            int isLong = (firstPage - 1 - first) >> 31;
            in -= isLong;
            if (in == to) {
                throw Coder.notACode(in - from);
            }
            int index = (src[in++] & 0xFF) + (isLong & (firstPage + ((first - firstPage) << Byte.SIZE)));
            if (index >= table.length) {
                throw Coder.notACode(in - 1 - from);
            }
            int source = table[index] >>> START_SHIFT;
            int length = table[index] & 0xFF;
            if (limit - out >= MAX_SYMBOL_LENGTH) {
                // As much as the longest symbol, since two more words cost less than asking.
                Words.putLong(dst, out, Words.getLong(symbols, source));
                Words.putLong(dst, out + 8, Words.getLong(symbols, source + 8));
                Words.putLong(dst, out + 16, Words.getLong(symbols, source + 16));
                Words.putLong(dst, out + 24, Words.getLong(symbols, source + 24));
            } else if (limit - out >= length) {
                System.arraycopy(symbols, source, dst, out, length);
            } else {
                return NO_ROOM;
            }
            out += length;
        } while (in < to);
        return out;
    }
}
