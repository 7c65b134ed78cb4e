package dev.pleat.bench.command;

import dev.pleat.cli.flags.ByteSize;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.strings.Totals;
import dev.pleat.cli.values.ValueFlags;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The flags of {@code pleat bench}, and the meaning of their numbers. */
record BenchFlags(Parsed parsed, FlagParser parser) {
    /** Twice this, the room for a compressor's output, still fits an array. */
    private static final int MAX_SIZE = 512 << 20;

    private static final int MAX_SECONDS = 86_400;
    private static final List<String> FOR_FILES = List.of("--block-size", "--sample");

    /** Returns null if the help was asked for, and printed. */
    static @Nullable BenchFlags parse(List<String> arguments, Environment environment) throws UsageException {
        FlagParser parser = new FlagParser(
                        "pleat bench",
                        "Compare codecs on your own data.",
                        "files or folders; none means generated data, and - standard input")
                .option("codecs to run, each alone or with a level: pleat,zstd:3", "LIST", "--codecs")
                .option("levels to run, where a codec has them: 1,6-9 or all", "LIST", "--levels")
                .flag("list the codecs and their levels", "--list")
                .option("jars with codecs of your own, joined as in a class path", "JARS", "--plugin")
                .option("compress in pieces of this size, such as 4K", "SIZE", "--block-size")
                .option("measure about this much of the data at most (32M)", "SIZE", "--sample")
                .option("how long to run; the sample shrinks to fit (60)", "SECONDS", "--time")
                .flag("run each case in a JVM of its own, under JMH", "--jmh")
                .option("show what changed since this output of --json", "FILE", "--baseline")
                .option("also write a report with charts", "FILE", "--html")
                .flag("print a table for each file too", "--each")
                .flag("print the results as JSON", "--json")
                .flag("print the results as CSV", "--csv")
                .flag("compress each line or cell on its own; the flags below say how to read them", "--strings")
                .option(Totals.ROWS_HELP, "N", "--rows");
        Parsed parsed = ValueFlags.INPUT_OF_REPORT.addTo(parser).parseOrHelp(arguments, environment.out());
        if (parsed == null) {
            return null;
        }
        if (parsed.has("--json") && parsed.has("--csv")) {
            throw parser.refusal("--json and --csv would share standard output; choose one");
        }
        for (FlagParser.Flag flag : parsed.flags()) {
            boolean isForValues = ValueFlags.isOne(flag.name()) || flag.name().equals("--rows");
            if (parsed.has("--strings") ? FOR_FILES.contains(flag.name()) : isForValues) {
                throw parser.refusal(
                        flag.name() + (parsed.has("--strings") ? " does not go with" : " needs") + " --strings");
            }
        }
        return new BenchFlags(parsed, parser);
    }

    /** Returns a flag's number of bytes, or 0 if it is absent. */
    int size(String flag) throws UsageException {
        String value = parsed.value(flag);
        if (value == null) {
            return 0;
        }
        long bytes = ByteSize.parse(flag, value, parser);
        if (bytes >= 1 && bytes <= MAX_SIZE) {
            return (int) bytes;
        }
        throw parser.refusal(flag + " takes a size from 1 to 512M, not '" + value + "'");
    }

    Duration time() throws UsageException {
        String value = Objects.requireNonNullElse(parsed.value("--time"), "60");
        if (!value.matches("[0-9]{1,5}(\\.[0-9]{1,3})?") || Double.parseDouble(value) > MAX_SECONDS) {
            throw parser.refusal("--time takes seconds from 0 to " + MAX_SECONDS + ", not '" + value + "'");
        }
        return Duration.ofMillis(new BigDecimal(value).movePointRight(3).longValue());
    }
}
