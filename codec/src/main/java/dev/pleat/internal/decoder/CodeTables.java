package dev.pleat.internal.decoder;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.BlockFormat;
import dev.pleat.internal.huffman.Entry;
import dev.pleat.internal.huffman.TableBuilder;
import java.util.Arrays;

/** A block's two decoding tables. They share one array, which saves the fast loop two registers. */
final class CodeTables {
    /** With these, nearly every codeword takes one look-up, and both roots together fill 9 KiB of cache. */
    static final int LITLEN_BITS = 11;

    static final int DISTANCE_BITS = 8;

    static final int LITLEN_ROOT = 0;
    static final int DISTANCE_ROOT = TableBuilder.maxSize(Alphabet.LITLEN_SYMBOLS, LITLEN_BITS);

    /** The last slot holds the mask of the first root, which in a short block is smaller than it may be. */
    static final int LITLEN_MASK = DISTANCE_ROOT + TableBuilder.maxSize(Alphabet.DISTANCE_SYMBOLS, DISTANCE_BITS);

    static final int SIZE = LITLEN_MASK + 1;

    private static final int[] LITLEN_MEANINGS = litlenMeanings();
    private static final int[] DISTANCE_MEANINGS = distanceMeanings();

    static final int[] FIXED = new int[SIZE];

    static {
        buildFixed(newLitlenBuilder(), BlockFormat.FIXED_LITLEN_LENGTHS, LITLEN_ROOT);
        buildFixed(newDistanceBuilder(), BlockFormat.FIXED_DISTANCE_LENGTHS, DISTANCE_ROOT);
        FIXED[LITLEN_MASK] = (1 << LITLEN_BITS) - 1;
    }

    private CodeTables() {}

    static TableBuilder newLitlenBuilder() {
        return new TableBuilder(LITLEN_MEANINGS, LITLEN_BITS);
    }

    static TableBuilder newDistanceBuilder() {
        return new TableBuilder(DISTANCE_MEANINGS, DISTANCE_BITS);
    }

    static int litlenRootEntry(int[] tables, int mask, long bits) {
        return tables[LITLEN_ROOT + ((int) bits & mask)];
    }

    /** The entry of the next literal or length, from a subtable if need be. */
    static int litlenEntry(int[] tables, long bits) {
        return Entry.resolve(tables, litlenRootEntry(tables, tables[LITLEN_MASK], bits), bits, LITLEN_BITS);
    }

    static int distanceRootEntry(int[] tables, long bits) {
        return tables[DISTANCE_ROOT + ((int) bits & (1 << DISTANCE_BITS) - 1)];
    }

    private static void buildFixed(TableBuilder builder, byte[] lengths, int root) {
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            builder.add(symbol, lengths[symbol]);
        }
        builder.build(FIXED, root);
    }

    private static int[] litlenMeanings() {
        int[] meanings = new int[BlockFormat.FIXED_LITLEN_LENGTHS.length];
        Arrays.fill(meanings, Entry.INVALID);
        for (int symbol = 0; symbol < Alphabet.END_OF_BLOCK; symbol++) {
            meanings[symbol] = Entry.literal(symbol);
        }
        meanings[Alphabet.END_OF_BLOCK] = Entry.END_OF_BLOCK;
        for (int symbol = Alphabet.FIRST_LENGTH_SYMBOL; symbol < Alphabet.LITLEN_SYMBOLS; symbol++) {
            meanings[symbol] = Entry.range(Alphabet.lengthBase(symbol), Alphabet.lengthExtraBits(symbol));
        }
        return meanings;
    }

    private static int[] distanceMeanings() {
        int[] meanings = new int[BlockFormat.FIXED_DISTANCE_LENGTHS.length];
        Arrays.fill(meanings, Entry.INVALID);
        for (int symbol = 0; symbol < Alphabet.DISTANCE_SYMBOLS; symbol++) {
            meanings[symbol] = Entry.range(Alphabet.distanceBase(symbol), Alphabet.distanceExtraBits(symbol));
        }
        return meanings;
    }
}
