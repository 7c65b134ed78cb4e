package dev.pleat.ncd;

import java.util.List;

/**
 * The bits of a greedy LZ77 parse with no window. The best match within an input is found once for each of its positions.
 * A pair then needs only the look-ups of one input in the other.
 */
final class LzMeasure implements Measure {
    private static final Text EMPTY = new Text(new byte[0], Edition.CURRENT);
    private static final int LITERAL_BITS = 8;
    private static final int DEPTH = 4;

    /** A match of the one before it, less a byte, is taken unseen from this length on. That keeps runs linear in time. */
    private static final int LONG_MATCH = 32;

    /** Going on where the last match in the other input led, as after a changed byte, needs no address. */
    private static final int RESUME_BITS = 2;

    /** A match is its length above the bits of its address. */
    private static final int LENGTH_SHIFT = 6;

    private final Text priming;
    private final Edition edition;

    LzMeasure(byte[] priming, Edition edition) {
        this.edition = edition;
        this.priming = new Text(priming, edition);
    }

    @Override
    public Item model(byte[] input) {
        return new Parsed(new Text(input, edition), priming);
    }

    @Override
    public Measure primedWith(List<byte[]> samples) {
        return new LzMeasure(Measure.join(samples), edition);
    }

    @Override
    public int maxLength() {
        return 16 << 20;
    }

    @Override
    public int memoryPerByte() {
        return 48;
    }

    private static int match(int length, int places) {
        return length << LENGTH_SHIFT | (Integer.SIZE - Integer.numberOfLeadingZeros(places));
    }

    /** What a match saves over literals. It takes a flag, its address, and its length in Elias's gamma code. */
    private static int saving(int match) {
        int length = match >>> LENGTH_SHIFT;
        int lengthBits = 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(length));
        return length * LITERAL_BITS - 1 - (match & ((1 << LENGTH_SHIFT) - 1)) - lengthBits;
    }

    /** Returns the longest match that the chains offer in a source, as its length above its position. */
    private static long longest(Text source, Text text, int at) {
        long best = 0;
        for (int key = 0; key < source.keys; key++) {
            int candidate = source == text ? text.before(key, at) : source.last(key, text, at);
            // Only a long key is worth a walk. In a short text few keys recur at all.
            for (int left = key == 0 ? 1 : DEPTH; left > 0 && candidate != Text.NONE; left--) {
                best = Math.max(best, (long) source.commonLength(candidate, text, at) << Integer.SIZE | candidate);
                candidate = source.before(key, candidate);
            }
        }
        return best;
    }

    private static int lengthOf(long found) {
        return (int) (found >>> Integer.SIZE);
    }

    private static final class Parsed implements Item {
        private final Text text;

        /** For each position, the best match in the priming or the bytes before it, or 0 if none saves anything. */
        private final int[] ownMatches;

        private final long bits;

        Parsed(Text text, Text priming) {
            this.text = text;
            ownMatches = new int[text.length];
            for (int at = 0, previous = 0; at < text.length; previous = ownMatches[at++]) {
                if (previous >>> LENGTH_SHIFT > LONG_MATCH) {
                    ownMatches[at] = previous - (1 << LENGTH_SHIFT);
                } else {
                    int own = match(lengthOf(longest(text, text, at)), at);
                    int primed = match(lengthOf(longest(priming, text, at)), priming.length);
                    int best = saving(primed) > saving(own) ? primed : own;
                    ownMatches[at] = saving(best) > 0 ? best : 0;
                }
            }
            bits = bitsAfter(EMPTY);
        }

        @Override
        public double bits() {
            return (double) bits;
        }

        @Override
        public double bitsFollowedBy(Item next) {
            Parsed other = (Parsed) next;
            return (double) (bits + Math.min(other.bits, other.bitsAfter(text)));
        }

        private long bitsAfter(Text before) {
            long saved = 0;
            int shift = 0;
            for (int at = 0; at < text.length; ) {
                int best = ownMatches[at];
                boolean resumes = at + shift < before.length && before.bytes[at + shift] == text.bytes[at];
                if (best == 0 && !resumes && before.last(0, text, at) == Text.NONE) {
                    at++;
                    continue;
                }
                int bestSaving = Math.max(saving(best), 0);
                if (resumes) {
                    int resumed = before.commonLength(at + shift, text, at) << LENGTH_SHIFT | RESUME_BITS;
                    best = saving(resumed) > bestSaving ? resumed : best;
                    bestSaving = Math.max(bestSaving, saving(resumed));
                }
                long found = longest(before, text, at);
                if (found != 0) {
                    int addressed = match(lengthOf(found), before.length);
                    if (saving(addressed) > bestSaving) {
                        best = addressed;
                        bestSaving = saving(addressed);
                        shift = (int) found - at;
                    }
                }
                saved += bestSaving;
                at += bestSaving > 0 ? best >>> LENGTH_SHIFT : 1;
            }
            return (long) text.length * LITERAL_BITS - saved;
        }
    }
}
