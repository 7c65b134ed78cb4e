package dev.pleat.cli.ncd;

import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import java.util.List;

/** {@code pleat ncd}: picks the action. */
public final class NcdCommand {
    private static final String ACTIONS = "distance, matrix, nearest, match, cluster, classify or tree";
    private static final String HELP = """
            Usage: pleat ncd ACTION [OPTION]... [INPUT]...

              distance   print how far two files or strings are apart, from 0 to 1
              matrix     print the distances of all pairs
              nearest    print the items nearest to a query
              match      print the best candidates for each of many queries
              cluster    group near-duplicates
              classify   label texts, after training on labelled ones
              tree       print a tree of the items, and draw it

            'pleat ncd ACTION --help' lists an action's options.
            """;

    private NcdCommand() {}

    /** Runs the action that the first argument names. */
    public static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        if (arguments.isEmpty()) {
            throw new UsageException("pleat ncd", "give " + ACTIONS);
        }
        List<String> rest = arguments.subList(1, arguments.size());
        DistanceActions distances = new DistanceActions(environment, messages);
        try {
            switch (arguments.get(0)) {
                case "distance" -> distances.distance(rest);
                case "matrix" -> distances.matrix(rest);
                case "nearest" -> distances.nearest(rest);
                case "tree" -> distances.tree(rest);
                case "match" -> new MatchAction(environment, messages).run(rest);
                case "cluster" -> new ClusterAction(environment, messages).run(rest);
                case "classify" -> new ClassifyAction(environment, messages).run(rest);
                case "-h", "--help", "help" -> environment.out().print(HELP);
                default ->
                    throw new UsageException("pleat ncd", "give " + ACTIONS + " first, not '" + arguments.get(0) + "'");
            }
        } catch (IllegalArgumentException pastALimit) {
            messages.error(String.valueOf(pastALimit.getMessage()));
        }
    }
}
