package dev.pleat.cli;

import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import java.util.List;

/** The service through which {@code bench} joins the command. It lives in another jar, with its many libraries. */
public interface Subcommand {
    /** Runs with the arguments that follow the subcommand's name. */
    void run(List<String> arguments, Environment environment, Messages messages) throws UsageException;
}
