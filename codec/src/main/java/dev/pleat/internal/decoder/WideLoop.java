package dev.pleat.internal.decoder;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Words;
import dev.pleat.internal.decoder.WideDecoder.Result;
import dev.pleat.internal.huffman.Entry;

/**
 * The {@link FastLoop} for a {@link WideDecoder}'s symbols of two bytes. It needs no test of distances, since a whole
 * window always comes before its output.
 */
final class WideLoop {
    /** Two literals, the longest match, and the four words that its copy may overshoot. */
    private static final int OUTPUT_MARGIN = Character.BYTES * (2 + Alphabet.MAX_MATCH) + 4 * Long.BYTES;

    private WideLoop() {}

    /** Decodes the tokens of a block, and its end. */
    static Result run(int[] tables, BitReader reader, Output output) {
        if (hasRoom(reader, output)) {
            decodeTokens(tables, reader, output);
        }
        if (!hasRoom(reader, output)) {
            return Result.CUT;
        }
        reader.refill();
        long bits = reader.bits;
        int entry = CodeTables.litlenEntry(tables, bits);
        if (!Entry.isEndOfBlock(entry)) {
            return Result.INVALID;
        }
        reader.skip(Entry.totalBits(entry));
        return Result.BLOCK;
    }

    private static boolean hasRoom(BitReader reader, Output output) {
        return reader.remaining() >= FastLoop.INPUT_MARGIN && output.end - output.position >= OUTPUT_MARGIN;
    }

    /** Stops at a margin, and before the end of the block or anything invalid. */
    @SuppressWarnings("LabelledBreakTarget") // A continue would be a second back edge.
    private static void decodeTokens(int[] tables, BitReader reader, Output output) {
        long inLimit = (long) Byte.SIZE * (reader.end - FastLoop.INPUT_MARGIN);
        int outLimit = output.end - OUTPUT_MARGIN;
        long inNext = reader.bitIndex();
        int mask = tables[CodeTables.LITLEN_MASK];
        byte[] in = reader.bytes;
        byte[] out = output.bytes;
        int outNext = output.position;
        Words.putLong(out, outNext, 0);
        Words.putChar(out, outNext, (char) 0);
        int entry = CodeTables.litlenRootEntry(tables, mask, FastLoop.bitsAt(in, inNext));
        while (inNext <= inLimit && outNext <= outLimit) {
            pass:
            {
                long bits = FastLoop.bitsAt(in, inNext);
                if (Entry.isLiteral(entry)) {
                    Words.putChar(out, outNext, Entry.literalSymbol(entry));
                    outNext += 2;
                    bits >>>= entry;
                    inNext += Entry.totalBits(entry);
                    entry = CodeTables.litlenRootEntry(tables, mask, bits);
                    if (Entry.isLiteral(entry)) {
                        Words.putChar(out, outNext, Entry.literalSymbol(entry));
                        outNext += 2;
                        bits >>>= entry;
                        inNext += Entry.totalBits(entry);
                        entry = CodeTables.litlenRootEntry(tables, mask, bits);
                        if (Entry.isLiteral(entry)) {
                            Words.putChar(out, outNext, Entry.literalSymbol(entry));
                            outNext += 2;
                            bits >>>= entry;
                            inNext += Entry.totalBits(entry);
                            entry = CodeTables.litlenRootEntry(tables, mask, bits);
                            break pass;
                        }
                    }
                    bits = FastLoop.bitsAt(in, inNext);
                }
                if (Entry.isRare(entry)) {
                    entry = Entry.resolve(tables, entry, bits, CodeTables.LITLEN_BITS);
                    if (Entry.isRare(entry)) {
                        break;
                    }
                    if (Entry.isLiteral(entry)) {
                        break pass;
                    }
                }
                int length = 2 * Entry.value(entry, bits);
                bits >>>= entry;
                int distanceEntry = CodeTables.distanceRootEntry(tables, bits);
                if (Entry.isRare(distanceEntry)) {
                    bits = FastLoop.bitsAt(in, inNext + Entry.totalBits(entry));
                    distanceEntry = Entry.resolve(tables, distanceEntry, bits, CodeTables.DISTANCE_BITS);
                    if (Entry.isRare(distanceEntry)) {
                        break;
                    }
                }
                int distance = 2 * Entry.value(distanceEntry, bits);
                int source = outNext - distance;
                inNext += Entry.totalBits(entry + distanceEntry);
                entry = CodeTables.litlenRootEntry(tables, mask, bits >>> distanceEntry);
                if (distance >= Long.BYTES) {
                    Words.putLong(out, outNext, Words.getLong(out, source));
                    Words.putLong(out, outNext + 8, Words.getLong(out, source + 8));
                    Words.putLong(out, outNext + 16, Words.getLong(out, source + 16));
                    Words.putLong(out, outNext + 24, Words.getLong(out, source + 24));
                    if (length > 32) {
                        MatchCopy.exact(out, outNext + 32, distance, length - 32);
                    }
                } else {
                    MatchCopy.exact(out, outNext, distance, length);
                }
                outNext += length;
            }
        }
        reader.moveTo(inNext);
        output.position = outNext;
    }
}
