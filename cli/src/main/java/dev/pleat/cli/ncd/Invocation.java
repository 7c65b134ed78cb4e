package dev.pleat.cli.ncd;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import java.util.function.Predicate;

/** One run of an action: its flags, and where it reads and writes. */
record Invocation(Parsed flags, FlagParser parser, Environment environment, Messages messages) {
    /** Returns the same run as if only the flags that pass the test were given. */
    Invocation keeping(Predicate<String> flagName) {
        Parsed kept = new Parsed(
                flags.flags().stream()
                        .filter(flag -> flagName.test(flag.name()))
                        .toList(),
                flags.operands());
        return new Invocation(kept, parser, environment, messages);
    }
}
