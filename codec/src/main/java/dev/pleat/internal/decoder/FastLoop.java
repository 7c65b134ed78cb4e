package dev.pleat.internal.decoder;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Words;
import dev.pleat.internal.huffman.Entry;

/**
 * Decodes tokens while both buffers have so much left that no single token can run out of either. It never throws: at
 * the end of a block and at anything invalid it stops before the token, for the {@link TokenDecoder} to deal with.
 *
 * <p>Its speed is set by the chain from one table look-up to the next, so that chain must stay in registers, of which x86
 * has few. That is why the input's state is one number, the index of the next bit, and why the loop has one back edge. An
 * {@link Entry} has its bit count in its low bits, and a shift uses only those, so the loop shifts by whole entries.
 */
final class FastLoop {
    /** The last word that a pass loads starts after two literals and a length, at most 46 bits on. */
    static final int INPUT_MARGIN = 46 / Byte.SIZE + Long.BYTES;

    /** Two literals, the longest match, and the two words that its copy may overshoot. */
    private static final int OUTPUT_MARGIN = 2 + Alphabet.MAX_MATCH + 2 * Long.BYTES;

    private FastLoop() {}

    static boolean canRun(BitReader reader, Output output) {
        return reader.remaining() >= INPUT_MARGIN
                && output.end - output.position >= OUTPUT_MARGIN
                && reader.isInRange();
    }

    /** Returns 57 bits or more from a bit's index. They cover three literals, or nearly any match, and the next look-up. */
    static long bitsAt(byte[] in, long bit) {
        return Words.getLong(in, (int) (bit >>> 3)) >>> (bit & 7);
    }

    @SuppressWarnings("LabelledBreakTarget") // A continue would be a second back edge.
    static void run(int[] tables, BitReader reader, Output output) {
        long inLimit = (long) Byte.SIZE * (reader.end - INPUT_MARGIN);
        int outLimit = output.end - OUTPUT_MARGIN;
        long inNext = reader.bitIndex();
        int mask = tables[CodeTables.LITLEN_MASK];
        byte[] in = reader.bytes;
        byte[] out = output.bytes;
        int outNext = output.position;
        int historyStart = output.historyStart;
        // These write only scratch. They let the JIT work out the array's limits here, and not again in each pass.
        Words.putLong(out, outNext, 0);
        out[outNext] = 0;
        int entry = CodeTables.litlenRootEntry(tables, mask, bitsAt(in, inNext));
        while (inNext <= inLimit && outNext <= outLimit) {
            pass:
            {
                long bits = bitsAt(in, inNext);
                if (Entry.isLiteral(entry)) {
                    out[outNext++] = Entry.literalByte(entry);
                    bits >>>= entry;
                    inNext += Entry.totalBits(entry);
                    entry = CodeTables.litlenRootEntry(tables, mask, bits);
                    if (Entry.isLiteral(entry)) {
                        out[outNext++] = Entry.literalByte(entry);
                        bits >>>= entry;
                        inNext += Entry.totalBits(entry);
                        entry = CodeTables.litlenRootEntry(tables, mask, bits);
                        if (Entry.isLiteral(entry)) {
                            out[outNext++] = Entry.literalByte(entry);
                            bits >>>= entry;
                            inNext += Entry.totalBits(entry);
                            entry = CodeTables.litlenRootEntry(tables, mask, bits);
                            break pass;
                        }
                    }
                    bits = bitsAt(in, inNext);
                }
                // A codeword too long for the root table, the end of the block, or no codeword at all.
                if (Entry.isRare(entry)) {
                    entry = Entry.resolve(tables, entry, bits, CodeTables.LITLEN_BITS);
                    if (Entry.isRare(entry)) {
                        break;
                    }
                    if (Entry.isLiteral(entry)) {
                        break pass;
                    }
                }
                int length = Entry.value(entry, bits);
                bits >>>= entry;
                int distanceEntry = CodeTables.distanceRootEntry(tables, bits);
                if (Entry.isRare(distanceEntry)) {
                    // A long codeword here too could leave less than the next look-up needs.
                    bits = bitsAt(in, inNext + Entry.totalBits(entry));
                    distanceEntry = Entry.resolve(tables, distanceEntry, bits, CodeTables.DISTANCE_BITS);
                    if (Entry.isRare(distanceEntry)) {
                        break;
                    }
                }
                int distance = Entry.value(distanceEntry, bits);
                int source = outNext - distance;
                if (source < historyStart) {
                    break;
                }
                inNext += Entry.totalBits(entry + distanceEntry);
                // Looked up before the copy, so that the two overlap.
                entry = CodeTables.litlenRootEntry(tables, mask, bits >>> distanceEntry);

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
        }
        reader.moveTo(inNext);
        output.position = outNext;
    }
}
