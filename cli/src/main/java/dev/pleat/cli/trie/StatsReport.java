package dev.pleat.cli.trie;

import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Reports;
import dev.pleat.trie.CompactTrie;
import dev.pleat.trie.TrieStats;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What {@code pleat trie stats} prints. */
final class StatsReport {
    private StatsReport() {}

    static void print(CompactTrie trie, boolean asJson, Environment environment) {
        TrieStats stats = trie.stats();
        List<String> options = trie.options().stream()
                .map(option -> option.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .toList();
        if (asJson) {
            Reports.printJson(environment, json -> {
                json.writeNumberField("keys", stats.keys());
                json.writeNumberField("values", stats.values());
                json.writeNumberField("distinctValues", stats.distinctValues());
                json.writeNumberField("bytes", stats.bytes());
                json.writeObjectFieldStart("parts");
                for (Map.Entry<String, Integer> part : stats.parts().entrySet()) {
                    json.writeNumberField(part.getKey(), part.getValue());
                }
                json.writeEndObject();
                if (!options.isEmpty()) {
                    json.writeFieldName("options");
                    json.writeArray(options.toArray(String[]::new), 0, options.size());
                }
            });
            return;
        }
        Reports.print(environment, out -> {
            out.write(row("keys", stats.keys(), ""));
            out.write(row("values", stats.values(), ""));
            out.write(row("distinct values", stats.distinctValues(), ""));
            double perKey = (double) stats.bytes() / Math.max(1, stats.keys());
            out.write(row("bytes", stats.bytes(), String.format(Locale.ROOT, "  %.2f a key", perKey)));
            for (Map.Entry<String, Integer> part : stats.parts().entrySet()) {
                double share = 100.0 * part.getValue() / stats.bytes();
                out.write(row("  " + part.getKey(), part.getValue(), String.format(Locale.ROOT, "  %5.1f%%", share)));
            }
            if (!options.isEmpty()) {
                out.write(String.format(Locale.ROOT, "%-16s %10s\n", "options", String.join(", ", options)));
            }
        });
    }

    private static String row(String name, int number, String note) {
        return String.format(Locale.ROOT, "%-16s %10d%s\n", name, number, note);
    }
}
