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
import java.util.Arrays;
import java.util.List;

/** {@code pleat strings decompress}: prints the value of each code, or a table with its codes turned back. */
final class DecompressAction {
    private static final String OTHER_MODEL = "was the code made with another --model?";

    private final StringCodec codec;
    private final CodeText codes;
    private final boolean allowsAnyBytes;

    private DecompressAction(Parsed flags, FlagParser parser, Environment environment) throws UsageException {
        codes = CodeText.of(flags, parser);
        codec = Models.load(flags.value("--model"), environment);
        allowsAnyBytes = "bytes".equalsIgnoreCase(flags.value("--encoding"));
    }

    static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        // A table is read as well as written, so the flags for values change their meaning.
        int end = arguments.contains("--") ? arguments.indexOf("--") : arguments.size();
        boolean isTable = arguments.subList(0, end).stream()
                .anyMatch(word -> word.length() > "--".length() && "--table".startsWith(word));
        FlagParser parser = new FlagParser(
                        "pleat strings decompress", "Print the value of each line's code.", ValueFlags.FILES_HELP)
                .option(Models.HELP, "MODEL", "--model")
                .flag("the codes are Base64, not hex", "--base64")
                .flag(
                        "reverse 'compress --table', with the same --column"
                                + (isTable ? "" : "; add --help for its flags"),
                        "--table");
        Parsed flags = (isTable ? ValueFlags.INPUT : ValueFlags.OUTPUT)
                .addTo(parser)
                .parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        if (isTable) {
            WholeTable table = new WholeTable(flags, parser, environment, messages);
            ValueFormat format = ValueFlags.INPUT.format(flags, parser);
            DecompressAction action = new DecompressAction(flags, parser, environment);
            table.print(format.maxValueBytes(action.maxCodeText()), action::valueOf);
            return;
        }
        ValueWriter writer;
        try {
            writer = ValueFlags.OUTPUT.format(flags, parser).newWriter(environment.out());
        } catch (IllegalArgumentException e) {
            throw parser.refusal(String.valueOf(e.getMessage()));
        }
        new DecompressAction(flags, parser, environment).printValues(flags, writer, environment, messages);
    }

    private void printValues(Parsed flags, ValueWriter writer, Environment environment, Messages messages) {
        // Latin-1 lets every byte through, to be reported as no code rather than as a matter for --encoding.
        ValueFormat lines = ValueFormat.of(Layout.LINES).encoding(ISO_8859_1).maxValueBytes(maxCodeText());
        try (ValueFiles files = new ValueFiles(flags, lines, environment, messages).printingWhileReading()) {
            for (byte[] line = files.next(); line != null; line = files.next()) {
                try {
                    writer.write(valueOf(line));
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

    private int maxCodeText() {
        return "\\x".length() + 2 * codec.maxCompressedLength(ValueFormat.MAX_VALUE_BYTES);
    }

    /** A code has no checksum, but a model gives each value one code. So another model's often shows by not being that. */
    private byte[] valueOf(byte[] text) throws IOException {
        byte[] code = codes.parse(text);
        byte[] value;
        try {
            value = codec.decompress(code);
        } catch (CorruptDataException e) {
            throw new IOException(e.getMessage() + "; " + OTHER_MODEL);
        }
        boolean isVerbatim = code.length > 0 && Arrays.equals(code, 1, code.length, value, 0, value.length);
        if (!isVerbatim && !Arrays.equals(codec.compress(value), code)) {
            throw new IOException("this model would not write this code; " + OTHER_MODEL);
        } else if (!allowsAnyBytes && !Arrays.equals(new String(value, UTF_8).getBytes(UTF_8), value)) {
            throw new IOException(
                    "the value is not UTF-8; " + OTHER_MODEL + " If not, give --encoding bytes to write it as it is");
        }
        return value;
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
