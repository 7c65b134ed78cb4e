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

    /** The code bytes, and the rows, that are decoded at once. */
    private static final int BATCH = 2048;

    private static final Pool<int[]> PLACES = new Pool<>(() -> new int[BATCH + 2]);

    /** The place of a code's second byte, at which no row can end. */
    private static final int WITHIN_A_CODE = -1;

    /** From the quick decoder, which leaves it to the careful one to say what is wrong. */
    private static final int CORRUPT = -2;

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
        if (to - from <= (limit - start) / MAX_SYMBOL_LENGTH) {
            int end = decodeQuickly(src, from, to, dst, start);
            if (end != CORRUPT) {
                return end;
            }
        }
        return decodeCarefully(src, from, to, dst, start, limit);
    }

    /** Needs room for the longest symbol at each byte. It does not track the room, which leaves fewer values live. */
    private int decodeQuickly(byte[] src, int from, int to, byte[] dst, int start) {
        int[] table = spans;
        byte[] symbols = text;
        int firstPage = shortCount;
        int in = from;
        int out = start;
        int last = to - 1;
        while (in < last) {
            int first = src[in] & 0xFF;
            int isLong = longMask(first, firstPage);
            int index = symbolIndex(first, src[in + 1], firstPage, isLong);
            if (index >= table.length) {
                return CORRUPT;
            }
            out += copyWithPadding(symbols, table[index], dst, out);
            in += 1 - isLong;
        }
        if (in == to) {
            return out;
        }
        int index = src[last] & 0xFF;
        return index < firstPage ? out + copyWithPadding(symbols, table[index], dst, out) : CORRUPT;
    }

    /** Returns -1 for a code of two bytes, and else 0. The kinds come in no order that a branch could predict. */
    private static int longMask(int first, int firstPage) {
        return (firstPage - 1 - first) >> 31;
    }

    /** The byte after the first counts only for a long code. */
    private static int symbolIndex(int first, byte next, int firstPage, int longMask) {
        return first + (longMask & ((first - firstPage) * 0xFF + (next & 0xFF)));
    }

    /** Copies as much as the longest symbol, since two more words cost less than asking. Returns the true length. */
    private static int copyWithPadding(byte[] symbols, int span, byte[] dst, int out) {
        int source = span >>> START_SHIFT;
        long fourth = Words.getLong(symbols, source + 24);
        long first = Words.getLong(symbols, source);
        long second = Words.getLong(symbols, source + 8);
        long third = Words.getLong(symbols, source + 16);
        Words.putLong(dst, out + 24, fourth);
        Words.putLong(dst, out, first);
        Words.putLong(dst, out + 8, second);
        Words.putLong(dst, out + 16, third);
        return span & 0xFF;
    }

    private int decodeCarefully(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        int[] table = spans;
        byte[] symbols = text;
        int firstPage = shortCount;
        int in = from;
        int out = start;
        do {
            int first = src[in] & 0xFF;
            int isLong = longMask(first, firstPage);
            in -= isLong;
            if (in == to) {
                throw Coder.notACode(in - from);
            }
            int index = (src[in++] & 0xFF) + (isLong & (firstPage + ((first - firstPage) << Byte.SIZE)));
            if (index >= table.length) {
                throw Coder.notACode(in - 1 - from);
            }
            int length = table[index] & 0xFF;
            if (limit - out >= MAX_SYMBOL_LENGTH) {
                copyWithPadding(symbols, table[index], dst, out);
            } else if (limit - out >= length) {
                System.arraycopy(symbols, table[index] >>> START_SHIFT, dst, out, length);
            } else {
                return NO_ROOM;
            }
            out += length;
        } while (in < to);
        return out;
    }

    /** Row ends cannot be predicted. So a batch of rows is decoded as if it were one, and the ends are looked up after. */
    @Override
    public int decodeRows(byte[] codes, int[] codeOffsets, int row, int count, byte[] values, int[] valueOffsets) {
        int done = row;
        for (int stop;
                (stop = batchEnd(codes, codeOffsets, done, count, values.length - valueOffsets[done])) > done; ) {
            try (Loan<int[]> loan = PLACES.borrow()) {
                int[] places = loan.item();
                if (!decodeBatch(codes, codeOffsets[done], codeOffsets[stop], values, valueOffsets[done], places)
                        || !lookUpEnds(codeOffsets, done, stop, places, valueOffsets)) {
                    break;
                }
            }
            done = stop;
        }
        return done;
    }

    /** A batch has no verbatim row, and room for the longest symbol at each of its bytes. */
    private static int batchEnd(byte[] codes, int[] offsets, int first, int count, int room) {
        int limit =
                offsets[first] + Math.min(Math.min(BATCH, room / MAX_SYMBOL_LENGTH), codes.length - 1 - offsets[first]);
        int last = first + Math.min(BATCH, count - first);
        int row = first;
        while (row < last && offsets[row + 1] <= limit && codes[offsets[row]] != MARK) {
            row++;
        }
        return row;
    }

    /** Notes where each code's symbol goes, by the code's place. A byte must follow the codes. Returns if all is well. */
    private boolean decodeBatch(byte[] src, int from, int to, byte[] dst, int start, int[] places) {
        int[] table = spans;
        byte[] symbols = text;
        int firstPage = shortCount;
        int in = from;
        int out = start;
        while (in < to) {
            int first = src[in] & 0xFF;
            int isLong = longMask(first, firstPage);
            int index = symbolIndex(first, src[in + 1], firstPage, isLong);
            if (index >= table.length) {
                return false;
            }
            int source = table[index] >>> START_SHIFT;
            int length = table[index] & 0xFF;
            long low = Words.getLong(symbols, source);
            long high = Words.getLong(symbols, source + 8);
            places[in - from] = out;
            places[in - from + 1] = WITHIN_A_CODE;
            Words.putLong(dst, out, low);
            Words.putLong(dst, out + 8, high);
            if (length > 16) {
                Words.putLong(dst, out + 16, Words.getLong(symbols, source + 16));
                Words.putLong(dst, out + 24, Words.getLong(symbols, source + 24));
            }
            out += length;
            in += 1 - isLong;
        }
        places[to - from] = out;
        return in == to;
    }

    private static boolean lookUpEnds(int[] codeOffsets, int from, int to, int[] places, int[] valueOffsets) {
        int first = codeOffsets[from];
        int all = 0;
        for (int row = from + 1; row <= to; row++) {
            valueOffsets[row] = places[codeOffsets[row] - first];
            all |= valueOffsets[row];
        }
        return all >= 0;
    }
}
