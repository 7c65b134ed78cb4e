package dev.pleat.internal.encoder;

import static dev.pleat.internal.BlockFormat.HEADER_BITS;
import static dev.pleat.internal.BlockFormat.MAX_STORED_LENGTH;

import dev.pleat.internal.BlockFormat;

/** Writes a block in whichever form is smallest: stored, with the fixed codes, or with codes of its own. */
final class BlockWriter {
    private static final TokenWriter FIXED_CODES = new TokenWriter();

    static {
        FIXED_CODES.setCodes(BlockFormat.FIXED_LITLEN_LENGTHS, BlockFormat.FIXED_DISTANCE_LENGTHS);
    }

    private final TokenWriter ownCodes = new TokenWriter();

    /** Writes {@code bytes[from..to)}, which the first {@code tokenCount} tokens stand for. The codes are for those. */
    void write(
            byte[] bytes,
            int from,
            int to,
            int[] tokens,
            int tokenCount,
            BlockCodes codes,
            boolean last,
            BitWriter out) {
        if (storedBits(to - from, out) < codes.bits()) {
            writeStored(bytes, from, to, last, out);
            return;
        }
        out.reserve(codes.bits() / Byte.SIZE + 1);
        if (codes.fixedIsSmaller()) {
            writeHeader(BlockFormat.FIXED, last, out);
            FIXED_CODES.write(tokens, tokenCount, out);
        } else {
            writeHeader(BlockFormat.DYNAMIC, last, out);
            codes.writeHeader(out);
            ownCodes.setCodes(codes.litlenLengths, codes.distanceLengths);
            ownCodes.write(tokens, tokenCount, out);
        }
    }

    /** Writes as many stored blocks as it takes, and at least one. */
    static void writeStored(byte[] bytes, int from, int to, boolean last, BitWriter out) {
        int start = from;
        do {
            int length = Math.min(to - start, MAX_STORED_LENGTH);
            out.reserve(1 + Integer.BYTES + length);
            writeHeader(BlockFormat.STORED, last && start + length == to, out);
            out.padToByteBoundary();
            out.write(~length << Character.SIZE | length, Integer.SIZE);
            out.writeBytes(bytes, start, length);
            start += length;
        } while (start < to);
    }

    /** Writes the shortest block that can end the data. */
    static void writeEmptyLast(BitWriter out) {
        out.reserve(2);
        writeHeader(BlockFormat.FIXED, true, out);
        FIXED_CODES.write(new int[0], 0, out);
    }

    private static void writeHeader(int type, boolean last, BitWriter out) {
        out.write(type << 1 | (last ? 1 : 0), HEADER_BITS);
    }

    private static int storedBits(int length, BitWriter out) {
        int firstHeader = HEADER_BITS + (-(out.count + HEADER_BITS) & 7) + Integer.SIZE;
        int laterHeaders = (length - 1) / MAX_STORED_LENGTH * (Byte.SIZE + Integer.SIZE);
        return firstHeader + laterHeaders + length * Byte.SIZE;
    }
}
