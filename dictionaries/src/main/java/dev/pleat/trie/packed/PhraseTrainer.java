package dev.pleat.trie.packed;

import dev.pleat.dictionaries.internal.PairCounts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Learns the phrases of a trie. Each round spells a sample in the phrases so far, drops those that save fewer bits
 * than they take to store, and joins the neighbours that would save the most.
 */
final class PhraseTrainer {
    private static final int ROUNDS = 12;

    /** The last rounds add nothing, so that the counts settle. */
    private static final int SETTLING_ROUNDS = 2;

    private static final int PRICE_PER_BIT = 4;

    /** What a phrase takes in the compressed list, roughly. */
    private static final double BITS_PER_ENTRY = 16;

    private static final double BITS_PER_ENTRY_BYTE = 3;

    /** Every phrase in a key is a step of each search that passes it, which is worth this many bits. */
    private static final double BITS_PER_STEP = 2;

    private static final double LN_2 = StrictMath.log(2);

    private record Candidate(String phrase, long count, double gain) {}

    private final char[] sample;
    private final double scale;
    private List<String> phrases;
    private long[] counts;

    /**
     * @param sample texts, each followed by {@link Phrases#END}
     * @param scale how many times larger all the texts are
     * @param alphabet the phrases of one character, in order, which are never dropped
     */
    PhraseTrainer(char[] sample, double scale, List<String> alphabet) {
        this.sample = sample;
        this.scale = scale;
        phrases = alphabet;
        counts = new long[alphabet.size()];
        Arrays.fill(counts, 1);
        for (int round = 0; round < ROUNDS; round++) {
            PairCounts pairs = count();
            choose(round < ROUNDS - SETTLING_ROUNDS ? joined(pairs) : new ArrayList<>());
        }
        count();
    }

    /** Returns a parser that pays what the code does. */
    static PhraseParser parserFor(Phrases codes) {
        int[] prices = new int[codes.phrases().size()];
        Arrays.setAll(prices, phrase -> price(codes.phraseCode().length(phrase)));
        return new PhraseParser(codes.phrases(), prices);
    }

    List<String> phrases() {
        return phrases;
    }

    PrefixCode code() {
        return PrefixCode.of(counts);
    }

    /** Spells the sample and counts its phrases, each at least once. Returns the neighbours. */
    private PairCounts count() {
        PhraseParser parser = new PhraseParser(phrases, prices());
        PairCounts pairs = new PairCounts();
        counts = new long[phrases.size()];
        for (int from = 0, to = 1; to <= sample.length; to++) {
            if (sample[to - 1] == Phrases.END) {
                parser.parse(sample, from, to);
                for (int offset = 0, previous = 0; offset < to - from; offset += parser.length(previous)) {
                    int phrase = parser.phraseAt(offset);
                    counts[phrase]++;
                    if (offset > 0) {
                        pairs.add(previous, phrase);
                    }
                    previous = phrase;
                }
                from = to;
            }
        }
        Arrays.setAll(counts, phrase -> Math.max(1, counts[phrase]));
        return pairs;
    }

    /** Returns the best pairs, and at most as many as there are phrases, since their gains overlap. */
    private List<Candidate> joined(PairCounts pairs) {
        long total = Arrays.stream(counts).sum();
        List<Candidate> joined = new ArrayList<>();
        pairs.forEachWithAtLeast(2, (first, second, count) -> {
            double saved = entropyDrop(total, count)
                    - entropyDrop(counts[first], count)
                    - entropyDrop(counts[second], count)
                    + timesLog(count);
            int length = phrases.get(first).length() + phrases.get(second).length();
            double gain = gain(saved + BITS_PER_STEP * count, length);
            if (gain > 0 && length <= Phrases.MAX_LENGTH) {
                joined.add(new Candidate(phrases.get(first) + phrases.get(second), count, gain));
            }
        });
        return best(joined, Math.max(256, phrases.size()));
    }

    private void choose(List<Candidate> candidates) {
        int[] prices = prices();
        PhraseParser parser = new PhraseParser(phrases, prices);
        for (int i = 0; i < phrases.size(); i++) {
            char[] phrase = phrases.get(i).toCharArray();
            double gain = Double.POSITIVE_INFINITY;
            if (phrase.length > 1) {
                int detour = parser.parse(phrase, 0, phrase.length, i) - prices[i];
                gain = gain((counts[i] - 1.0) * detour / PRICE_PER_BIT, phrase.length);
            }
            if (gain > 0) {
                candidates.add(new Candidate(phrases.get(i), counts[i], gain));
            }
        }
        SortedMap<String, Long> chosen = new TreeMap<>();
        for (Candidate candidate : best(candidates, Phrases.MAX_COUNT)) {
            chosen.merge(candidate.phrase(), candidate.count(), Long::sum);
        }
        phrases = List.copyOf(chosen.keySet());
        counts = chosen.entrySet().stream().mapToLong(Map.Entry::getValue).toArray();
    }

    private static List<Candidate> best(List<Candidate> candidates, int most) {
        candidates.sort(Comparator.comparingDouble(Candidate::gain).reversed());
        return new ArrayList<>(candidates.subList(0, Math.min(most, candidates.size())));
    }

    private double gain(double bitsSavedInSample, int length) {
        return scale * bitsSavedInSample - BITS_PER_ENTRY - BITS_PER_ENTRY_BYTE * length;
    }

    private int[] prices() {
        double total = Arrays.stream(counts).asDoubleStream().sum();
        int[] prices = new int[counts.length];
        Arrays.setAll(prices, phrase -> price(Math.min(PrefixCode.MAX_LENGTH, log2(total / counts[phrase]))));
        return prices;
    }

    private static int price(double bits) {
        return (int) Math.round(PRICE_PER_BIT * (Math.max(1, bits) + BITS_PER_STEP));
    }

    /** Coding n symbols takes n log n bits, less c log c for each count c. This is how far one such term falls. */
    private static double entropyDrop(long count, long taken) {
        return timesLog(count) - timesLog(count - taken);
    }

    private static double timesLog(long count) {
        return count <= 0 ? 0 : count * log2((double) count);
    }

    /** Strict, so that every CPU builds the same trie. */
    private static double log2(double number) {
        return StrictMath.log(number) / LN_2;
    }
}
