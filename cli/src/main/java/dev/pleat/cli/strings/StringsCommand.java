package dev.pleat.cli.strings;

import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import java.util.List;

/** {@code pleat strings}: picks the action. */
public final class StringsCommand {
    private static final String NAME = "pleat strings";
    private static final String HELP = """
            Usage: pleat strings ACTION [OPTION]... [FILE]...

              compress     print each value's code, or a table with a column coded
              decompress   print the values, or the table, again
              evaluate     compare the modes on held-back values, and recommend one

            'pleat strings ACTION --help' lists an action's options; 'pleat train' makes a model.
            """;

    private StringsCommand() {}

    /** Runs the action that the first argument names. */
    public static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        if (arguments.isEmpty()) {
            throw new UsageException(NAME, "give compress, decompress or evaluate");
        }
        String action = arguments.get(0);
        List<String> rest = arguments.subList(1, arguments.size());
        switch (action) {
            case "compress" -> CompressAction.run(rest, environment, messages);
            case "decompress" -> DecompressAction.run(rest, environment, messages);
            case "evaluate" -> EvaluateAction.run(rest, environment, messages);
            case "-h", "--help", "help" -> environment.out().print(HELP);
            default ->
                throw new UsageException(NAME, "give compress, decompress or evaluate first, not '" + action + "'");
        }
    }
}
