package dev.pleat.cli.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.NativeText;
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
    static final String JSON_HELP = "print JSON; to read JSON Lines, see --format";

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
        Invocation run = new Invocation(flags, parser, environment, messages);
        if (flags.operands().size() != 2) {
            throw parser.refusal("give two files, or --text and two strings");
        }
        List<byte[]> two =
                flags.operands().stream().map(operand -> content(operand, run)).toList();
        Ncd ncd = Measures.choose(run, two, 1);
        environment.out().print(Distances.number(ncd.distance(two.get(0), two.get(1))) + "\n");
    }

    void matrix(List<String> arguments) throws UsageException {
        FlagParser parser = Items.addFlagsWithFiles(
                        parser("matrix", "Print the distances of all pairs, as CSV.", Items.HELP))
                .flag("print a PHYLIP distance matrix", "--phylip")
                .flag(JSON_HELP, "--json")
                .option("also draw a heat map", "FILE", "--svg");
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        Invocation run = new Invocation(flags, parser, environment, messages);
        if (flags.has("--json") && flags.has("--phylip")) {
            throw parser.refusal("--json and --phylip cannot be combined");
        }
        Items items = Items.read(flags.operands(), run);
        requireAtMost(flags.has("--svg") ? Tree.MAX_HEAT_MAP_LEAVES : Integer.MAX_VALUE, items, "a heat map");
        double[][] matrix = allPairs(items, run);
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
        FlagParser parser = Items.addFlagsWithFiles(parser(
                        "nearest", "Print the items nearest to a query.", "the query's file, and then " + Items.HELP))
                .option("print N items; " + USUAL_K + " by default", "N", "-k")
                .flag("the query is the argument itself", "--text")
                .flag(JSON_HELP, "--json");
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        Invocation run = new Invocation(flags, parser, environment, messages);
        if (flags.operands().isEmpty()) {
            throw parser.refusal("give a query, and the items to search");
        }
        int k = Measures.k(flags, USUAL_K, parser);
        byte[] given = content(flags.operands().get(0), run);
        Items items = Items.read(flags.operands().subList(1, flags.operands().size()), run);
        byte[] query = items.comparable(given);
        Ncd ncd = Measures.choose(run, items.contents(), 1);
        List<Neighbour> found = withProgress(ncd, watched -> watched.nearest(query, items.contents(), k));
        if (flags.has("--json")) {
            Reports.printJson(environment, json -> Distances.writeNearest(json, items.labels(), found));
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
        FlagParser parser = Items.addFlagsWithFiles(
                        parser("tree", "Print a tree of the items, in the Newick format.", Items.HELP))
                .option("also draw the tree", "FILE", "--svg");
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        Invocation run = new Invocation(flags, parser, environment, messages);
        Items items = Items.read(flags.operands(), run);
        requireAtMost(Tree.MAX_LEAVES, items, "a tree");
        Tree tree = Tree.neighbourJoining(items.labels(), allPairs(items, run));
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

    private byte[] content(String operand, Invocation run) {
        if (run.flags().has("--text")) {
            return NativeText.encode(operand);
        }
        WholeFile file = WholeFile.read(operand, run);
        if (file.records().size() > 1) {
            messages.note(operand + ": taking its " + file.records().size() + " sequences together, as one item");
        }
        return file.content();
    }

    private double[][] allPairs(Items items, Invocation run) throws UsageException {
        List<byte[]> contents = items.contents();
        Ncd ncd = Measures.choose(run, contents, contents.size() / 2);
        return withProgress(ncd, watched -> watched.matrix(contents, contents));
    }

    private <T> T withProgress(Ncd ncd, Function<Ncd, T> work) {
        Stages stages = new Stages(environment);
        return stages.run("comparing", () -> work.apply(ncd.onProgress(stages)));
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
