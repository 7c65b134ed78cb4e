package dev.pleat.cli.ncd;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.Reports;
import dev.pleat.ncd.Ncd;
import dev.pleat.ncd.NeighbourIndex;
import java.util.List;
import java.util.Locale;

/** {@code pleat ncd cluster}. */
final class ClusterAction {
    private final FlagParser parser = Items.addFlagsWithFiles(Measures.addFlags(
                            new FlagParser(
                                    "pleat ncd cluster", "Print the groups of near-duplicates, as CSV.", Items.HELP),
                            MatchAction.MEASURE_HELP)
                    .option("join items that are at most T apart, from 0 to 1; try 0.15", "T", "--threshold")
                    .flag("also print the items that are near to no other", "--all"))
            .flag(DistanceActions.JSON_HELP, "--json");

    private final Environment environment;
    private final Messages messages;

    ClusterAction(Environment environment, Messages messages) {
        this.environment = environment;
        this.messages = messages;
    }

    void run(List<String> arguments) throws UsageException {
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        if (!flags.has("--threshold")) {
            throw parser.refusal("give --threshold, the greatest distance between near-duplicates, such as 0.15");
        }
        double threshold = Measures.threshold(flags, parser);
        Invocation run = new Invocation(flags, parser, environment, messages);
        Items items = Items.read(flags.operands(), run);
        int count = items.contents().size();
        Stages stages = new Stages(environment);
        Ncd ncd = Measures.chooseForIndex(run, items, Math.min(count, MatchAction.PAIRS_EACH))
                .onProgress(stages);
        NeighbourIndex index = stages.run("indexing", () -> ncd.index(items.contents()));
        List<List<Integer>> all = stages.run("clustering", () -> index.clusters(threshold));
        List<List<Integer>> shared =
                all.stream().filter(group -> group.size() > 1).toList();
        List<List<Integer>> printed = flags.has("--all") ? all : shared;
        if (flags.has("--json")) {
            printJson(printed, items.labels());
        } else {
            printCsv(printed, items.labels());
        }
        messages.note(String.format(
                Locale.ROOT,
                "%,d of %,d items have near-duplicates, in %,d %s",
                count - (all.size() - shared.size()),
                count,
                shared.size(),
                shared.size() == 1 ? "group" : "groups"));
    }

    private void printCsv(List<List<Integer>> groups, List<String> labels) {
        Reports.print(environment, out -> {
            Reports.CSV.printRecord(out, "cluster", "label", "index");
            for (int group = 0; group < groups.size(); group++) {
                for (int member : groups.get(group)) {
                    Reports.CSV.printRecord(out, group + 1, Reports.notAFormula(labels.get(member)), member);
                }
            }
        });
    }

    private void printJson(List<List<Integer>> groups, List<String> labels) {
        Reports.printJson(environment, json -> {
            json.writeArrayFieldStart("clusters");
            for (List<Integer> group : groups) {
                json.writeStartArray();
                for (int member : group) {
                    json.writeStartObject();
                    json.writeNumberField("index", member);
                    json.writeStringField("label", labels.get(member));
                    json.writeEndObject();
                }
                json.writeEndArray();
            }
            json.writeEndArray();
        });
    }
}
