package dev.pleat.trie;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Splits text without spaces into a trie's keys. It reads the trie at each call, and is as thread-safe as the trie is.
 * A split is a list of the text's own pieces, from left to right. The empty text has one split, into no pieces.
 *
 * @param <V> the type of the trie's values
 */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public final class Segmenter<V extends @Nullable Object> {
    private final Trie<V> trie;
    private final Reading reading;
    private final ToDoubleFunction<? super Match<V>> cost;

    private Segmenter(Trie<V> trie, ToDoubleFunction<? super Match<V>> cost) {
        this.trie = trie;
        this.cost = cost;
        reading = Reading.of(trie.options());
    }

    /** Returns a segmenter whose best split has the fewest words. */
    public static <V extends @Nullable Object> Segmenter<V> of(Trie<V> words) {
        return new Segmenter<>(words, word -> 1);
    }

    /** Returns a segmenter whose best split costs least. For word frequencies, use minus the log of the probability. */
    public Segmenter<V> withCost(ToDoubleFunction<? super Match<V>> cost) {
        return new Segmenter<>(trie, cost);
    }

    /** Returns the best split into keys, if there is any. In a tie, the longer word comes first. */
    public Optional<List<String>> best(CharSequence text) {
        Plan plan = new Plan(text);
        return plan.unknown[0] == 0 ? Optional.of(plan.pieces()) : Optional.empty();
    }

    /** Returns the best of the splits that leave the fewest characters outside keys. Each such stretch is one piece. */
    public List<String> bestWithUnknown(CharSequence text) {
        return new Plan(text).pieces();
    }

    /** Returns every split into keys, lazily, those with longer first words first. No dead end is explored. */
    public Stream<List<String>> all(CharSequence text) {
        Plan plan = new Plan(text);
        return Entries.untilNull(new Splits(plan)::next);
    }

    private List<Match<V>> wordsAt(CharSequence text, int read) {
        List<Match<V>> words = trie.prefixesOf(text, reading.offset(text, read)).all();
        return !words.isEmpty() && words.get(0).key().isEmpty() ? words.subList(1, words.size()) : words;
    }

    private List<String> cut(CharSequence text, List<Integer> cuts) {
        List<String> pieces = new ArrayList<>();
        for (int i = 1; i < cuts.size(); i++) {
            pieces.add(reading.slice(text, cuts.get(i - 1), cuts.get(i)));
        }
        if (reading.isReversed()) {
            Collections.reverse(pieces);
        }
        return Collections.unmodifiableList(pieces);
    }

    /** The best way from each place to the end of the text. */
    private final class Plan {
        final CharSequence text;

        /** How many code points it leaves outside keys. */
        final int[] unknown;

        /** The length of its first word, or 0 if it starts with an unknown code point. */
        private final int[] firstLengths;

        Plan(CharSequence text) {
            this.text = text;
            unknown = new int[text.length() + 1];
            firstLengths = new int[text.length() + 1];
            double[] costs = new double[text.length() + 1];
            for (int read = text.length() - 1; read >= 0; read--) {
                int skipped = read + Character.charCount(reading.at(text, read));
                unknown[read] = unknown[skipped] + 1;
                costs[read] = costs[skipped];
                for (Match<V> word : wordsAt(text, read)) {
                    int end = read + word.key().length();
                    double total = cost.applyAsDouble(word) + costs[end];
                    if (unknown[end] < unknown[read] || (unknown[end] == unknown[read] && total <= costs[read])) {
                        unknown[read] = unknown[end];
                        costs[read] = total;
                        firstLengths[read] = end - read;
                    }
                }
            }
        }

        List<String> pieces() {
            List<Integer> cuts = new ArrayList<>(List.of(0));
            for (int read = 0; read < text.length(); ) {
                if (firstLengths[read] > 0) {
                    read += firstLengths[read];
                } else {
                    while (read < text.length() && firstLengths[read] == 0) {
                        read++;
                    }
                }
                cuts.add(read);
            }
            return cut(text, cuts);
        }
    }

    /** A search in depth, over the places from which the text can be finished. */
    private final class Splits {
        private final Plan plan;
        private final List<Integer> cuts = new ArrayList<>();

        /** The next word must end before this. */
        private int bound = Integer.MAX_VALUE;

        Splits(Plan plan) {
            this.plan = plan;
            if (plan.unknown[0] == 0) {
                cuts.add(0);
            }
        }

        @Nullable
        List<String> next() {
            while (!cuts.isEmpty()) {
                int read = cuts.get(cuts.size() - 1);
                if (read == plan.text.length()) {
                    List<String> split = cut(plan.text, cuts);
                    bound = cuts.remove(cuts.size() - 1);
                    return split;
                }
                int end = read;
                for (Match<V> word : wordsAt(plan.text, read)) {
                    int wordEnd = read + word.key().length();
                    end = wordEnd < bound && plan.unknown[wordEnd] == 0 ? wordEnd : end;
                }
                if (end > read) {
                    cuts.add(end);
                    bound = Integer.MAX_VALUE;
                } else {
                    bound = cuts.remove(cuts.size() - 1);
                }
            }
            return null;
        }
    }
}
