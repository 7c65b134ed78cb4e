package dev.pleat.internal.deflate;

import static dev.pleat.internal.deflate.BlockFormat.HEADER_BITS;
import static dev.pleat.internal.deflate.BlockFormat.MAX_STORED_LENGTH;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.huffman.CodeBuilder;
import dev.pleat.internal.lz77.Histogram;

/** Writes a block in whichever form is smallest: stored, with the fixed codes, or with codes of its own. */
final class BlockWriter {
    private static final TokenWriter FIXED_CODES = new TokenWriter();

    static {
        FIXED_CODES.setCodes(BlockFormat.FIXED_LITLEN_LENGTHS, BlockFormat.FIXED_DISTANCE_LENGTHS);
    }

    private final BitWriter out;
    private final CodeBuilder builder = new CodeBuilder();
    private final byte[] litlenLengths = new byte[Alphabet.LITLEN_SYMBOLS];
    private final byte[] distanceLengths = new byte[Alphabet.DISTANCE_SYMBOLS];
    private final DynamicHeaderWriter header = new DynamicHeaderWriter(builder);
    private final TokenWriter ownCodes = new TokenWriter();

    BlockWriter(BitWriter out) {
        this.out = out;
    }

    /** Writes {@code bytes[from..to)}, which the first {@code tokenCount} tokens stand for and {@code counts} sums up. */
    void write(byte[] bytes, int from, int to, int[] tokens, int tokenCount, int[] counts, boolean last) {
        builder.build(counts, 0, litlenLengths, Alphabet.MAX_CODE_LENGTH);
        builder.build(counts, Histogram.DISTANCES, distanceLengths, Alphabet.MAX_CODE_LENGTH);
        int sharedBits = HEADER_BITS + extraBits(counts);
        int dynamicBits = sharedBits
                + header.plan(litlenLengths, distanceLengths)
                + codewordBits(counts, litlenLengths, distanceLengths);
        int fixedBits =
                sharedBits + codewordBits(counts, BlockFormat.FIXED_LITLEN_LENGTHS, BlockFormat.FIXED_DISTANCE_LENGTHS);
        int codedBits = Math.min(dynamicBits, fixedBits);
        if (storedBits(to - from) < codedBits) {
            writeStored(bytes, from, to, last);
            return;
        }
        out.reserve(codedBits / Byte.SIZE + 1);
        if (fixedBits <= dynamicBits) {
            writeHeader(BlockFormat.FIXED, last);
            FIXED_CODES.write(tokens, tokenCount, out);
        } else {
            writeHeader(BlockFormat.DYNAMIC, last);
            header.write(out);
            ownCodes.setCodes(litlenLengths, distanceLengths);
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

    private static int codewordBits(int[] counts, byte[] litlenLengths, byte[] distanceLengths) {
        int bits = 0;
        for (int symbol = 0; symbol < Alphabet.LITLEN_SYMBOLS; symbol++) {
            bits += counts[symbol] * litlenLengths[symbol];
        }
        for (int symbol = 0; symbol < Alphabet.DISTANCE_SYMBOLS; symbol++) {
            bits += counts[Histogram.DISTANCES + symbol] * distanceLengths[symbol];
        }
        return bits;
    }

    private static int extraBits(int[] counts) {
        int bits = 0;
        for (int symbol = Alphabet.FIRST_LENGTH_SYMBOL; symbol < Alphabet.LITLEN_SYMBOLS; symbol++) {
            bits += counts[symbol] * Alphabet.lengthExtraBits(symbol);
        }
        for (int symbol = 0; symbol < Alphabet.DISTANCE_SYMBOLS; symbol++) {
            bits += counts[Histogram.DISTANCES + symbol] * Alphabet.distanceExtraBits(symbol);
        }
        return bits;
    }
}
