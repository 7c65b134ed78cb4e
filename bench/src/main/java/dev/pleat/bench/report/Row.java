package dev.pleat.bench.report;

import dev.pleat.bench.run.Case;
import dev.pleat.bench.run.Contender;
import dev.pleat.cli.strings.Totals;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One contender's results on some data.
 *
 * @param totalBytes for values, what all rows would take with the model
 * @param changes how they differ from the baseline's
 */
public record Row(
        String name,
        String codec,
        @Nullable Integer level,
        long compressedBytes,
        double ratio,
        int modelBytes,
        @Nullable Long totalBytes,
        Speed compress,
        Speed decompress,
        List<String> changes) {

    /** Adds up one contender's cases. */
    static Row of(List<Case> cases, @Nullable Totals totals) {
        Contender contender = cases.get(0).contender();
        long plain = cases.stream().mapToLong(timed -> timed.input().bytes()).sum();
        long packed = cases.stream().mapToLong(Case::packedBytes).sum();
        int model = cases.get(0).modelBytes();
        return new Row(
                contender.label(),
                contender.codec().name(),
                contender.level(),
                packed,
                (double) plain / (double) Math.max(1, packed),
                model,
                totals == null
                        ? null
                        : Long.valueOf(contender.isColumn() ? totals.ofColumn() : totals.of(packed, model)),
                Speed.of(plain, cases.stream().map(Case::compression).toList()),
                Speed.of(plain, cases.stream().map(Case::decompression).toList()),
                List.of());
    }

    /** The ratio with the model counted, where there are totals. */
    double netRatio() {
        return totalBytes == null ? ratio : ratio * (1 - modelBytes / (double) Math.max(1, totalBytes));
    }

    boolean variesWidely() {
        return Math.max(compress.spread(), decompress.spread()) > Speed.NOISY_SPREAD;
    }

    Row with(List<String> found) {
        return new Row(name, codec, level, compressedBytes, ratio, modelBytes, totalBytes, compress, decompress, found);
    }
}
