package dev.pleat.trie.packed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;

/**
 * Learns the phrases of a trie. Each round spells a sample in the phrases so far, drops those that save fewer bits
 * than they take to store, and joins the neighbours that would save the most.
 */
final class PhraseTrainer {
    /** Each round spells one text in so many. The first phrases are so frequent that a few texts show them. */
    private static final int[] STRIDES = {32, 32, 16, 16, 8, 8, 4, 2, 1, 1};

    /** No round spells fewer symbols than this, unless the sample has no more. */
    private static final int MIN_SPELLED = 1 << 16;

    private static final int PRICE_PER_BIT = 4;

    /** What a phrase takes in the compressed list, roughly. */
    private static final double BITS_PER_ENTRY = 16;

    private static final double BITS_PER_ENTRY_BYTE = 3;

    /** Every phrase in a key is a step of each search that passes it, which is worth this many bits. */
    private static final double BITS_PER_STEP = 4;

    private static final double LN_2 = StrictMath.log(2);

    private record Candidate(String phrase, long count, double gain) {}

    private final char[] sample;
    private final double sampleScale;
    private List<String> phrases;
    private long[] counts;

    /** How many times larger all the texts are than those that this round spells. */
    private double scale;

    /** Recent results of {@link #timesLog}, by the low bits of the count. */
    private final long[] loggedCounts = new long[1 << 12];

    private final double[] logProducts = new double[loggedCounts.length];

    /**
     * @param sample texts, each followed by {@link Phrases#END}
     * @param scale how many times larger all the texts are
     * @param alphabet the phrases of one character, in order, which are never dropped
     */
    PhraseTrainer(char[] sample, double scale, List<String> alphabet) {
        this.sample = sample;
        sampleScale = scale;
        phrases = alphabet;
        counts = new long[alphabet.size()];
        Arrays.fill(counts, 1);
        for (int round = 0; round < STRIDES.length; round++) {
            PhraseParser parser = new PhraseParser(phrases, prices());
            Spelling spelling = count(parser, Math.max(1, Math.min(STRIDES[round], sample.length / MIN_SPELLED)));
            // The last round adds nothing, so that the counts settle.
            choose(parser, round < STRIDES.length - 1 ? joined(spelling) : new ArrayList<>());
        }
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

    /** Spells one text in {@code stride} and counts the phrases, each at least once. */
    private Spelling count(PhraseParser parser, int stride) {
        Spelling spelling = new Spelling(phrases.size());
        SplittableRandom dice = new SplittableRandom(stride);
        long spelled = 0;
        for (int from = 0, to = 1; to <= sample.length; to++) {
            if (sample[to - 1] == Phrases.END) {
                if (dice.nextInt(stride) == 0) {
                    spelling.add(parser, sample, from, to);
                    spelled += to - from;
                }
                from = to;
            }
        }
        scale = sampleScale * (sample.length + 1) / (spelled + 1);
        Arrays.setAll(counts, phrase -> Math.max(1, spelling.count(phrase)));
        return spelling;
    }

    /** Returns the best pairs, and at most as many as there are phrases, since their gains overlap. */
    private List<Candidate> joined(Spelling spelling) {
        long total = Arrays.stream(counts).sum();
        List<Candidate> joined = new ArrayList<>();
        spelling.forEachRepeatedPair((first, second, count) -> {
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

    private void choose(PhraseParser parser, List<Candidate> candidates) {
        int[] prices = prices();
        parser.setPrices(prices);
        for (int i = 0; i < phrases.size(); i++) {
            char[] phrase = phrases.get(i).toCharArray();
            double gain = Double.POSITIVE_INFINITY;
            if (phrase.length > 1) {
                int detour = parser.costWithout(i, phrase) - prices[i];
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
    private double entropyDrop(long count, long taken) {
        return timesLog(count) - timesLog(count - taken);
    }

    private double timesLog(long count) {
        int slot = (int) count & (loggedCounts.length - 1);
        if (loggedCounts[slot] != count) {
            loggedCounts[slot] = count;
            logProducts[slot] = count <= 0 ? 0 : count * log2((double) count);
        }
        return logProducts[slot];
    }

    /** Strict, so that every CPU builds the same trie. */
    private static double log2(double number) {
        return StrictMath.log(number) / LN_2;
    }
}
