package dev.pleat.bench.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.ncd.Ncd;
import dev.pleat.ncd.NeighbourIndex;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Ways to find the candidate that is nearest to a query. Among equals, the usual two take the first. */
final class Matchers {
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}]+");

    private Matchers() {}

    static UnaryOperator<String> pleat(List<String> candidates) {
        NeighbourIndex index = Ncd.text()
                .index(candidates.stream().map(text -> text.getBytes(UTF_8)).toList());
        return query -> index.nearest(query.getBytes(UTF_8), 1).stream()
                .map(best -> candidates.get(best.index()))
                .findFirst()
                .orElse("");
    }

    /** Jaccard's index of the trigrams. As in pg_trgm, each word has two spaces before it and one after. */
    static UnaryOperator<String> trigrams(List<String> candidates) {
        return nearest(candidates, Matchers::trigramsOf, (one, other) -> {
            long shared = one.stream().filter(other::contains).count();
            return 1 - (double) shared / (double) Math.max(1, one.size() + other.size() - shared);
        });
    }

    static UnaryOperator<String> edits(List<String> candidates) {
        return nearest(
                candidates,
                text -> text.toLowerCase(Locale.ROOT),
                (one, other) ->
                        (double) LevenshteinDistance.getDefaultInstance().apply(one, other)
                                / Math.max(1, Math.max(one.length(), other.length())));
    }

    private static <T> UnaryOperator<String> nearest(
            List<String> candidates, Function<String, T> prepare, ToDoubleBiFunction<T, T> distance) {
        List<T> prepared = candidates.stream().map(prepare).toList();
        return query -> {
            T asked = prepare.apply(query);
            List<Double> distances = prepared.stream()
                    .map(candidate -> distance.applyAsDouble(asked, candidate))
                    .toList();
            return candidates.get(distances.indexOf(Collections.min(distances)));
        };
    }

    private static Set<String> trigramsOf(String text) {
        return WORD.matcher(text.toLowerCase(Locale.ROOT))
                .results()
                .map(word -> "  " + word.group() + " ")
                .flatMap(padded ->
                        IntStream.rangeClosed(3, padded.length()).mapToObj(end -> padded.substring(end - 3, end)))
                .collect(Collectors.toSet());
    }
}
