package dev.pleat.cli.ncd;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.Reports;
import dev.pleat.ncd.Ncd;
import dev.pleat.ncd.Neighbour;
import dev.pleat.ncd.NeighbourIndex;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** {@code pleat ncd match}. */
final class MatchAction {
    static final String MEASURE_HELP = "by default text for values, else context or lz";

    /** About how many candidates the index measures for each query. */
    static final int PAIRS_EACH = 100;

    private final FlagParser parser = Items.addFlagsWithFiles(Measures.addFlags(
                            new FlagParser(
                                    "pleat ncd match",
                                    "Print the candidates nearest to each query, as CSV.",
                                    "QUERIES CANDIDATES",
                                    "each a file of values, or a folder whose files are the items"),
                            MEASURE_HELP)
                    .option("print N candidates for each query; 1 by default", "N", "-k")
                    .option("leave out candidates further away than T, from 0 to 1", "T", "--threshold"))
            .option("the queries' column, if it is not that of --column", "NAME|N", "--query-column")
            .option("the same for --label-column", "NAME|N", "--query-label-column")
            .flag(DistanceActions.JSON_HELP, "--json");

    private final Environment environment;
    private final Messages messages;

    MatchAction(Environment environment, Messages messages) {
        this.environment = environment;
        this.messages = messages;
    }

    void run(List<String> arguments) throws UsageException {
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        if (flags.operands().size() != 2 || flags.operands().equals(List.of("-", "-"))) {
            throw parser.refusal("give the queries and the candidates, of which one may be -");
        }
        int k = Measures.k(flags, 1, parser);
        double threshold = Measures.threshold(flags, parser);
        Invocation run = new Invocation(flags, parser, environment, messages);
        String queriesName = flags.operands().get(0);
        String candidatesName = flags.operands().get(1);
        Source asking = Items.areFiles(queriesName, run) ? null : new Source(queriesName, run);
        Source known = Items.areFiles(candidatesName, run) ? null : new Source(candidatesName, run);
        Items candidates = known == null
                ? Items.ofFiles(List.of(candidatesName), run)
                : values(known, asking, flags.value("--column"), flags.value("--label-column"));
        Items queries = asking == null ? Items.ofFiles(List.of(queriesName), run) : queries(asking, known, flags);
        long pairsEach = 1
                + (long) PAIRS_EACH
                        * queries.contents().size()
                        / candidates.contents().size();
        Stages stages = new Stages(environment);
        Ncd ncd = Measures.chooseForIndex(run, candidates, pairsEach).onProgress(stages);
        NeighbourIndex index = stages.run("indexing", () -> ncd.index(candidates.contents()));
        List<byte[]> asked =
                queries.contents().stream().map(candidates::comparable).toList();
        List<List<Neighbour>> matches = stages.run("matching", () -> index.nearestToEach(asked, k)).stream()
                .map(found -> found.stream()
                        .filter(neighbour -> neighbour.distance() <= threshold)
                        .toList())
                .toList();
        if (flags.has("--json")) {
            printJson(queries.labels(), candidates.labels(), matches);
        } else {
            printCsv(queries.labels(), candidates.labels(), matches);
        }
    }

    /** The flags for the candidates' columns serve the queries too, as far as those have such columns. */
    private Items queries(Source source, @Nullable Source other, Parsed flags) throws UsageException {
        String ownColumn = flags.value("--query-column");
        String column = ownColumn != null ? ownColumn : flags.value("--column");
        String label = flags.value("--query-label-column");
        String shared = flags.value("--label-column");
        if (label == null && column != null && shared != null && source.has(List.of(column, shared))) {
            label = shared;
        }
        return ownColumn != null
                ? Items.ofValues(source.open(source.format(Items.columns(column, label, parser))))
                : values(source, other, column, label);
    }

    /** The flags for tables may be meant for the other file alone, beside which this one is plain lines. */
    private Items values(Source source, @Nullable Source other, @Nullable String column, @Nullable String label)
            throws UsageException {
        List<String> columns = Items.columns(column, label, parser);
        boolean isPlain = !source.isNamedAsTable();
        if (isPlain && column != null) {
            boolean isForOther = other != null && (other.isNamedAsTable() || other.has(List.of(column)));
            isPlain = isForOther && !source.has(List.of(column));
        }
        if (isPlain && column != null) {
            messages.note(source.displayName() + ": no column '" + column + "', so each whole line is a value");
        }
        return Items.ofValues(source.open(isPlain ? source.plainFormat() : source.format(columns)));
    }

    /** A query with no match has a row too, so that it is not overlooked. */
    private void printCsv(List<String> queries, List<String> candidates, List<List<Neighbour>> matches) {
        Reports.print(environment, out -> {
            Reports.CSV.printRecord(out, "query", "match", "distance", "rank", "query_index", "match_index");
            for (int i = 0; i < queries.size(); i++) {
                String query = Reports.notAFormula(queries.get(i));
                int rank = 0;
                for (Neighbour match : matches.get(i)) {
                    String label = Reports.notAFormula(candidates.get(match.index()));
                    Reports.CSV.printRecord(
                            out, query, label, Distances.number(match.distance()), ++rank, i, match.index());
                }
                if (rank == 0) {
                    Reports.CSV.printRecord(out, query, "", "", "", i, "");
                }
            }
        });
    }

    private void printJson(List<String> queries, List<String> candidates, List<List<Neighbour>> matches) {
        Reports.printJson(environment, json -> {
            json.writeArrayFieldStart("queries");
            for (int i = 0; i < queries.size(); i++) {
                json.writeStartObject();
                json.writeNumberField("index", i);
                json.writeStringField("label", queries.get(i));
                Distances.writeNearest(json, candidates, matches.get(i));
                json.writeEndObject();
            }
            json.writeEndArray();
        });
    }
}
