package dev.pleat.internal.decoder;

import static dev.pleat.CorruptDataException.Reason.BAD_SYMBOL;
import static dev.pleat.CorruptDataException.Reason.DISTANCE_TOO_FAR;
import static dev.pleat.internal.decoder.Progress.DONE;
import static dev.pleat.internal.decoder.Progress.NEEDS_INPUT;
import static dev.pleat.internal.decoder.Progress.NEEDS_OUTPUT;

import dev.pleat.internal.Words;
import dev.pleat.internal.huffman.Entry;

/**
 * Decodes the literals and matches of one block, checking everything. This loop alone is a whole decoder. It lets the
 * {@link FastLoop} run ahead where it can, and takes over at the edges of the buffers and at anything unusual.
 */
final class TokenDecoder {
    private int[] tables = CodeTables.FIXED;

    /** What is left of a match that did not fit the output. */
    private int matchLength;

    private int matchDistance;

    void start(int[] codeTables) {
        tables = codeTables;
        matchLength = 0;
    }

    /** Returns {@code DONE} at the end of the block. */
    Progress decode(BitReader in, Output out) {
        while (matchLength == 0 || copyMatch(out)) {
            if (FastLoop.canRun(in, out)) {
                FastLoop.run(tables, in, out);
            }

            // A token has at most 48 bits. Where fewer are left, the missing ones read as zeros, and a codeword
            // that needs them shows as longer than what is there.
            in.refill();
            long bits = in.bits;
            int entry = CodeTables.litlenEntry(tables, bits);
            if (Entry.totalBits(entry) > in.count) {
                return NEEDS_INPUT;
            }
            if (Entry.isLiteral(entry)) {
                if (out.position == out.end) {
                    return NEEDS_OUTPUT;
                }
                out.bytes[out.position++] = Entry.literalByte(entry);
                in.skip(Entry.totalBits(entry));
            } else if (Entry.isEndOfBlock(entry)) {
                in.skip(Entry.totalBits(entry));
                return DONE;
            } else if (Entry.isInvalid(entry)) {
                throw in.corrupt(BAD_SYMBOL, "the bits are no literal or length of this block");
            } else if (!readMatch(entry, in, out)) {
                return NEEDS_INPUT;
            }
        }
        return NEEDS_OUTPUT;
    }

    /** Takes the length and the distance together, or neither. */
    private boolean readMatch(int lengthEntry, BitReader in, Output out) {
        long bits = in.bits >>> lengthEntry;
        int entry = Entry.resolve(tables, CodeTables.distanceRootEntry(tables, bits), bits, CodeTables.DISTANCE_BITS);
        int totalBits = Entry.totalBits(lengthEntry) + Entry.totalBits(entry);
        if (totalBits > in.count) {
            return false;
        }
        if (Entry.isInvalid(entry)) {
            throw in.corrupt(BAD_SYMBOL, "the bits are no distance of this block");
        }
        matchDistance = Entry.value(entry, bits);
        long history = (long) out.position - out.historyStart + out.dictionary.length();
        if (matchDistance > history) {
            throw in.corrupt(
                    DISTANCE_TOO_FAR,
                    "a match reaches back " + matchDistance + " bytes, and only " + history + " come before it"
                            + "; the data is damaged, or lacks its preset dictionary");
        }
        matchLength = Entry.value(lengthEntry, in.bits);
        in.skip(totalBits);
        return true;
    }

    /** Returns whether all of the match fitted. */
    private boolean copyMatch(Output out) {
        int length = Math.min(matchLength, out.end - out.position);
        int beforeHistory = matchDistance - (out.position - out.historyStart);
        if (beforeHistory <= 0
                && length <= Long.BYTES
                && matchDistance >= length
                && out.end - out.position >= Long.BYTES) {
            // Most matches are this short, and in a short message many come here.
            Words.putLong(out.bytes, out.position, Words.getLong(out.bytes, out.position - matchDistance));
        } else {
            copyExactly(out, length, beforeHistory);
        }
        out.position += length;
        matchLength -= length;
        return matchLength == 0;
    }

    private void copyExactly(Output out, int length, int beforeHistory) {
        int borrowed = Math.max(0, Math.min(length, beforeHistory));
        if (borrowed > 0) {
            out.dictionary.copy(beforeHistory, out.bytes, out.position, borrowed);
        }
        MatchCopy.exact(out.bytes, out.position + borrowed, matchDistance, length - borrowed);
    }
}
