package dev.pleat.cli.column;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.ResultFile;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.dictionaries.ColumnPacker;
import dev.pleat.dictionaries.ColumnWriter;
import java.io.IOException;
import java.util.List;

/** {@code pleat column pack}. */
final class PackAction {
    private PackAction() {}

    static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        FlagParser parser = new FlagParser(
                        "pleat column pack", "Store the values in each FILE as one column.", ValueFlags.FILES_HELP)
                .option("write the column to this file, or with - to standard output", "COLUMN", "-o", "--output");
        Parsed flags = ValueFlags.INPUT.addTo(parser).parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        ValueFormat format = ValueFlags.INPUT.format(flags, parser);
        String output = flags.value("-o");
        if (output == null) {
            throw parser.refusal("give -o and a file for the column");
        }
        boolean toFile = !output.equals("-");
        if (!toFile && environment.outIsTerminal()) {
            throw parser.refusal("a column is not written to a terminal");
        }
        try (ResultFile file = toFile ? new ResultFile(output, ValueFiles.operandsOf(flags), environment) : null;
                ValueFiles values = new ValueFiles(flags, format, environment, messages)) {
            pack(values, ColumnPacker.newWriter(file == null ? environment.out() : file.content()));
            if (file != null) {
                file.save();
            }
            if (values.count() == 0) {
                messages.note(values.names() + ": no values, so the column is empty");
            }
        } catch (IOException e) {
            throw new FileFailure(output, e);
        }
    }

    private static void pack(ValueFiles values, ColumnWriter writer) throws IOException {
        for (byte[] value = values.next(); value != null; value = values.next()) {
            try {
                writer.add(value);
            } catch (IllegalStateException tooManyRows) {
                throw values.faultInLastRow(String.valueOf(tooManyRows.getMessage()));
            }
        }
        writer.finish();
    }
}
