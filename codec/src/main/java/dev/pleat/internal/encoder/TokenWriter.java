package dev.pleat.internal.encoder;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.BlockFormat;
import dev.pleat.internal.Words;
import dev.pleat.internal.huffman.Codewords;
import dev.pleat.internal.lz77.Token;

/**
 * Turns a block's tokens into bits. Whether the next token is a literal or a match cannot be predicted, so the loop
 * never asks: it writes a literal as a match whose distance has no bits.
 */
final class TokenWriter {
    /*
     * An entry of either table:
     *   bits 12..31  the codeword, with a length's extra bits above it
     *   bits  6..11  for a distance, the codeword's length, which is where its extra bits go
     *   bits  0..5   the number of bits in all
     */
    private static final int CODEWORD_SHIFT = 12;
    private static final int LENGTH_SHIFT = 6;
    private static final int WIDTH_MASK = 63;

    private final int[] litlens = new int[Token.LITLEN_INDEXES];
    private final int[] distances = new int[Token.DISTANCE_INDEXES];
    private final Codewords canonical = new Codewords();
    private final int[] codewords = new int[BlockFormat.FIXED_LITLEN_LENGTHS.length];
    private int endOfBlock;

    void setCodes(byte[] litlenLengths, byte[] distanceLengths) {
        canonical.assign(litlenLengths, codewords);
        for (int symbol = 0; symbol < Alphabet.END_OF_BLOCK; symbol++) {
            litlens[symbol] = codewords[symbol] << CODEWORD_SHIFT | litlenLengths[symbol];
        }
        endOfBlock = codewords[Alphabet.END_OF_BLOCK] << CODEWORD_SHIFT | litlenLengths[Alphabet.END_OF_BLOCK];
        // In ascending order, so that length 258 ends up with its own symbol and not the one before it.
        for (int symbol = Alphabet.FIRST_LENGTH_SYMBOL; symbol < Alphabet.LITLEN_SYMBOLS; symbol++) {
            int length = litlenLengths[symbol];
            if (length != 0) {
                int extraBits = Alphabet.lengthExtraBits(symbol);
                int first = Token.indexOfLength(Alphabet.lengthBase(symbol));
                for (int extra = 0; extra < 1 << extraBits; extra++) {
                    litlens[first + extra] =
                            (codewords[symbol] | extra << length) << CODEWORD_SHIFT | (length + extraBits);
                }
            }
        }
        canonical.assign(distanceLengths, codewords);
        for (int symbol = 0; symbol < Alphabet.DISTANCE_SYMBOLS; symbol++) {
            int length = distanceLengths[symbol];
            distances[Token.indexOfDistanceSymbol(symbol)] = codewords[symbol] << CODEWORD_SHIFT
                    | length << LENGTH_SHIFT
                    | (length + Alphabet.distanceExtraBits(symbol));
        }
    }

    /** Writes the tokens and the end of the block into reserved room. It changes nothing in this object. */
    void write(int[] tokens, int tokenCount, BitWriter out) {
        int[] litlenEntries = litlens;
        int[] distanceEntries = distances;
        byte[] bytes = out.bytes;
        int position = out.position;
        long bits = out.bits;
        int count = out.count;
        for (int i = 0; i < tokenCount; i++) {
            int token = tokens[i];
            int litlen = Token.byLitlen(litlenEntries, token);
            int distance = Token.byDistance(distanceEntries, token);
            // Shifts use only the low bits of their count, so the entries need no masking there.
            int distanceBits = distance >>> CODEWORD_SHIFT | Token.distanceExtra(token) << (distance >>> LENGTH_SHIFT);
            // At most 7 bits wait and a token has at most 48, so one word holds them all.
            bits |= (litlen >>> CODEWORD_SHIFT | (long) distanceBits << litlen) << count;
            count += (litlen + distance) & WIDTH_MASK;
            Words.putLong(bytes, position, bits);
            position += count >>> 3;
            bits >>>= count & ~7;
            count &= 7;
        }
        out.position = position;
        out.bits = bits;
        out.count = count;
        out.write(endOfBlock >>> CODEWORD_SHIFT, endOfBlock & WIDTH_MASK);
    }
}
