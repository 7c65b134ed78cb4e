package dev.pleat.cli.strings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.CorruptDataException;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.StandardOutputException;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.corpus.values.ValueFormat.Layout;
import dev.pleat.corpus.values.ValueWriter;
import dev.pleat.strings.StringCodec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;

/** {@code pleat strings decompress}: prints the value of each line of hex. */
final class DecompressAction {
    private DecompressAction() {}

    static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        FlagParser parser = new FlagParser(
                        "pleat strings decompress", "Print the value of each line of hex.", ValueFlags.FILES_HELP)
                .option(Models.HELP, "MODEL", "--model");
        Parsed flags = ValueFlags.OUTPUT.addTo(parser).parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        ValueWriter writer;
        try {
            writer = ValueFlags.OUTPUT.format(flags, parser).newWriter(environment.out());
        } catch (IllegalArgumentException e) {
            throw parser.refusal(String.valueOf(e.getMessage()));
        }
        StringCodec codec = Models.load(flags.value("--model"), environment);
        // Latin-1 lets every byte through, to be reported as not hex rather than as a matter for --encoding.
        ValueFormat hexLines = ValueFormat.of(Layout.LINES)
                .encoding(ISO_8859_1)
                .maxValueBytes(2 * codec.maxCompressedLength(ValueFormat.MAX_VALUE_BYTES));
        try (ValueFiles files = new ValueFiles(flags, hexLines, environment, messages).printingWhileReading()) {
            for (byte[] line = files.next(); line != null; line = files.next()) {
                try {
                    writer.write(codec.decompress(parseCode(line, files)));
                } catch (CorruptDataException e) {
                    throw files.faultInLastRow(e.getMessage() + "; was the code made with another --model?");
                } catch (IOException unfit) {
                    throw files.faultInLastRow(String.valueOf(unfit.getMessage()));
                }
                if (environment.outIsTerminal()) {
                    flush(writer);
                }
            }
        } finally {
            flush(writer);
        }
    }

    /** Databases print binary columns with a prefix, and often with padding. */
    private static byte[] parseCode(byte[] line, ValueFiles files) {
        String hex = new String(line, UTF_8).strip();
        int start = hex.startsWith("\\x") || hex.startsWith("0x") ? 2 : 0;
        for (int i = start; i < hex.length(); i++) {
            if (!HexFormat.isHexDigit(hex.charAt(i))) {
                throw files.faultInLastRow("not a code: character " + (i + 1) + " is not a hex digit");
            }
        }
        if (hex.length() % 2 != 0) {
            throw files.faultInLastRow("not a code: it has an odd number of hex digits");
        }
        return HexFormat.of().parseHex(hex, start, hex.length());
    }

    /** Standard output fails with the unchecked {@link StandardOutputException} alone. */
    private static void flush(ValueWriter writer) {
        try {
            writer.flush();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}
