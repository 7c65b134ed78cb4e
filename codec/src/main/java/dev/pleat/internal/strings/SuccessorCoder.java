package dev.pleat.internal.strings;

import static dev.pleat.internal.strings.SuccessorCodes.END;
import static dev.pleat.internal.strings.SuccessorCodes.MAX_LENGTH;
import static dev.pleat.internal.strings.SuccessorCodes.SYMBOLS;

import dev.pleat.internal.Words;

/**
 * Writes and reads with {@link SuccessorCodes}, top bit first.
 *
 * <p>Think of a code as followed by zeros without end. The end symbol's codeword is all zeros, so it is never written,
 * nor is any last byte that is zero. Two values first differ at a symbol in the same context, where the lower symbol
 * has the lower codeword: that is why the codes sort as the values do.
 */
final class SuccessorCoder implements Coder {
    private static final int START_SHIFT = 5;
    private static final int LENGTH_MASK = 31;

    private final int[] codeOfContext;

    /** For each code and each symbol, where its codeword starts, above its length. */
    private final int[] codewords;

    private final SuccessorTable table;

    SuccessorCoder(SuccessorCodes codes) {
        codeOfContext = codes.codeOfContext;
        char[][] starts = codes.lengths.stream().map(SuccessorCodes::starts).toArray(char[][]::new);
        table = new SuccessorTable(codes, starts);
        codewords = new int[codes.lengths.size() * SYMBOLS];
        for (int code = 0; code < codes.lengths.size(); code++) {
            byte[] lengths = codes.lengths.get(code);
            for (int symbol = 0; symbol < SYMBOLS; symbol++) {
                codewords[code * SYMBOLS + symbol] = starts[code][symbol] << START_SHIFT | lengths[symbol];
            }
        }
    }

    @Override
    public int encode(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        long bits = 0;
        int count = 0;
        int out = start;
        int end = start;
        int context = END;
        for (int in = from; in < to; in++) {
            int symbol = (src[in] & 0xFF) + 1;
            int entry = codewords[codeOfContext[context] * SYMBOLS + symbol];
            context = symbol;
            bits |= (long) (entry >>> START_SHIFT) << (Long.SIZE - MAX_LENGTH - count);
            count += entry & LENGTH_MASK;
            // Only the end symbol's codeword has no 1, so the last 1 so far is in these bits.
            int needed = (Long.SIZE + 7 - Long.numberOfTrailingZeros(bits)) >>> 3;
            if (limit - out >= Long.BYTES) {
                Words.putLong(dst, out, Long.reverseBytes(bits));
            } else if (!putLastBytes(bits, needed, dst, out, limit)) {
                return NO_ROOM;
            }
            end = out + needed;
            out += count >>> 3;
            bits <<= count & ~7;
            count &= 7;
        }
        return end;
    }

    @Override
    public int decode(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        if (from < to && src[to - 1] == 0) {
            throw Coder.notACode(to - 1 - from);
        }
        int out = start;
        int code = codeOfContext[END];
        for (int in = from, used = 0; in < to; in += used >>> 3, used &= 7) {
            long word = wordAt(src, in, to);
            // The value ends with the code's last 1. Until then, a word serves while it holds the longest codeword.
            boolean isLast = to - in <= Long.BYTES;
            int stop = Long.SIZE - (isLast ? Long.numberOfTrailingZeros(word) : MAX_LENGTH - 1);
            long bits = word << used;
            while (used < stop) {
                int entry = table.entry(code, bits);
                if (entry == SuccessorTable.NO_BYTE) {
                    throw Coder.notACode(in + (used >>> 3) - from);
                }
                int extra = SuccessorTable.extraBytes(entry);
                if (extra >= limit - out) {
                    return NO_ROOM;
                }
                dst[out] = SuccessorTable.firstByte(entry);
                out += extra;
                dst[out++] = SuccessorTable.lastByte(entry);
                bits <<= entry;
                used += SuccessorTable.length(entry);
                code = SuccessorTable.nextCode(entry);
            }
            if (isLast) {
                break;
            }
        }
        return out;
    }

    @Override
    public long maxLength(int totalLength, int count) {
        return (long) totalLength * (MAX_LENGTH / Byte.SIZE);
    }

    /** Returns the eight bytes from {@code in} on, the first on top, with zeros for those past {@code to}. */
    private static long wordAt(byte[] src, int in, int to) {
        int at = Math.min(in, to - Long.BYTES);
        if (at >= 0) {
            // Near the end, the load starts early, and the shift drops what came before.
            return Long.reverseBytes(Words.getLong(src, at)) << (Byte.SIZE * (in - at));
        }
        long word = 0;
        for (int i = to - 1; i >= in; i--) {
            word = (long) src[i] << (Long.SIZE - Byte.SIZE) | word >>> Byte.SIZE;
        }
        return word;
    }

    private static boolean putLastBytes(long bits, int needed, byte[] dst, int out, int limit) {
        for (int i = 0; i < limit - out; i++) {
            dst[out + i] = (byte) (bits >>> (Long.SIZE - Byte.SIZE * (i + 1)));
        }
        return needed <= limit - out;
    }
}
