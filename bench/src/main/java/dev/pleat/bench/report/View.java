package dev.pleat.bench.report;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.pleat.bench.data.Input;
import dev.pleat.bench.run.Case;
import dev.pleat.cli.strings.Totals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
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
    private static final int MAX_NAMED = 4;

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

    /** Returns null if there is no verdict. */
    @JsonProperty
    public @Nullable Ties ties() {
        return verdict == null ? null : Ties.of(rows, verdict);
    }

    /** Returns what a reader must know before trusting these speeds, or null if they were steady. */
    @JsonProperty
    public @Nullable String warning() {
        List<String> noisy =
                rows.stream().filter(Row::variesWidely).map(Row::name).toList();
        if (noisy.isEmpty()) {
            return null;
        }
        return String.format(
                Locale.ROOT,
                "Speeds varied by more than ±%.0f%% between rounds for %s. Try an idle machine, or a longer --time.",
                100 * Speed.NOISY_SPREAD,
                noisy.size() <= MAX_NAMED ? String.join(", ", noisy) : noisy.size() + " of " + rows.size() + " rows");
    }

    View with(List<Row> compared) {
        return new View(name, bytes, fullBytes, pieces, fingerprint, compared, failures, verdict);
    }
}
