package dev.pleat.internal.decoder;

import static dev.pleat.internal.decoder.BitReader.REFILLED_BITS;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Words;
import dev.pleat.internal.decoder.WideDecoder.Result;
import dev.pleat.internal.huffman.Entry;

/**
 * The {@link FastLoop} for a {@link WideDecoder}'s symbols of two bytes. It needs no test of distances, since a whole
 * window always comes before its output.
 */
final class WideLoop {
    private static final int INPUT_MARGIN = 2 * Long.BYTES;

    /** Two literals, the longest match, and the four words that its copy may overshoot. */
    private static final int OUTPUT_MARGIN = Character.BYTES * (2 + Alphabet.MAX_MATCH) + 4 * Long.BYTES;

    private WideLoop() {}

    /** Decodes the tokens of a block, and its end. */
    static Result run(int[] tables, BitReader reader, Output output) {
        if (!decodeTokens(tables, reader, output)) {
            return Result.CUT;
        }
        long bits = reader.bits;
        int entry = Entry.resolve(tables, CodeTables.litlenRootEntry(tables, bits), bits, CodeTables.LITLEN_BITS);
        if (!Entry.isEndOfBlock(entry)) {
            return Result.INVALID;
        }
        reader.skip(Entry.totalBits(entry));
        return Result.BLOCK;
    }

    /** Stops before the end of the block or anything invalid. Returns false if it came to a margin first. */
    private static boolean decodeTokens(int[] tables, BitReader reader, Output output) {
        int inLimit = reader.end - INPUT_MARGIN;
        int outLimit = output.end - OUTPUT_MARGIN;
        reader.refill();
        byte[] in = reader.bytes;
        byte[] out = output.bytes;
        int inNext = reader.position;
        int outNext = output.position;
        long bits = reader.bits;
        int count = reader.count;
        int entry = CodeTables.litlenRootEntry(tables, bits);
        while (true) {
            if (inNext > inLimit || outNext > outLimit) {
                return false;
            }
            bits |= Words.getLong(in, inNext) << count;
            inNext += (~count >>> 3) & 7;
            count |= REFILLED_BITS;
            if (Entry.isLiteral(entry)) {
                Words.putChar(out, outNext, Entry.literalSymbol(entry));
                outNext += 2;
                bits >>>= entry;
                count -= entry;
                entry = CodeTables.litlenRootEntry(tables, bits);
                if (Entry.isLiteral(entry)) {
                    Words.putChar(out, outNext, Entry.literalSymbol(entry));
                    outNext += 2;
                    bits >>>= entry;
                    count -= entry;
                    entry = CodeTables.litlenRootEntry(tables, bits);
                    if (Entry.isLiteral(entry)) {
                        Words.putChar(out, outNext, Entry.literalSymbol(entry));
                        outNext += 2;
                        bits >>>= entry;
                        count -= entry;
                        entry = CodeTables.litlenRootEntry(tables, bits);
                        continue;
                    }
                }
                bits |= Words.getLong(in, inNext) << count;
                inNext += (~count >>> 3) & 7;
                count |= REFILLED_BITS;
            }
            if (Entry.isRare(entry)) {
                entry = Entry.resolve(tables, entry, bits, CodeTables.LITLEN_BITS);
                if (Entry.isRare(entry)) {
                    break;
                }
                if (Entry.isLiteral(entry)) {
                    continue;
                }
            }
            int length = 2 * Entry.value(entry, bits);
            long distanceBits = bits >>> entry;
            int distanceEntry = CodeTables.distanceRootEntry(tables, distanceBits);
            if (Entry.isRare(distanceEntry)) {
                distanceEntry = Entry.resolve(tables, distanceEntry, distanceBits, CodeTables.DISTANCE_BITS);
                if (Entry.isRare(distanceEntry)) {
                    break;
                }
            }
            int distance = 2 * Entry.value(distanceEntry, distanceBits);
            int source = outNext - distance;
            bits = distanceBits >>> distanceEntry;
            count -= entry + distanceEntry;
            entry = CodeTables.litlenRootEntry(tables, bits);
            if (distance >= Long.BYTES) {
                int i = 0;
                do {
                    Words.putLong(out, outNext + i, Words.getLong(out, source + i));
                    Words.putLong(out, outNext + i + 8, Words.getLong(out, source + i + 8));
                    Words.putLong(out, outNext + i + 16, Words.getLong(out, source + i + 16));
                    Words.putLong(out, outNext + i + 24, Words.getLong(out, source + i + 24));
                    i += 32;
                } while (i < length);
            } else {
                MatchCopy.exact(out, outNext, distance, length);
            }
            outNext += length;
        }
        reader.position = inNext;
        reader.bits = bits;
        reader.count = count & 63;
        output.position = outNext;
        return true;
    }
}
