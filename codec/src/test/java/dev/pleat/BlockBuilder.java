package dev.pleat;

import java.util.Arrays;
import java.util.BitSet;

/** Writes raw DEFLATE symbol by symbol, legal or not, for streams that no encoder would make. */
final class BlockBuilder {
    /** A complete code over all 19 precode symbols. */
    private static final int[] FULL_PRECODE = {4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 4, 5, 5, 5, 5, 5, 5};

    private final BitSet bits = new BitSet();
    private int size;
    private Code precode;
    private Code literals;
    private Code distances;

    private final class Code {
        private final int[] lengths;
        private final int[] codewords;

        Code(int[] lengths) {
            this.lengths = lengths;
            codewords = Rfc1951.codewords(lengths);
        }

        void write(int symbol) {
            for (int bit = lengths[symbol] - 1; bit >= 0; bit--) {
                bits(codewords[symbol] >>> bit, 1);
            }
        }
    }

    /** Returns {@code count} code lengths, zero but for the given pairs of symbol and length. */
    static int[] lengths(int count, int... pairs) {
        int[] lengths = new int[count];
        for (int i = 0; i < pairs.length; i += 2) {
            lengths[pairs[i]] = pairs[i + 1];
        }
        return lengths;
    }

    BlockBuilder bits(int value, int count) {
        for (int i = 0; i < count; i++) {
            bits.set(size++, (value >>> i & 1) != 0);
        }
        return this;
    }

    BlockBuilder start(boolean last, int type) {
        return bits(last ? 1 : 0, 1).bits(type, 2);
    }

    /** Pads with ones, which a reader must ignore. */
    BlockBuilder stored(boolean last, byte[] data) {
        start(last, Rfc1951.STORED);
        bits(-1, -size & 7).bits(data.length, 16).bits(~data.length, 16);
        for (byte b : data) {
            bits(b, 8);
        }
        return this;
    }

    BlockBuilder fixed(boolean last) {
        return start(last, Rfc1951.FIXED).use(Rfc1951.FIXED_LITERAL_LENGTHS, Rfc1951.FIXED_DISTANCE_LENGTHS);
    }

    BlockBuilder dynamic(boolean last, int[] literalLengths, int[] distanceLengths) {
        return dynamicStart(last, literalLengths.length, distanceLengths.length)
                .codeLengths(literalLengths)
                .codeLengths(distanceLengths)
                .use(literalLengths, distanceLengths);
    }

    /** Stops before the code lengths. */
    BlockBuilder dynamicStart(boolean last, int literalCount, int distanceCount) {
        return dynamicStart(last, literalCount, distanceCount, FULL_PRECODE);
    }

    BlockBuilder dynamicStart(boolean last, int literalCount, int distanceCount, int[] precodeLengths) {
        start(last, Rfc1951.DYNAMIC)
                .bits(literalCount - 257, 5)
                .bits(distanceCount - 1, 5)
                .bits(19 - 4, 4);
        for (int symbol : Rfc1951.PRECODE_ORDER) {
            bits(precodeLengths[symbol], 3);
        }
        precode = new Code(precodeLengths);
        return this;
    }

    BlockBuilder codeLengths(int... lengths) {
        Arrays.stream(lengths).forEach(precode::write);
        return this;
    }

    BlockBuilder repeatLastLength(int count) {
        return codeLengths(16).bits(count - 3, 2);
    }

    BlockBuilder zeroLengths(int count) {
        return count < 11 ? codeLengths(17).bits(count - 3, 3) : codeLengths(18).bits(count - 11, 7);
    }

    BlockBuilder use(int[] literalLengths, int[] distanceLengths) {
        literals = new Code(literalLengths);
        distances = new Code(distanceLengths);
        return this;
    }

    BlockBuilder symbol(int symbol) {
        literals.write(symbol);
        return this;
    }

    BlockBuilder distanceSymbol(int symbol) {
        distances.write(symbol);
        return this;
    }

    BlockBuilder text(String text) {
        text.chars().forEach(literals::write);
        return this;
    }

    BlockBuilder match(int length, int distance) {
        int symbol = Rfc1951.LAST_LENGTH_SYMBOL;
        while (Rfc1951.lengthBase(symbol) > length) {
            symbol--;
        }
        symbol(symbol).bits(length - Rfc1951.lengthBase(symbol), Rfc1951.lengthExtraBits(symbol));
        symbol = Rfc1951.DISTANCE_SYMBOLS - 1;
        while (Rfc1951.distanceBase(symbol) > distance) {
            symbol--;
        }
        return distanceSymbol(symbol).bits(distance - Rfc1951.distanceBase(symbol), Rfc1951.distanceExtraBits(symbol));
    }

    BlockBuilder end() {
        return symbol(Rfc1951.END_OF_BLOCK);
    }

    byte[] bytes() {
        return Arrays.copyOf(bits.toByteArray(), (size + 7) / 8);
    }
}
