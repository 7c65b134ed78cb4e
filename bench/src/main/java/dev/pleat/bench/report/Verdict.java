package dev.pleat.bench.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;

/**
 * The best contenders, by name.
 *
 * @param balanced the quickest to compress the data, send it at 100 Mbit/s and decompress it
 * @param compressFront the Pareto front, fastest first: those that no other beats in both ratio and speed
 */
public record Verdict(
        String fastestToCompress,
        String fastestToDecompress,
        String balanced,
        String smallest,
        List<String> compressFront,
        List<String> decompressFront) {
    private static final double LINK_MEGABYTES_A_SECOND = 100.0 / 8;

    static Verdict of(List<Row> rows) {
        List<Row> candidates = candidatesForSpeed(rows);
        List<String> compressFront = front(rows, Row::compress);
        return new Verdict(
                front(candidates, Row::compress).get(0),
                front(candidates, Row::decompress).get(0),
                Collections.max(rows, Comparator.comparingDouble(row -> overTheLink(row)
                                .median()))
                        .name(),
                smallest(rows, compressFront),
                compressFront,
                front(rows, Row::decompress));
    }

    /** A model counts, where there are totals. */
    private static String smallest(List<Row> rows, List<String> compressFront) {
        return rows.stream()
                .filter(row -> row.totalBytes() != null)
                .min(Comparator.comparing(row -> Objects.requireNonNull(row.totalBytes())))
                .map(Row::name)
                .orElse(compressFront.get(compressFront.size() - 1));
    }

    /** Merely copying the data wins no prize for speed. */
    static List<Row> candidatesForSpeed(List<Row> rows) {
        List<Row> shrinking = rows.stream().filter(row -> row.netRatio() > 1).toList();
        return shrinking.isEmpty() ? rows : shrinking;
    }

    /** Returns the speed of compressing, sending and decompressing, one after the other. */
    static Speed overTheLink(Row row) {
        double sending = 1 / (row.netRatio() * LINK_MEGABYTES_A_SECOND);
        DoubleBinaryOperator inAll = (compress, decompress) -> 1 / (1 / compress + sending + 1 / decompress);
        return new Speed(
                inAll.applyAsDouble(row.compress().median(), row.decompress().median()),
                inAll.applyAsDouble(row.compress().low(), row.decompress().low()),
                inAll.applyAsDouble(row.compress().high(), row.decompress().high()),
                0);
    }

    private static List<String> front(List<Row> rows, Function<Row, Speed> direction) {
        List<Row> fastestFirst = new ArrayList<>(rows);
        fastestFirst.sort(
                Comparator.comparingDouble((Row row) -> direction.apply(row).median())
                        .thenComparingDouble(Row::ratio)
                        .reversed());
        List<String> front = new ArrayList<>();
        double bestRatio = 0;
        for (Row row : fastestFirst) {
            if (row.ratio() > bestRatio) {
                bestRatio = row.ratio();
                front.add(row.name());
            }
        }
        return front;
    }
}
