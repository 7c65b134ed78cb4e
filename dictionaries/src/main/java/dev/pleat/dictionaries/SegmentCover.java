package dev.pleat.dictionaries;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Picks the segments of the samples that cover the most of them, after Liao, Petri, Moffat and Wirth. A gram is a few
 * bytes in a row, and is worth the samples that it occurs in. A segment is worth those of its grams that no segment picked
 * so far has.
 */
final class SegmentCover {
    private static final int MAX_HASH_BITS = 22;
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    /** The worth of each sample after a gram's first. The first counts 1, so that spare room still gets filled. */
    private static final int REPEAT_WORTH = 8;

    /** The grams that start in {@code from..to}, in a sample that ends at {@code sampleEnd}. */
    private record Segment(int from, int to, int sampleEnd, long worth) {}

    private final int gramLength;
    private final byte[] text;
    private final int[] sampleEnds;

    /** For each position, the hash of the gram that starts there, or 0 if none does. */
    private final int[] grams;

    private final int[] fullWorths;
    private final int[] lastSeen;
    private int visit;

    SegmentCover(List<byte[]> samples, int gramLength) {
        this.gramLength = gramLength;
        text = new byte[Samples.totalLength(samples)];
        sampleEnds = new int[samples.size()];
        grams = new int[text.length];
        int hashBits = Math.min(MAX_HASH_BITS, Integer.SIZE + 10 - Integer.numberOfLeadingZeros(text.length));
        fullWorths = new int[(1 << hashBits) + 1];
        lastSeen = new int[fullWorths.length];
        int start = 0;
        for (byte[] sample : samples) {
            System.arraycopy(sample, 0, text, start, sample.length);
            sampleEnds[visit++] = start + sample.length;
            // A sample shorter than a gram counts as one.
            int length = Math.min(gramLength, sample.length);
            for (int at = 0; length > 0 && at + length <= sample.length; at++) {
                long hash = 0;
                for (int i = 0; i < length; i++) {
                    hash = (hash + sample[at + i] + 256) * GOLDEN;
                }
                int gram = 1 + (int) (hash >>> (Long.SIZE - hashBits));
                grams[start + at] = gram;
                if (isNewInThisVisit(gram)) {
                    fullWorths[gram] += fullWorths[gram] == 0 ? 1 : REPEAT_WORTH;
                }
            }
            start += sample.length;
        }
    }

    /** Returns a dictionary of segments with up to {@code segmentLength} grams each. */
    byte[] pick(int segmentLength, int maxBytes) {
        int[] worths = fullWorths.clone();
        Comparator<Segment> bestFirst =
                Comparator.comparingLong((Segment s) -> -s.worth).thenComparingInt(Segment::from);
        PriorityQueue<Segment> queue = new PriorityQueue<>(bestFirst);
        int start = 0;
        for (int end : sampleEnds) {
            for (int from = start; from < end; from += Math.max(segmentLength / 4, 4)) {
                queue.add(weigh(from, Math.min(from + segmentLength, end), end, worths));
            }
            start = end;
        }
        // Segments that touch or overlap in a sample become one stretch of these, which drops the overlap.
        BitSet picked = new BitSet();
        float[] densities = new float[text.length];
        for (int room = maxBytes; room > 0 && !queue.isEmpty(); ) {
            // A worth only ever falls, so one that is out of date needs a new look only when it comes first.
            Segment stale = queue.remove();
            Segment segment = weigh(stale.from, stale.to, stale.sampleEnd, worths);
            if (segment.worth == stale.worth && segment.worth > 0) {
                int end = Math.min(segment.to + gramLength - 1, segment.sampleEnd);
                for (int at = segment.from; at < end && room > 0; at++) {
                    worths[at < segment.to ? grams[at] : 0] = 0;
                    room -= picked.get(at) ? 0 : 1;
                    picked.set(at);
                    densities[at] = Math.max(densities[at], (float) segment.worth / (end - segment.from));
                }
            } else if (segment.worth > 0) {
                queue.add(segment);
            }
        }
        return join(picked, densities);
    }

    /** Returns the segment without the ends that are worth nothing. */
    private Segment weigh(int from, int to, int sampleEnd, int[] worths) {
        visit++;
        long worth = 0;
        int first = to;
        int last = from;
        for (int at = from; at < to; at++) {
            if (worths[grams[at]] > 0 && isNewInThisVisit(grams[at])) {
                worth += worths[grams[at]];
                first = Math.min(first, at);
                last = at;
            }
        }
        return new Segment(first, last + 1, sampleEnd, worth);
    }

    /** Puts the most useful stretches last, where distances take the fewest bits. */
    private byte[] join(BitSet picked, float[] densities) {
        record Stretch(int from, int to, double density) {}
        List<Stretch> stretches = new ArrayList<>();
        for (int from = picked.nextSetBit(0), to; from >= 0; from = picked.nextSetBit(to)) {
            double sum = 0;
            for (to = from; picked.get(to) && (to == from || Arrays.binarySearch(sampleEnds, to) < 0); to++) {
                sum += densities[to];
            }
            stretches.add(new Stretch(from, to, sum / (to - from)));
        }
        stretches.sort(Comparator.comparingDouble(Stretch::density));
        ByteArrayOutputStream dictionary = new ByteArrayOutputStream();
        stretches.forEach(stretch -> dictionary.write(text, stretch.from, stretch.to - stretch.from));
        return dictionary.toByteArray();
    }

    private boolean isNewInThisVisit(int gram) {
        boolean isNew = lastSeen[gram] != visit;
        lastSeen[gram] = visit;
        return isNew;
    }
}
