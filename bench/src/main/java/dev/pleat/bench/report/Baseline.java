package dev.pleat.bench.report;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.pleat.bench.data.Input;
import dev.pleat.cli.io.Reports;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** An earlier run's JSON, against which changes are found. */
public final class Baseline {
    /** A speed has changed if it moved by this part, and the two runs' spreads do not overlap. */
    private static final double NOISE = 0.10;

    /** With this many unchanged peers, the middle of their changes is taken for the machine's own. */
    private static final int MIN_PEERS = 3;

    private final JsonNode old;

    /** Parses what {@code --json} printed. */
    public Baseline(byte[] json) throws IOException {
        try {
            old = new ObjectMapper().readTree(json);
        } catch (JacksonException e) {
            throw new IOException("not the output of 'pleat bench --json': " + e.getOriginalMessage(), e);
        }
        if (old.path("format").asInt() > Report.FORMAT) {
            throw new IOException("its format, " + old.path("format") + ", is from a later Pleat");
        }
        if (old.path("format").asInt() < 1 || !old.path("views").isArray()) {
            throw new IOException("not the output of 'pleat bench --json'");
        }
    }

    /** Returns whether it has results for exactly this data. */
    public boolean measured(Input input) {
        return !find(old.path("views"), "fingerprint", input.fingerprint()).isMissingNode();
    }

    /** Returns the report with each row's changes, and with notes on the comparison. */
    public Report compare(Report report) {
        List<String> notes = new ArrayList<>(report.notes());
        Machine machine = report.machine();
        if (!old.at("/machine/cpu").asText().equals(machine.cpu())
                || !old.at("/machine/jdk").asText().equals(machine.jdk())) {
            notes.add(Reports.oneLine(
                    "The baseline ran on " + old.at("/machine/cpu").asText() + ", "
                            + old.at("/machine/jdk").asText() + "."));
        }
        List<View> views = new ArrayList<>();
        for (View view : report.views()) {
            JsonNode before = find(old.path("views"), "fingerprint", view.fingerprint());
            if (before.isMissingNode()) {
                notes.add("Not compared, as the baseline has other data or blocks: " + view.name() + ".");
                views.add(view);
                continue;
            }
            double drift = drift(view, before, report.libraries());
            View compared = view.with(view.rows().stream()
                    .map(row -> row.with(changes(row, before, drift)))
                    .toList());
            if (views.isEmpty()) {
                notes.add(summary(compared, drift));
            }
            views.add(compared);
        }
        return new Report(
                report.format(), machine, report.method(), report.libraries(), notes, report.skipped(), views);
    }

    private static String summary(View view, double drift) {
        long changed =
                view.rows().stream().filter(row -> !row.changes().isEmpty()).count();
        return changed + " of " + view.rows().size() + " rows differ from the baseline beyond the noise."
                + (drift == 1 ? "" : " Unchanged peers moved by " + percent(drift) + ", which is allowed for.");
    }

    private double drift(View view, JsonNode before, Map<String, String> libraries) {
        List<Double> factors = new ArrayList<>();
        for (Row row : view.rows()) {
            JsonNode was = find(before.path("rows"), "name", row.name());
            boolean unchanged = !row.codec().startsWith("pleat")
                    && old.path("libraries").path(row.codec()).asText().equals(libraries.get(row.codec()));
            if (unchanged && hasSpeeds(was)) {
                factors.add(Math.sqrt(row.compress().median()
                        / was.at("/compress/median").asDouble()
                        * row.decompress().median()
                        / was.at("/decompress/median").asDouble()));
            }
        }
        Collections.sort(factors);
        return factors.size() < MIN_PEERS ? 1 : factors.get(factors.size() / 2);
    }

    private static List<String> changes(Row row, JsonNode before, double drift) {
        JsonNode was = find(before.path("rows"), "name", row.name());
        if (!hasSpeeds(was)) {
            return List.of(before.path("failures").has(row.name()) ? "no longer fails" : "new");
        }
        List<String> changes = new ArrayList<>();
        long size = was.path("compressedBytes").asLong();
        if (size != row.compressedBytes()) {
            changes.add(String.format(Locale.ROOT, "size %+,d bytes", row.compressedBytes() - size));
        }
        addSpeed(changes, "compress", row.compress(), was, drift);
        addSpeed(changes, "decompress", row.decompress(), was, drift);
        return changes;
    }

    private static void addSpeed(List<String> changes, String direction, Speed now, JsonNode row, double drift) {
        JsonNode was = row.path(direction);
        double factor = now.median() / drift / was.path("median").asDouble();
        boolean apart = now.low() / drift > was.path("high").asDouble()
                || now.high() / drift < was.path("low").asDouble();
        if (apart && Math.abs(factor - 1) > NOISE) {
            changes.add(direction + " " + percent(factor));
        }
    }

    private static boolean hasSpeeds(JsonNode row) {
        return row.at("/compress/median").asDouble() > 0
                && row.at("/decompress/median").asDouble() > 0;
    }

    private static String percent(double factor) {
        return String.format(Locale.ROOT, "%+.0f%%", 100 * (factor - 1));
    }

    private static JsonNode find(JsonNode list, String field, String value) {
        return list.valueStream()
                .filter(item -> item.path(field).asText().equals(value))
                .findFirst()
                .orElse(MissingNode.getInstance());
    }
}
