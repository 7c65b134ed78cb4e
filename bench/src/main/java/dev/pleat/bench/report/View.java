package dev.pleat.bench.report;

import dev.pleat.bench.data.Input;
import dev.pleat.bench.run.Case;
import dev.pleat.cli.strings.Totals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All contenders' results on some data.
 *
 * @param bytes how much was measured
 * @param fullBytes how much there is, or -1 for a pipe that was not read to its end
 * @param failures the cause for each contender that has no row
 */
public record View(
        String name,
        long bytes,
        long fullBytes,
        int pieces,
        String fingerprint,
        List<Row> rows,
        Map<String, String> failures,
        @Nullable Verdict verdict) {

    static View of(Input input, List<Case> cases, @Nullable Totals totals) {
        Map<String, List<Case>> byContender = new LinkedHashMap<>();
        Map<String, String> failures = new LinkedHashMap<>();
        for (Case timed : cases) {
            String label = timed.contender().label();
            byContender.computeIfAbsent(label, unused -> new ArrayList<>()).add(timed);
            String failure = timed.failure();
            if (failure != null) {
                failures.putIfAbsent(
                        label,
                        timed.input().equals(input) ? failure : timed.input().name() + ": " + failure);
            }
        }
        byContender.keySet().removeAll(failures.keySet());
        List<Row> rows =
                byContender.values().stream().map(own -> Row.of(own, totals)).toList();
        return new View(
                input.name(),
                input.bytes(),
                input.fullBytes(),
                input.pieces().size(),
                input.fingerprint(),
                rows,
                failures,
                rows.isEmpty() ? null : Verdict.of(rows));
    }

    View with(List<Row> compared) {
        return new View(name, bytes, fullBytes, pieces, fingerprint, compared, failures, verdict);
    }
}
