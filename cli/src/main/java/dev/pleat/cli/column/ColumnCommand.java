package dev.pleat.cli.column;

import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import java.util.List;

/** {@code pleat column}: picks the action. */
public final class ColumnCommand {
    private static final String NAME = "pleat column";
    private static final String ACTIONS = "pack, dump, get, grep or stats";
    private static final String HELP = """
            Usage: pleat column ACTION [OPTION]... OPERAND...

              pack -o COLUMN FILE...  store the values in each FILE as the rows of COLUMN
              dump COLUMN             print all rows
              get COLUMN ROW...       print some rows; the first is 1
              grep COLUMN TEXT        print the rows that contain TEXT
              stats COLUMN            print where the column's bytes go

            'pleat column ACTION --help' lists an action's options.
            """;

    private ColumnCommand() {}

    /** Runs the action that the first argument names. */
    public static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        if (arguments.isEmpty()) {
            throw new UsageException(NAME, "give " + ACTIONS);
        }
        List<String> rest = arguments.subList(1, arguments.size());
        Queries queries = new Queries(rest, environment, messages);
        switch (arguments.get(0)) {
            case "pack" -> PackAction.run(rest, environment, messages);
            case "dump" -> queries.dump();
            case "get" -> queries.get();
            case "grep" -> queries.grep();
            case "stats" -> queries.stats();
            case "-h", "--help", "help" -> environment.out().print(HELP);
            default -> throw new UsageException(NAME, "give " + ACTIONS + " first, not '" + arguments.get(0) + "'");
        }
    }
}
