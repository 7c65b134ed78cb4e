package dev.pleat.ncd;

import java.util.Arrays;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/**
 * Picks the candidates that share the most with a query, from a list of candidates for each {@link Substrings substring}.
 * A rare substring counts for more. The shortest lists are read first, and only so many that a query's work stays bounded.
 */
final class Shortlist {
    static final long MAX_ENTRIES = Integer.MAX_VALUE - 8;

    private static final int MAX_BUCKET_BITS = 24;

    /** How many entries a query may read: this many, and some for each of its substrings and each result. */
    private static final int BUDGET = 4096;

    private static final int BUDGET_FOR_EACH = 32;

    /** These are read whatever their length. */
    private static final int MIN_LISTS = 4;

    private final int bucketShift;

    /** The list of a bucket is {@code entries[starts[bucket]]} up to the next bucket's start. */
    private final int[] starts;

    private final int[] entries;

    /** For each candidate, the weight of all its substrings. */
    private final float[] totals;

    /** As many as there have been queries at one time. */
    private final Queue<Scores> idle = new ConcurrentLinkedQueue<>();

    /** Takes each candidate's substrings. */
    Shortlist(int[][] substrings) {
        long count = Arrays.stream(substrings).mapToLong(own -> own.length).sum();
        if (count > MAX_ENTRIES) {
            throw new IllegalArgumentException("an index may have " + MAX_ENTRIES + " substrings, not " + count);
        }
        int bucketBits = Math.min(MAX_BUCKET_BITS, Long.SIZE - Long.numberOfLeadingZeros(count / 2 + 256));
        bucketShift = Integer.SIZE - bucketBits;
        starts = new int[(1 << bucketBits) + 1];
        for (int[] own : substrings) {
            for (int hash : own) {
                starts[hash >>> bucketShift]++;
            }
        }
        totals = new float[substrings.length];
        for (int candidate = 0; candidate < substrings.length; candidate++) {
            for (int hash : substrings[candidate]) {
                totals[candidate] += weight(starts[hash >>> bucketShift]);
            }
        }
        // Each count becomes its list's end, and filling from the back moves that to its start.
        for (int bucket = 1; bucket < starts.length; bucket++) {
            starts[bucket] += starts[bucket - 1];
        }
        entries = new int[(int) count];
        for (int candidate = substrings.length - 1; candidate >= 0; candidate--) {
            for (int hash : substrings[candidate]) {
                entries[--starts[hash >>> bucketShift]] = candidate;
            }
        }
    }

    /** Returns up to {@code size} candidates, the likeliest first. */
    int[] pick(int[] substrings, int size) {
        long[] lists = new long[substrings.length];
        for (int i = 0; i < lists.length; i++) {
            int bucket = substrings[i] >>> bucketShift;
            lists[i] = (long) (starts[bucket + 1] - starts[bucket]) << Integer.SIZE | starts[bucket];
        }
        Arrays.sort(lists);
        Scores scores = idle.poll();
        scores = scores == null ? new Scores() : scores;
        long budget = BUDGET + (long) BUDGET_FOR_EACH * (substrings.length + (long) size);
        float total = 0;
        int read = 0;
        for (long list : lists) {
            int length = (int) (list >>> Integer.SIZE);
            total += weight(length);
            budget -= length;
            if (length > 0 && (read++ < MIN_LISTS || budget >= 0)) {
                scores.add((int) list, length);
            }
        }
        int[] picked = scores.takeBest(size, total);
        idle.add(scores);
        return picked;
    }

    private float weight(int listLength) {
        return Bits.log2(1 + (double) totals.length / Math.max(1, listLength));
    }

    /** One query's scratch. It is all zero between queries. */
    private final class Scores {
        private final float[] shared = new float[totals.length];
        private int[] touched = new int[BUDGET];
        private int count;

        void add(int start, int length) {
            if (count + (long) length > touched.length) {
                touched = Arrays.copyOf(touched, (int) Math.min(2L * count + length, shared.length + 1L));
            }
            float weight = weight(length);
            int next = count;
            for (int at = start; at < start + length; at++) {
                int candidate = entries[at];
                touched[next] = candidate;
                next += shared[candidate] == 0 ? 1 : 0;
                shared[candidate] += weight;
            }
            count = next;
        }

        int[] takeBest(int size, float queryTotal) {
            // A rank is a score's bits above the candidate, inverted so that the earlier wins a tie.
            long[] ranks = new long[(int) Math.min(count, 3L * size) + 1];
            int kept = 0;
            long bar = 0;
            for (int i = 0; i < count; i++) {
                int candidate = touched[i];
                float score = shared[candidate] / (queryTotal + totals[candidate]);
                shared[candidate] = 0;
                long rank = (long) Float.floatToRawIntBits(score) << Integer.SIZE | Integer.toUnsignedLong(~candidate);
                if (rank > bar) {
                    ranks[kept++] = rank;
                    if (kept == ranks.length) {
                        kept = keepBest(ranks, kept, size);
                        bar = ranks[0];
                    }
                }
            }
            count = 0;
            int[] best = new int[keepBest(ranks, kept, size)];
            Arrays.setAll(best, i -> ~(int) ranks[best.length - 1 - i]);
            return best;
        }

        /** Moves the best ranks to the front, the least of them first. */
        private static int keepBest(long[] ranks, int count, int size) {
            int kept = Math.min(count, size);
            Arrays.sort(ranks, 0, count);
            System.arraycopy(ranks, count - kept, ranks, 0, kept);
            return kept;
        }
    }
}
