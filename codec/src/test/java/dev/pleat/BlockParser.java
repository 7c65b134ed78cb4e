package dev.pleat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Takes valid raw DEFLATE apart, a bit at a time, to show what an encoder chose. */
final class BlockParser {
    private final byte[] input;
    private int position;

    static final class Block {
        final List<Code> codes = new ArrayList<>();
        int type;
        int startBit;
        int bits;
        int extraBits;
        int outputLength;
        int maxDistance;
    }

    /** A Huffman code, and how often its block used each symbol. */
    static final class Code {
        final int[] lengths;
        final int[] uses;
        final int maxLength;

        /** Symbol plus one, indexed by the codeword with a 1 bit put before it. */
        private final short[] symbols;

        Code(int[] lengths, int maxLength) {
            this.lengths = lengths;
            this.maxLength = maxLength;
            uses = new int[lengths.length];
            symbols = new short[2 << Arrays.stream(lengths).max().orElseThrow()];
            int[] codewords = Rfc1951.codewords(lengths);
            for (int symbol = 0; symbol < lengths.length; symbol++) {
                symbols[1 << lengths[symbol] | codewords[symbol]] = (short) (symbol + 1);
            }
        }

        /** Returns the bits that the used symbols would take with these lengths. */
        long cost(int[] otherLengths) {
            return IntStream.range(0, uses.length)
                    .mapToLong(symbol -> (long) uses[symbol] * otherLengths[symbol])
                    .sum();
        }
    }

    private BlockParser(byte[] input) {
        this.input = input;
    }

    /** A block's codes are its literal code, its distance code and, if it is dynamic, its precode. */
    static List<Block> parse(byte[] raw) {
        var parser = new BlockParser(raw);
        List<Block> blocks = new ArrayList<>();
        for (boolean last = false; !last; ) {
            var block = new Block();
            block.startBit = parser.position;
            last = parser.bits(1) == 1;
            parser.readBlock(block);
            block.bits = parser.position - block.startBit;
            blocks.add(block);
        }
        return blocks;
    }

    private void readBlock(Block block) {
        block.type = bits(2);
        if (block.type == Rfc1951.STORED) {
            position += -position & 7;
            block.outputLength = bits(16);
            position += 16 + 8 * block.outputLength;
            return;
        }
        if (block.type == Rfc1951.FIXED) {
            addCodes(block, Rfc1951.FIXED_LITERAL_LENGTHS, Rfc1951.FIXED_DISTANCE_LENGTHS);
        } else {
            readCodes(block);
        }
        readSymbols(block);
    }

    private void readCodes(Block block) {
        int literalCount = 257 + bits(5);
        int[] lengths = new int[literalCount + 1 + bits(5)];
        int[] precodeLengths = new int[19];
        for (int i = 0, count = 4 + bits(4); i < count; i++) {
            precodeLengths[Rfc1951.PRECODE_ORDER[i]] = bits(3);
        }
        var precode = new Code(precodeLengths, 7);
        for (int at = 0; at < lengths.length; ) {
            int symbol = symbol(precode);
            int count =
                    switch (symbol) {
                        case 16 -> 3 + bits(2);
                        case 17 -> 3 + bits(3);
                        case 18 -> 11 + bits(7);
                        default -> 1;
                    };
            Arrays.fill(lengths, at, at + count, symbol < 16 ? symbol : symbol == 16 ? lengths[at - 1] : 0);
            at += count;
        }
        addCodes(
                block, Arrays.copyOf(lengths, literalCount), Arrays.copyOfRange(lengths, literalCount, lengths.length));
        block.codes.add(precode);
    }

    private static void addCodes(Block block, int[] literalLengths, int[] distanceLengths) {
        block.codes.add(new Code(literalLengths, Rfc1951.MAX_CODE_LENGTH));
        block.codes.add(new Code(distanceLengths, Rfc1951.MAX_CODE_LENGTH));
    }

    private void readSymbols(Block block) {
        for (int symbol; (symbol = symbol(block.codes.get(0))) != Rfc1951.END_OF_BLOCK; ) {
            if (symbol < Rfc1951.END_OF_BLOCK) {
                block.outputLength++;
                continue;
            }
            block.outputLength += Rfc1951.lengthBase(symbol) + bits(Rfc1951.lengthExtraBits(symbol));
            int slot = symbol(block.codes.get(1));
            int distance = Rfc1951.distanceBase(slot) + bits(Rfc1951.distanceExtraBits(slot));
            block.maxDistance = Math.max(block.maxDistance, distance);
            block.extraBits += Rfc1951.lengthExtraBits(symbol) + Rfc1951.distanceExtraBits(slot);
        }
    }

    private int symbol(Code code) {
        int path = 1;
        do {
            path = path << 1 | bits(1);
        } while (code.symbols[path] == 0);
        int symbol = code.symbols[path] - 1;
        code.uses[symbol]++;
        return symbol;
    }

    private int bits(int count) {
        int value = 0;
        for (int i = 0; i < count; i++, position++) {
            value |= (input[position / 8] >> position % 8 & 1) << i;
        }
        return value;
    }
}
