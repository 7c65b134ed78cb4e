package dev.pleat.cli.ncd;

import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import dev.pleat.corpus.values.ValueFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One of an action's two files of values. They share one set of flags, though one may be a table and the other lines. So
 * a file can be looked at before it is read, and a pipe is held in memory for that.
 */
final class Source {
    private final String name;
    private final Invocation run;
    private final byte @Nullable [] piped;

    Source(String name, Invocation run) {
        this.name = name;
        boolean isText = name.matches("(?is).*\\.([ct]sv|txt|jsonl?|ndjson)(\\.gz)?");
        this.run = run.keeping(flag -> !(isText && flag.equals("--sheet")));
        try {
            Path path = name.equals("-") ? null : run.environment().path(name);
            piped = path == null
                    ? run.environment().in().readAllBytes()
                    : Files.isRegularFile(path) ? null : Files.readAllBytes(path);
        } catch (IOException e) {
            throw new FileFailure(displayName(), e);
        }
    }

    String displayName() {
        return name.equals("-") ? "stdin" : name;
    }

    boolean isNamedAsTable() {
        return name.matches("(?is).*\\.([ct]sv|jsonl?|ndjson|xls[xm])(\\.gz)?");
    }

    ValueFormat format(List<String> columns) throws UsageException {
        return ValueFlags.INPUT_OF_REPORT.format(run.flags(), columns, run.parser());
    }

    /** Returns the format without the flags for tables, which are taken to be meant for the other file. */
    ValueFormat plainFormat() throws UsageException {
        String layout =
                Objects.requireNonNullElse(run.flags().value("--format"), "").toLowerCase(Locale.ROOT);
        boolean isPlain = !layout.matches("table|[ct]sv|xlsx");
        Parsed flags = run.keeping(
                        flag -> flag.matches("--encoding|-0|--skip-missing") || (isPlain && flag.equals("--format")))
                .flags();
        return ValueFlags.INPUT_OF_REPORT.format(flags, List.of(), run.parser());
    }

    boolean has(List<String> columns) throws UsageException {
        try (ValueFiles file = open(format(columns)).quiet()) {
            file.nextRow();
            return true;
        } catch (FileFailure e) {
            return false;
        }
    }

    ValueFiles open(ValueFormat format) {
        return new ValueFiles(new Parsed(run.flags().flags(), List.of(name)), format, run.environment(), run.messages())
                .holding(piped);
    }
}
