package dev.pleat.bench.report;

import dev.pleat.bench.run.Case;
import dev.pleat.bench.run.Contender;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One contender's results on some data.
 *
 * @param changes how they differ from the baseline's
 */
public record Row(
        String name,
        String codec,
        @Nullable Integer level,
        long compressedBytes,
        double ratio,
        int modelBytes,
        Speed compress,
        Speed decompress,
        List<String> changes) {

    /** Adds up one contender's cases. */
    static Row of(List<Case> cases) {
        Contender contender = cases.get(0).contender();
        long plain = cases.stream().mapToLong(timed -> timed.input().bytes()).sum();
        long packed = cases.stream().mapToLong(Case::packedBytes).sum();
        return new Row(
                contender.label(),
                contender.codec().name(),
                contender.level(),
                packed,
                (double) plain / (double) Math.max(1, packed),
                cases.get(0).modelBytes(),
                Speed.of(plain, cases.stream().map(Case::compression).toList()),
                Speed.of(plain, cases.stream().map(Case::decompression).toList()),
                List.of());
    }

    Row with(List<String> found) {
        return new Row(name, codec, level, compressedBytes, ratio, modelBytes, compress, decompress, found);
    }
}
