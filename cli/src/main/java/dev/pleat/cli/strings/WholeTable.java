package dev.pleat.cli.strings;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.MeteredInput;
import dev.pleat.cli.io.Progress;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.corpus.values.ColumnRewriter;
import dev.pleat.corpus.values.ColumnRewriter.Change;
import dev.pleat.corpus.values.ValueFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code --table}: prints the whole of a table, with one column changed. */
final class WholeTable {
    private final String operand;
    private final Environment environment;
    private final Messages messages;

    WholeTable(Parsed flags, FlagParser parser, Environment environment, Messages messages) throws UsageException {
        if (!flags.has("--column")) {
            throw parser.refusal("with --table, give the column with --column");
        } else if (flags.operands().size() > 1) {
            throw parser.refusal("--table writes one table, so give one file");
        }
        operand = ValueFiles.operandsOf(flags).get(0);
        this.environment = environment;
        this.messages = messages;
    }

    void print(ValueFormat format, Change change) {
        String name = operand.equals("-") ? "stdin" : operand;
        try {
            rewrite(name, format, change).forEach(note -> messages.note(name + ": " + note));
        } catch (IOException e) {
            throw new FileFailure(name, e);
        }
    }

    private List<String> rewrite(String name, ValueFormat format, Change change) throws IOException {
        Path path = operand.equals("-") ? null : environment.path(operand);
        long size = path != null && Files.isRegularFile(path) ? Files.size(path) : Progress.UNKNOWN;
        try (InputStream file = path == null ? null : Files.newInputStream(path);
                Progress progress = new Progress(environment, name, size, !environment.outIsTerminal())) {
            InputStream source = new MeteredInput(file == null ? environment.in() : file, progress);
            return ColumnRewriter.rewrite(format, source, operand, environment.out(), change);
        }
    }
}
