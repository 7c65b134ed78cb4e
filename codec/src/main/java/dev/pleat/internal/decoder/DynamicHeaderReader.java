package dev.pleat.internal.decoder;

import static dev.pleat.CorruptDataException.Reason.BAD_HUFFMAN_CODE;
import static dev.pleat.internal.BlockFormat.MAX_PRECODE_LENGTH;
import static dev.pleat.internal.BlockFormat.PRECODE_LENGTH_BITS;
import static dev.pleat.internal.BlockFormat.PRECODE_SYMBOLS;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.Alphabet;
import dev.pleat.internal.BlockFormat;
import dev.pleat.internal.huffman.Entry;
import dev.pleat.internal.huffman.TableBuilder;
import java.util.Arrays;

/** Reads the codes that open a dynamic block and builds their tables. It can stop and resume at any byte. */
final class DynamicHeaderReader {
    /** A run's entry holds the shortest count of its kind, and a run of zeros has this added to tell it apart. */
    private static final int OF_ZEROS = 256;

    private static final int MAX_PRECODE_ITEM_BITS =
            MAX_PRECODE_LENGTH + BlockFormat.precodeExtraBits(BlockFormat.LONG_ZERO_RUN);
    private static final int[] PRECODE_MEANINGS = precodeMeanings();

    private enum Step {
        COUNTS,
        PRECODE,
        LENGTHS
    }

    private final int[] tables = new int[CodeTables.SIZE];
    private final int[] precodeTable = new int[1 << MAX_PRECODE_LENGTH];
    private final byte[] precodeLengths = new byte[PRECODE_SYMBOLS];
    private final TableBuilder precode = new TableBuilder(PRECODE_MEANINGS, MAX_PRECODE_LENGTH);
    private final TableBuilder litlens = CodeTables.newLitlenBuilder();
    private final TableBuilder distances = CodeTables.newDistanceBuilder();

    private Step step = Step.COUNTS;
    private int litlenCount;
    private int distanceCount;
    private int precodeCount;
    private int lengthsRead;
    private int previousLength;
    private boolean canEndBlock;

    void start() {
        step = Step.COUNTS;
    }

    /** Returns whether the header is whole. If not, more input is needed. */
    boolean read(BitReader in) {
        return (step != Step.COUNTS || readCounts(in)) && (step != Step.PRECODE || readPrecode(in)) && readLengths(in);
    }

    /** The {@link CodeTables} of the last whole header. */
    int[] tables() {
        return tables;
    }

    private boolean readCounts(BitReader in) {
        if (!in.has(BlockFormat.CODE_COUNTS_BITS)) {
            return false;
        }
        litlenCount = BlockFormat.MIN_LITLEN_CODES + in.take(5);
        distanceCount = BlockFormat.MIN_DISTANCE_CODES + in.take(5);
        precodeCount = BlockFormat.MIN_PRECODE_CODES + in.take(4);
        if (litlenCount > Alphabet.LITLEN_SYMBOLS || distanceCount > Alphabet.DISTANCE_SYMBOLS) {
            throw in.corrupt(
                    BAD_HUFFMAN_CODE,
                    "a block has " + litlenCount + " literal/length and " + distanceCount
                            + " distance symbols, expected at most 286 and 30");
        }
        Arrays.fill(precodeLengths, (byte) 0);
        lengthsRead = 0;
        step = Step.PRECODE;
        return true;
    }

    private boolean readPrecode(BitReader in) {
        for (; lengthsRead < precodeCount; lengthsRead++) {
            if (!in.has(PRECODE_LENGTH_BITS)) {
                return false;
            }
            precodeLengths[BlockFormat.PRECODE_ORDER[lengthsRead]] = (byte) in.take(PRECODE_LENGTH_BITS);
        }
        precode.clear();
        for (int symbol = 0; symbol < PRECODE_SYMBOLS; symbol++) {
            precode.add(symbol, precodeLengths[symbol]);
        }
        if (!precode.isComplete()) {
            throw unusable(in, precode, "code-length");
        }
        precode.build(precodeTable, 0);
        litlens.clear();
        distances.clear();
        canEndBlock = false;
        lengthsRead = 0;
        step = Step.LENGTHS;
        return true;
    }

    /** The two codes' lengths are one sequence, so a run may cross from the first into the second. */
    private boolean readLengths(BitReader in) {
        while (lengthsRead < litlenCount + distanceCount) {
            if (in.count < MAX_PRECODE_ITEM_BITS) {
                in.refill();
            }
            int entry = precodeTable[in.peek(MAX_PRECODE_LENGTH)];
            if (Entry.totalBits(entry) > in.count) {
                return false;
            }
            if (Entry.isLiteral(entry)) {
                previousLength = Entry.literalByte(entry);
                addLength(previousLength);
            } else {
                addRun(in, Entry.value(entry, in.bits));
            }
            in.skip(Entry.totalBits(entry));
        }
        if (!canEndBlock) {
            throw in.corrupt(BAD_HUFFMAN_CODE, "a block has no codeword for its own end");
        }
        check(in, litlens, "literal/length");
        check(in, distances, "distance");
        tables[CodeTables.LITLEN_MASK] = litlens.buildSmallest(tables, CodeTables.LITLEN_ROOT);
        distances.build(tables, CodeTables.DISTANCE_ROOT);
        return true;
    }

    private void addRun(BitReader in, int value) {
        int run = value & (OF_ZEROS - 1);
        if (run > litlenCount + distanceCount - lengthsRead) {
            throw in.corrupt(BAD_HUFFMAN_CODE, "a run of code lengths goes past the last symbol");
        }
        if (value >= OF_ZEROS) {
            previousLength = 0;
            lengthsRead += run;
        } else if (lengthsRead == 0) {
            throw in.corrupt(BAD_HUFFMAN_CODE, "a block repeats a code length before giving one");
        } else {
            for (int i = 0; i < run; i++) {
                addLength(previousLength);
            }
        }
    }

    private void addLength(int length) {
        int index = lengthsRead++;
        if (index >= litlenCount) {
            distances.add(index - litlenCount, length);
            return;
        }
        litlens.add(index, length);
        if (index == Alphabet.END_OF_BLOCK) {
            canEndBlock = length != 0;
        }
    }

    private static void check(BitReader in, TableBuilder code, String name) {
        if (!code.isComplete() && !code.isTrivial()) {
            throw unusable(in, code, name);
        }
    }

    private static CorruptDataException unusable(BitReader in, TableBuilder code, String name) {
        String fault = code.isOversubscribed() ? "has more codewords than fit" : "is incomplete";
        return in.corrupt(BAD_HUFFMAN_CODE, "a block's " + name + " code " + fault);
    }

    private static int[] precodeMeanings() {
        int[] meanings = new int[PRECODE_SYMBOLS];
        for (int symbol = 0; symbol < PRECODE_SYMBOLS; symbol++) {
            int kind = symbol == BlockFormat.REPEAT_PREVIOUS ? 0 : OF_ZEROS;
            meanings[symbol] = symbol < BlockFormat.REPEAT_PREVIOUS
                    ? Entry.literal(symbol)
                    : Entry.range(kind + BlockFormat.shortestRun(symbol), BlockFormat.precodeExtraBits(symbol));
        }
        return meanings;
    }
}
