package dev.pleat.bench.report;

import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/** For each choice of a {@link Verdict}: its winner, and then all that this run cannot tell from the winner. */
public record Ties(
        List<String> fastestToCompress,
        List<String> fastestToDecompress,
        List<String> balanced,
        List<String> smallest) {

    static Ties of(List<Row> rows, Verdict verdict) {
        List<Row> candidates = Verdict.candidatesForSpeed(rows);
        return new Ties(
                inSpeed(candidates, verdict.fastestToCompress(), Row::compress),
                inSpeed(candidates, verdict.fastestToDecompress(), Row::decompress),
                inSpeed(rows, verdict.balanced(), Verdict::overTheLink),
                with(rows, verdict.smallest(), (winner, row) -> size(row) == size(winner)));
    }

    private static List<String> inSpeed(List<Row> rows, String name, Function<Row, Speed> speed) {
        return with(rows, name, (winner, row) -> speed.apply(row).tiesWith(speed.apply(winner)));
    }

    private static List<String> with(List<Row> rows, String name, BiPredicate<Row, Row> tie) {
        Row winner =
                rows.stream().filter(row -> row.name().equals(name)).findFirst().orElseThrow();
        return Stream.concat(Stream.of(winner), rows.stream().filter(row -> tie.test(winner, row)))
                .map(Row::name)
                .distinct()
                .toList();
    }

    private static long size(Row row) {
        return Objects.requireNonNullElse(row.totalBytes(), row.compressedBytes());
    }
}
