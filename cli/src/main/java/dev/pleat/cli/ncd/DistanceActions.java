package dev.pleat.cli.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.Progress;
import dev.pleat.cli.io.Reports;
import dev.pleat.cli.io.ResultFile;
import dev.pleat.ncd.Ncd;
import dev.pleat.ncd.Neighbour;
import dev.pleat.ncd.Tree;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** {@code pleat ncd distance}, {@code matrix}, {@code nearest} and {@code tree}. */
final class DistanceActions {
    private static final int USUAL_K = 10;
    private static final int PROGRESS_STEPS = 1000;
    private static final String JSON_HELP = "print JSON; to read JSON Lines, see --format";

    private final Environment environment;
    private final Messages messages;

    DistanceActions(Environment environment, Messages messages) {
        this.environment = environment;
        this.messages = messages;
    }

    void distance(List<String> arguments) throws UsageException {
        FlagParser parser = parser("distance", "Print the distance of two files.", "the two files")
                .flag("compare the two arguments themselves", "--text");
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        if (flags.operands().size() != 2) {
            throw parser.refusal("give two files, or --text and two strings");
        }
        List<byte[]> two = flags.operands().stream()
                .map(operand -> content(operand, flags))
                .toList();
        Ncd ncd = Measures.choose(flags, two, 1, parser, environment, messages);
        environment.out().print(Distances.number(ncd.distance(two.get(0), two.get(1))) + "\n");
    }

    void matrix(List<String> arguments) throws UsageException {
        FlagParser parser = Items.addFlags(parser("matrix", "Print the distances of all pairs, as CSV.", Items.HELP))
                .flag("print a PHYLIP distance matrix", "--phylip")
                .flag(JSON_HELP, "--json")
                .option("also draw a heat map", "FILE", "--svg");
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        if (flags.has("--json") && flags.has("--phylip")) {
            throw parser.refusal("--json and --phylip cannot be combined");
        }
        Items items = Items.read(flags.operands(), flags, parser, environment, messages);
        requireAtMost(flags.has("--svg") ? Tree.MAX_HEAT_MAP_LEAVES : Integer.MAX_VALUE, items, "a heat map");
        double[][] matrix = allPairs(items, flags, parser);
        if (flags.has("--json")) {
            Reports.printJson(environment, json -> {
                Reports.writeStrings(json, "labels", items.labels());
                json.writeArrayFieldStart("distances");
                for (double[] row : matrix) {
                    json.writeArray(row, 0, row.length);
                }
                json.writeEndArray();
            });
        } else if (flags.has("--phylip")) {
            Reports.print(environment, out -> Distances.writePhylip(out, items.labels(), matrix));
        } else {
            Reports.print(environment, out -> Distances.writeCsv(out, items.labels(), matrix));
        }
        savePicture(flags, () -> Tree.neighbourJoining(items.labels(), matrix).toHeatMapSvg());
    }

    void nearest(List<String> arguments) throws UsageException {
        FlagParser parser = Items.addFlags(parser(
                        "nearest", "Print the items nearest to a query.", "the query's file, and then " + Items.HELP))
                .option("print N items; " + USUAL_K + " by default", "N", "-k")
                .flag("the query is the argument itself", "--text")
                .flag(JSON_HELP, "--json");
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        if (flags.operands().isEmpty()) {
            throw parser.refusal("give a query, and the items to search");
        }
        int k = Measures.k(flags, USUAL_K, parser);
        byte[] query = content(flags.operands().get(0), flags);
        Items items =
                Items.read(flags.operands().subList(1, flags.operands().size()), flags, parser, environment, messages);
        Ncd ncd = Measures.choose(flags, items.contents(), 1, parser, environment, messages);
        List<Neighbour> found = withProgress(ncd, watched -> watched.nearest(query, items.contents(), k));
        if (flags.has("--json")) {
            Reports.printJson(environment, json -> {
                json.writeArrayFieldStart("nearest");
                for (Neighbour neighbour : found) {
                    json.writeStartObject();
                    json.writeNumberField("index", neighbour.index());
                    json.writeStringField("label", items.labels().get(neighbour.index()));
                    json.writeNumberField("distance", neighbour.distance());
                    json.writeEndObject();
                }
                json.writeEndArray();
            });
            return;
        }
        Reports.print(environment, out -> {
            for (Neighbour neighbour : found) {
                out.write(Distances.number(neighbour.distance()) + "  "
                        + Reports.oneLine(items.labels().get(neighbour.index())) + "\n");
            }
        });
    }

    void tree(List<String> arguments) throws UsageException {
        FlagParser parser = Items.addFlags(
                        parser("tree", "Print a tree of the items, in the Newick format.", Items.HELP))
                .option("also draw the tree", "FILE", "--svg");
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        Items items = Items.read(flags.operands(), flags, parser, environment, messages);
        requireAtMost(Tree.MAX_LEAVES, items, "a tree");
        Tree tree = Tree.neighbourJoining(items.labels(), allPairs(items, flags, parser));
        Reports.print(environment, out -> out.write(tree.toNewick() + "\n"));
        savePicture(flags, tree::toSvg);
    }

    private static FlagParser parser(String action, String summary, String operands) {
        return Measures.addFlags(new FlagParser("pleat ncd " + action, summary, operands));
    }

    private static void requireAtMost(int most, Items items, String what) {
        if (items.labels().size() > most) {
            throw new IllegalArgumentException(what + " has at most " + most + " items, not "
                    + items.labels().size());
        }
    }

    private byte[] content(String operand, Parsed flags) {
        return flags.has("--text") ? NativeText.encode(operand) : Items.readFile(operand, environment);
    }

    private double[][] allPairs(Items items, Parsed flags, FlagParser parser) throws UsageException {
        List<byte[]> contents = items.contents();
        Ncd ncd = Measures.choose(flags, contents, contents.size() / 2, parser, environment, messages);
        return withProgress(ncd, watched -> watched.matrix(contents, contents));
    }

    private <T> T withProgress(Ncd ncd, Function<Ncd, T> work) {
        try (Progress progress = Progress.ofSteps(environment, "comparing", PROGRESS_STEPS)) {
            return work.apply(ncd.onProgress(share -> progress.advanceTo((long) (share * PROGRESS_STEPS))));
        }
    }

    private void savePicture(Parsed flags, Supplier<String> svg) {
        String name = flags.value("--svg");
        if (name != null) {
            try (ResultFile file = new ResultFile(name, flags.operands(), environment)) {
                file.save(svg.get().getBytes(UTF_8));
            } catch (IOException e) {
                throw new FileFailure(name, e);
            }
        }
    }
}
