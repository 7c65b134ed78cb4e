package dev.pleat.ncd;

import dev.pleat.ncd.Ncd.Modelled;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the candidates nearest to a query without measuring them all. It shortlists those that share the most substrings
 * with the query, rare ones above all, and ranks the shortlist by the distance. {@link Ncd#index} makes one.
 *
 * <p><b>What it can miss.</b> A shortlist has 100 distinct candidates, or 4k if that is more, so a smaller index is exact.
 * A larger one misses a near candidate that shares only common substrings with the query, or none, as a very short word
 * with a slip may. It also misses one that 100 others outdo in shared substrings, or 16 in a row that are far worse than
 * what it has found. It never misses a candidate that equals the query. {@link Ncd#nearest} misses nothing.
 *
 * <p><b>Memory.</b> It holds about 20 bytes for each byte of the distinct candidates and 200 for each one, and needs half as
 * much again while it is built. With another measure than {@link Ncd#text}, a candidate over 1 KiB takes 3 for each byte,
 * and the candidates' models are held too if they fit in a quarter of the heap. Each thread that queries adds 4 bytes for
 * each candidate.
 *
 * <p>Immutable and thread-safe. It has its own copy of the candidates.
 */
public final class NeighbourIndex {
    private static final int MAX_CANDIDATES = 100_000_000;
    private static final int MIN_SHORTLIST = 100;
    private static final int SHORTLISTED_FOR_EACH_RESULT = 4;

    /** A candidate is far off if it misses the threshold by this much, or a multiple of the k-th distance so far. */
    private static final double FAR = 0.15;

    private static final double FAR_TIMES = 2;

    private final Ncd ncd;
    private final DistinctInputs distinct;
    private final List<byte[]> inputs;
    private final Shortlist shortlist;

    /** Null if they would take too much of the heap. Each is then made when it is needed. */
    private final Modelled @Nullable [] models;

    NeighbourIndex(Ncd given, List<byte[]> candidates) {
        if (candidates.size() > MAX_CANDIDATES) {
            throw new IllegalArgumentException(
                    "an index may have " + MAX_CANDIDATES + " candidates, not " + candidates.size());
        }
        candidates.forEach(given::requireLength);
        distinct = new DistinctInputs(candidates);
        inputs = distinct.inputs();
        Ncd.requireHeap(inputs.stream().mapToLong(NeighbourIndex::leastMemory).sum());
        ncd = given.learnedFrom(inputs);
        boolean keepsModels = ncd.memoryOfModels(inputs) <= Runtime.getRuntime().maxMemory() / 4;
        Modelled[] kept = new Modelled[keepsModels ? inputs.size() : 0];
        int[][] substrings = new int[inputs.size()][];
        ncd.forEach(inputs.size(), number -> {
            substrings[number] = ncd.substringsOf(inputs.get(number));
            if (keepsModels) {
                kept[number] = ncd.model(inputs.get(number));
            }
        });
        models = keepsModels ? kept : null;
        shortlist = new Shortlist(substrings);
    }

    /** Returns the number of candidates. */
    public int size() {
        return distinct.places();
    }

    /**
     * Returns the k nearest candidates that it finds, or all if there are fewer. The nearest is first. Of equally near ones
     * the earlier is, except that a candidate equal to the query goes before the others. It runs in the caller's thread.
     *
     * @throws IllegalArgumentException if k is not positive, or the query is past the measure's limit
     */
    public List<Neighbour> nearest(byte[] query, int k) {
        Ncd.requirePositive(k);
        ncd.requireLength(query);
        Modelled target = ncd.model(query);
        int equal = distinct.numberOf(query);
        List<Neighbour> found = new ArrayList<>();
        PriorityQueue<Double> least = new PriorityQueue<>(Comparator.reverseOrder());
        Patience patience = new Patience(k);
        for (int number : shortlistFor(query, equal, k)) {
            double distance = ncd.between(target, modelOf(number));
            double bar = least.size() < k ? Double.POSITIVE_INFINITY : least.element();
            if (distance <= bar) {
                least.add(distance);
                if (least.size() > k) {
                    least.remove();
                }
                int place = distinct.firstPlaceOf(number);
                for (int left = k; left > 0 && place != DistinctInputs.NONE; left--) {
                    found.add(new Neighbour(place, distance));
                    place = distinct.placeAfter(place);
                }
            }
            if (patience.endsAfter(distance > FAR_TIMES * bar + FAR)) {
                break;
            }
        }
        found.sort(Comparator.comparingDouble(Neighbour::distance)
                .thenComparing(neighbour -> distinct.numberAt(neighbour.index()) != equal)
                .thenComparingInt(Neighbour::index));
        return List.copyOf(found.subList(0, Math.min(k, found.size())));
    }

    /** Returns {@link #nearest} for each query, with the threads and the progress reports of the {@link Ncd}. */
    public List<List<Neighbour>> nearestToEach(List<byte[]> queries, int k) {
        Ncd.requirePositive(k);
        byte[][] all = queries.toArray(byte[][]::new);
        List<List<Neighbour>> results = new ArrayList<>(Collections.nCopies(all.length, List.of()));
        ncd.forEach(all.length, index -> results.set(index, nearest(all[index], k)));
        return List.copyOf(results);
    }

    /**
     * Groups the candidates that are equal or at most {@code threshold} apart, with the threads and the progress reports
     * of the {@link Ncd}. Groups that share a member are one, so its ends may be further apart than that. A pair is missed
     * if neither finds the other.
     *
     * @return each group's places in the list of candidates, rising, with the groups in the order of their first places; a
     *     candidate that is near to no other is a group of one
     * @throws IllegalArgumentException if the threshold is negative or not a number
     */
    public List<List<Integer>> clusters(double threshold) {
        if (!(threshold >= 0)) {
            throw new IllegalArgumentException("the threshold must be 0 or more, not " + threshold);
        }
        Groups groups = new Groups(inputs.size());
        ncd.forEach(inputs.size(), number -> {
            Modelled own = modelOf(number);
            Patience patience = new Patience(1);
            for (int other : shortlistFor(inputs.get(number), DistinctInputs.NONE, 1)) {
                // The one distance that is not symmetric is taken in the list's order.
                double distance = other == number
                        ? 0
                        : number < other ? ncd.between(own, modelOf(other)) : ncd.between(modelOf(other), own);
                if (distance <= threshold) {
                    groups.join(number, other);
                }
                if (patience.endsAfter(distance > threshold + FAR)) {
                    break;
                }
            }
        });
        Map<Integer, List<Integer>> members = new LinkedHashMap<>();
        for (int place = 0; place < size(); place++) {
            members.computeIfAbsent(groups.groupOf(distinct.numberAt(place)), group -> new ArrayList<>(1))
                    .add(place);
        }
        return members.values().stream().map(List::copyOf).toList();
    }

    /** Returns at least k inputs, if there are so many, the likeliest first. That is {@code equal}, unless it is none. */
    private int[] shortlistFor(byte[] query, int equal, int k) {
        if (measuresAllFor(k)) {
            return IntStream.range(0, inputs.size()).toArray();
        }
        int[] picked = shortlist.pick(ncd.substringsOf(query), (int) shortlistSize(k));
        if (picked.length >= k && equal == DistinctInputs.NONE) {
            return picked;
        }
        return Stream.of(IntStream.of(equal), Arrays.stream(picked), IntStream.range(0, picked.length < k ? k : 0))
                .flatMapToInt(numbers -> numbers)
                .filter(number -> number != DistinctInputs.NONE)
                .distinct()
                .toArray();
    }

    private boolean measuresAllFor(int k) {
        return shortlistSize(k) >= inputs.size();
    }

    private static long shortlistSize(int k) {
        return Math.max(MIN_SHORTLIST, (long) SHORTLISTED_FOR_EACH_RESULT * k);
    }

    private Modelled modelOf(int number) {
        return models == null ? ncd.model(inputs.get(number)) : models[number];
    }

    /** A candidate's copy, and its share of the tables. */
    private static long leastMemory(byte[] candidate) {
        return 100 + (candidate.length <= Substrings.LONG_INPUT ? 16L : 2L) * candidate.length;
    }

    /** A shortlist gets less likely as it goes, so after a row of candidates that are far off, the rest is left out. */
    private final class Patience {
        private static final int MAX_FAR_IN_A_ROW = 16;

        private final boolean isEndless;
        private int farInARow;

        Patience(int k) {
            isEndless = measuresAllFor(k);
        }

        boolean endsAfter(boolean isFar) {
            farInARow = isFar ? farInARow + 1 : 0;
            return farInARow >= MAX_FAR_IN_A_ROW && !isEndless;
        }
    }
}
