package dev.pleat.internal.decoder;

import static dev.pleat.internal.decoder.BitReader.REFILLED_BITS;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Words;
import dev.pleat.internal.huffman.Entry;

/**
 * Decodes tokens while both buffers have so much left that no single token can run out of either. It never throws: at
 * the end of a block and at anything invalid it stops before the token, for the {@link TokenDecoder} to deal with.
 *
 * <p>An {@link Entry} has its bit count in its low six bits, and a shift uses only those. So the loop shifts by whole
 * entries and subtracts them from {@code count}, of which likewise only the low six bits mean anything.
 */
final class FastLoop {
    /** One pass refills twice at most. The first refill moves on by less than a word, and the second loads one. */
    private static final int INPUT_MARGIN = 2 * Long.BYTES;

    /** Two literals, the longest match, and the two words that its copy may overshoot. */
    private static final int OUTPUT_MARGIN = 2 + Alphabet.MAX_MATCH + 2 * Long.BYTES;

    private FastLoop() {}

    static void run(int[] tables, BitReader reader, Output output) {
        int inLimit = reader.end - INPUT_MARGIN;
        int outLimit = output.end - OUTPUT_MARGIN;
        if (reader.position > inLimit || output.position > outLimit) {
            return;
        }
        reader.refill();
        byte[] in = reader.bytes;
        byte[] out = output.bytes;
        int inNext = reader.position;
        int outNext = output.position;
        int historyStart = output.historyStart;
        long bits = reader.bits;
        int count = reader.count;
        int entry = CodeTables.litlenRootEntry(tables, bits);
        while (inNext <= inLimit && outNext <= outLimit) {
            // Tops the buffer up to 56 bits or more, without a branch. That covers three literals, or any match.
            bits |= Words.getLong(in, inNext) << count;
            inNext += (~count >>> 3) & 7;
            count |= REFILLED_BITS;
            if (Entry.isLiteral(entry)) {
                out[outNext++] = Entry.literalByte(entry);
                bits >>>= entry;
                count -= entry;
                entry = CodeTables.litlenRootEntry(tables, bits);
                if (Entry.isLiteral(entry)) {
                    out[outNext++] = Entry.literalByte(entry);
                    bits >>>= entry;
                    count -= entry;
                    entry = CodeTables.litlenRootEntry(tables, bits);
                    if (Entry.isLiteral(entry)) {
                        out[outNext++] = Entry.literalByte(entry);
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
            // A codeword too long for the root table, the end of the block, or no codeword at all.
            if (Entry.isRare(entry)) {
                entry = Entry.resolve(tables, entry, bits, CodeTables.LITLEN_BITS);
                if (Entry.isRare(entry)) {
                    break;
                }
                if (Entry.isLiteral(entry)) {
                    continue;
                }
            }
            int length = Entry.value(entry, bits);
            long distanceBits = bits >>> entry;
            int distanceEntry = CodeTables.distanceRootEntry(tables, distanceBits);
            if (Entry.isRare(distanceEntry)) {
                distanceEntry = Entry.resolve(tables, distanceEntry, distanceBits, CodeTables.DISTANCE_BITS);
                if (Entry.isRare(distanceEntry)) {
                    break;
                }
            }
            int distance = Entry.value(distanceEntry, distanceBits);
            int source = outNext - distance;
            if (source < historyStart) {
                break;
            }
            bits = distanceBits >>> distanceEntry;
            count -= entry + distanceEntry;
            // Looked up before the copy, so that the two overlap. A refill leaves all 64 bits valid, whatever
            // the count says, and a match takes 48 at most.
            entry = CodeTables.litlenRootEntry(tables, bits);

            // A word at a time is right as long as each word read has been written already.
            if (distance >= Long.BYTES) {
                Words.putLong(out, outNext, Words.getLong(out, source));
                Words.putLong(out, outNext + 8, Words.getLong(out, source + 8));
                if (length > 16) {
                    int i = 16;
                    do {
                        Words.putLong(out, outNext + i, Words.getLong(out, source + i));
                        Words.putLong(out, outNext + i + 8, Words.getLong(out, source + i + 8));
                        i += 16;
                    } while (i < length);
                }
            } else {
                MatchCopy.exact(out, outNext, distance, length);
            }
            outNext += length;
        }
        reader.position = inNext;
        reader.bits = bits;
        reader.count = count & 63;
        output.position = outNext;
    }
}
