package dev.pleat.cli.strings;

import static java.nio.charset.StandardCharsets.US_ASCII;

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
import java.util.HexFormat;
import java.util.List;

/** {@code pleat strings compress}: prints one line of hex for each value. */
final class CompressAction {
    private static final int BATCH_CHARS = 1 << 16;

    private CompressAction() {}

    static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        FlagParser parser = new FlagParser(
                        "pleat strings compress", "Print each value's code as one line of hex.", ValueFlags.FILES_HELP)
                .option(Models.HELP, "MODEL", "--model");
        Parsed flags = ValueFlags.INPUT.addTo(parser).parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        ValueFormat format = ValueFlags.INPUT.format(flags, parser);
        StringCodec codec = Models.load(flags.value("--model"), environment);
        StringBuilder batch = new StringBuilder();
        try (ValueFiles files = new ValueFiles(flags, format, environment, messages).printingWhileReading()) {
            for (byte[] value = files.next(); value != null; value = files.next()) {
                HexFormat.of().formatHex(batch, codec.compress(value)).append('\n');
                if (batch.length() >= BATCH_CHARS || environment.outIsTerminal()) {
                    drain(batch, environment.out());
                }
            }
        } finally {
            drain(batch, environment.out());
        }
    }

    private static void drain(StringBuilder batch, StandardOutput out) {
        byte[] bytes = batch.toString().getBytes(US_ASCII);
        batch.setLength(0);
        out.write(bytes, 0, bytes.length);
    }
}
