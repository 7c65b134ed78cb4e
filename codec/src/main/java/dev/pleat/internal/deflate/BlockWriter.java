package dev.pleat.internal.deflate;

import static dev.pleat.internal.deflate.BlockFormat.HEADER_BITS;
import static dev.pleat.internal.deflate.BlockFormat.MAX_STORED_LENGTH;

/** Writes a block in whichever form is smallest: stored, with the fixed codes, or with codes of its own. */
final class BlockWriter {
    private static final TokenWriter FIXED_CODES = new TokenWriter();

    static {
        FIXED_CODES.setCodes(BlockFormat.FIXED_LITLEN_LENGTHS, BlockFormat.FIXED_DISTANCE_LENGTHS);
    }

    private final BitWriter out;
    private final TokenWriter ownCodes = new TokenWriter();

    BlockWriter(BitWriter out) {
        this.out = out;
    }

    /** Writes {@code bytes[from..to)}, which the first {@code tokenCount} tokens stand for. The codes are for those. */
    void write(byte[] bytes, int from, int to, int[] tokens, int tokenCount, BlockCodes codes, boolean last) {
        if (storedBits(to - from) < codes.bits()) {
            writeStored(bytes, from, to, last);
            return;
        }
        out.reserve(codes.bits() / Byte.SIZE + 1);
        if (codes.fixedIsSmaller()) {
            writeHeader(BlockFormat.FIXED, last);
            FIXED_CODES.write(tokens, tokenCount, out);
        } else {
            writeHeader(BlockFormat.DYNAMIC, last);
            codes.writeHeader(out);
            ownCodes.setCodes(codes.litlenLengths, codes.distanceLengths);
            ownCodes.write(tokens, tokenCount, out);
        }
    }

    /** Writes as many stored blocks as it takes, and at least one. */
    void writeStored(byte[] bytes, int from, int to, boolean last) {
        int start = from;
        do {
            int length = Math.min(to - start, MAX_STORED_LENGTH);
            out.reserve(1 + Integer.BYTES + length);
            writeHeader(BlockFormat.STORED, last && start + length == to);
            out.padToByteBoundary();
            out.write(~length << Character.SIZE | length, Integer.SIZE);
            out.writeBytes(bytes, start, length);
            start += length;
        } while (start < to);
    }

    private void writeHeader(int type, boolean last) {
        out.write(type << 1 | (last ? 1 : 0), HEADER_BITS);
    }

    private int storedBits(int length) {
        int firstHeader = HEADER_BITS + (-(out.count + HEADER_BITS) & 7) + Integer.SIZE;
        int laterHeaders = (length - 1) / MAX_STORED_LENGTH * (Byte.SIZE + Integer.SIZE);
        return firstHeader + laterHeaders + length * Byte.SIZE;
    }
}
