package dev.pleat.internal.deflate;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Words;
import dev.pleat.internal.huffman.Entry;

/**
 * Decodes tokens while both buffers have so much left that no single token can run out of either. It never throws: at
 * the end of a block and at anything invalid it stops before the token, for the {@link TokenDecoder} to deal with.
 *
 * <p>Its place in the input is one number, in bits. A refill is then a single load from there, with no buffer to top up,
 * which leaves the JIT fewer values to keep in registers. An {@link Entry} has its bit count in its low six bits, and a
 * shift uses only those, so the loop shifts by whole entries.
 */
final class FastLoop {
    /** A word that starts inside a byte has at least this many bits to give. */
    private static final int LOADED_BITS = Long.SIZE - 7;

    /** One pass loads twice at most, and the second load is less than a word after the first. */
    private static final int INPUT_MARGIN = 2 * Long.BYTES;

    /** Three literals, the longest match, and the two words that its copy may overshoot. */
    private static final int OUTPUT_MARGIN = 3 + Alphabet.MAX_MATCH + 2 * Long.BYTES;

    private FastLoop() {}

    static void run(int[] tables, BitReader reader, Output output) {
        long inLimit = ((long) reader.end - INPUT_MARGIN) * Byte.SIZE;
        int outLimit = output.end - OUTPUT_MARGIN;
        long at = reader.bitIndex();
        int outNext = output.position;
        if ((at | (inLimit - at) | ((long) outLimit - outNext)) < 0) {
            return;
        }
        byte[] in = reader.bytes;
        byte[] out = output.bytes;
        int historyStart = output.historyStart;
        long bits = load(in, at);
        // One test for both ends. Were they two, the JIT would throw its code away when the second first came true.
        while (((inLimit - at) | (outLimit - outNext)) >= 0) {
            // Every pass leaves enough bits for this look-up, so that it need not wait for the load.
            int entry = CodeTables.litlenRootEntry(tables, bits);
            bits = load(in, at);
            // Written out, so that each literal of a run has a branch of its own to predict. Four take 44 bits at most.
            if (Entry.isLiteral(entry)) {
                out[outNext++] = Entry.literalByte(entry);
                bits >>>= entry;
                at += Entry.totalBits(entry);
                entry = CodeTables.litlenRootEntry(tables, bits);
                if (Entry.isLiteral(entry)) {
                    out[outNext++] = Entry.literalByte(entry);
                    bits >>>= entry;
                    at += Entry.totalBits(entry);
                    entry = CodeTables.litlenRootEntry(tables, bits);
                    if (Entry.isLiteral(entry)) {
                        out[outNext++] = Entry.literalByte(entry);
                        bits >>>= entry;
                        at += Entry.totalBits(entry);
                        entry = CodeTables.litlenRootEntry(tables, bits);
                        if (Entry.isLiteral(entry)) {
                            out[outNext++] = Entry.literalByte(entry);
                            bits >>>= entry;
                            at += Entry.totalBits(entry);
                            continue;
                        }
                    }
                }
                bits = load(in, at);
            }
            // A codeword too long for the root table, the end of the block, or no codeword at all.
            if (Entry.isRare(entry)) {
                entry = Entry.resolve(tables, entry, bits, CodeTables.LITLEN_BITS);
                if (Entry.isRare(entry)) {
                    break;
                }
                if (Entry.isLiteral(entry)) {
                    out[outNext++] = Entry.literalByte(entry);
                    bits >>>= entry;
                    at += Entry.totalBits(entry);
                    continue;
                }
            }
            long distanceBits = bits >>> entry;
            int distanceEntry = CodeTables.distanceRootEntry(tables, distanceBits);
            int length = Entry.value(entry, bits);
            if (Entry.isRare(distanceEntry)) {
                distanceEntry = Entry.resolve(tables, distanceEntry, distanceBits, CodeTables.DISTANCE_BITS);
                // With a distance from the root, a match has 41 bits at most, and leaves enough.
                if (Entry.isRare(distanceEntry)
                        || Entry.totalBits(entry + distanceEntry) > LOADED_BITS - CodeTables.LITLEN_BITS) {
                    break;
                }
            }
            int distance = Entry.value(distanceEntry, distanceBits);
            int source = outNext - distance;
            if (source < historyStart) {
                break;
            }
            bits = distanceBits >>> distanceEntry;
            at += Entry.totalBits(entry + distanceEntry);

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
        reader.moveToBit(at);
        output.position = outNext;
    }

    private static long load(byte[] in, long bitIndex) {
        return Words.getLong(in, (int) (bitIndex >>> 3)) >>> (bitIndex & 7);
    }
}
