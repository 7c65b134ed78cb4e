package dev.pleat.cli.strings;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.StandardOutput;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.strings.StringCodec;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** {@code pleat strings compress}: prints a line for each value's code, or a table with one column coded. */
final class CompressAction {
    private static final int BATCH_BYTES = 1 << 16;

    private CompressAction() {}

    static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        FlagParser parser = new FlagParser(
                        "pleat strings compress", "Print each value's code as one line of hex.", ValueFlags.FILES_HELP)
                .option(Models.HELP, "MODEL", "--model")
                .flag("print the whole table, with the codes in place of --column", "--table")
                .flag("write the codes in Base64", "--base64")
                .flag("write \\x before each code's hex, for PostgreSQL", "--bytea");
        Parsed flags = ValueFlags.INPUT.addTo(parser).parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        ValueFormat format = ValueFlags.INPUT.format(flags, parser);
        CodeText codes = CodeText.of(flags, parser);
        StringCodec codec = Models.load(flags.value("--model"), environment);
        if (flags.has("--table")) {
            new WholeTable(flags, parser, environment, messages)
                    .print(format, value -> codes.format(codec.compress(value)));
            return;
        }
        ByteArrayOutputStream batch = new ByteArrayOutputStream();
        try (ValueFiles files = new ValueFiles(flags, format, environment, messages).printingWhileReading()) {
            for (byte[] value = files.next(); value != null; value = files.next()) {
                batch.writeBytes(codes.format(codec.compress(value)));
                batch.write('\n');
                if (batch.size() >= BATCH_BYTES || environment.outIsTerminal()) {
                    drain(batch, environment.out());
                }
            }
        } finally {
            drain(batch, environment.out());
        }
    }

    private static void drain(ByteArrayOutputStream batch, StandardOutput out) {
        byte[] bytes = batch.toByteArray();
        batch.reset();
        out.write(bytes, 0, bytes.length);
    }
}
