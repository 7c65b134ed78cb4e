package dev.pleat.trie;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The keys that a text has at one offset. It does not change with the trie.
 *
 * <p>Thread-safe as long as the text does not change.
 *
 * @param <V> the type of the trie's values
 */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public final class Prefixes<V extends @Nullable Object> {
    private final CharSequence text;
    private final Reading reading;
    private final List<Match<V>> matches;

    Prefixes(CharSequence text, Reading reading, List<Match<V>> matches) {
        this.text = text;
        this.reading = reading;
        this.matches = List.copyOf(matches);
    }

    /** Keeps the keys after which the text ends, or goes on with a code point that is a separator. */
    public Prefixes<V> endingAt(IntPredicate isSeparator) {
        return new Prefixes<>(
                text,
                reading,
                matches.stream()
                        .filter(match -> {
                            int read = reading.offset(text, reading.isReversed() ? match.start() : match.end());
                            return read == text.length() || isSeparator.test(reading.spelledAt(text, read));
                        })
                        .toList());
    }

    /** Returns the keys, the shortest first. */
    public List<Match<V>> all() {
        return matches;
    }

    /** Returns the shortest key. */
    public Optional<Match<V>> shortest() {
        return matches.stream().findFirst();
    }

    /** Returns the longest key. */
    public Optional<Match<V>> longest() {
        return matches.isEmpty() ? Optional.empty() : Optional.of(matches.get(matches.size() - 1));
    }

    @Override
    public String toString() {
        return matches.toString();
    }
}
