package dev.pleat.cli.zip;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.OutputFileException;
import dev.pleat.commons.zip.Zip;
import dev.pleat.commons.zip.ZipItem;
import dev.pleat.commons.zip.ZipReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;

/** {@code pleat unzip}: extracts, tests, lists or prints the entries of an archive. */
public final class UnzipCommand {
    private final Parsed flags;
    private final String name;
    private final Environment environment;
    private final Messages messages;

    private UnzipCommand(Parsed flags, String name, Environment environment, Messages messages) {
        this.flags = flags;
        this.name = name;
        this.environment = environment;
        this.messages = messages;
    }

    /** Runs the command. {@code messages} then holds the exit status. */
    public static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        Preloading.start(true);
        FlagParser parser = parser();
        Words words = Words.split(arguments, "d", 1, parser);
        Parsed parsed = parser.parseOrHelp(words.rest(), environment.out());
        if (parsed == null) {
            return;
        }
        List<String> operands = parsed.operands();
        if (operands.isEmpty()) {
            throw parser.refusal("no archive given");
        } else if (operands.get(0).equals("-")) {
            throw parser.refusal("an archive is read from its end, so it cannot come from standard input");
        } else if ((parsed.has("-l") ? 1 : 0) + (parsed.has("-t") ? 1 : 0) + (parsed.has("-p") ? 1 : 0) > 1) {
            throw parser.refusal("-l, -t and -p cannot be combined");
        } else if (parsed.has("-o") && parsed.has("-n")) {
            throw parser.refusal("-o and -n cannot be combined");
        }
        Zip zip = SharedFlags.settings(parsed, "--threads", parser);
        Patterns wanted = new Patterns(operands.subList(1, operands.size()), parser);
        Patterns excluded = new Patterns(words.excluded(), parser);
        String name = operands.get(0);
        try {
            if (!Files.isRegularFile(environment.path(name)) && Files.exists(environment.path(name + ".zip"))) {
                name += ".zip";
            }
            new UnzipCommand(parsed, name, environment, messages).run(zip, wanted, excluded);
        } catch (IOException e) {
            messages.error(name, e);
        }
    }

    private static FlagParser parser() {
        return SharedFlags.withLimits(new FlagParser(
                        "pleat unzip",
                        "Extract the entries of a ZIP archive, and check each one's CRC.",
                        "ARCHIVE [NAME...]",
                        "a NAME picks entries, and may hold *, ? and [a-z]")
                .flag("only list the entries", "-l")
                .flag("only check the entries", "-t")
                .flag("write the content to standard output", "-p")
                .flag("list no names and show no progress bar", "-q")
                .flag("overwrite files without asking", "-o")
                .flag("never overwrite a file", "-n")
                .option("extract into FOLDER, which is made if need be", "FOLDER", "-d")
                .option("leave out the names that match", "PATTERN", "-x")
                .option("use N threads; by default all cores", "N", "--threads"));
    }

    private void run(Zip zip, Patterns wanted, Patterns excluded) throws IOException {
        try (Reporter reporter = new Reporter(name, flags.has("-q") || flags.has("-p"), environment, messages);
                ZipReader reader = zip.listener(reporter).open(environment.path(name))) {
            List<ZipItem> items = select(reader.items(), wanted, excluded);
            reporter.print("Archive:  " + name);
            if (flags.has("-l")) {
                reporter.flush();
                boolean isBare = flags.flags().stream()
                                .filter(flag -> flag.name().equals("-q"))
                                .count()
                        > 1;
                Listing.print(items, isBare, environment.out());
            } else if (flags.has("-t")) {
                reporter.listing(item -> "    testing: " + item.name() + "   OK");
                reader.test(items);
                reporter.flush();
                if (messages.exitStatus() == 0) {
                    environment
                            .out()
                            .print("No errors detected in compressed data of " + NativeText.printable(name) + ".\n");
                }
            } else if (flags.has("-p")) {
                print(reader, items, reporter);
            } else if (!items.isEmpty()) {
                extract(reader, items, reporter);
            }
        }
    }

    private List<ZipItem> select(List<ZipItem> all, Patterns wanted, Patterns excluded) {
        List<ZipItem> items = new ArrayList<>();
        for (ZipItem item : all) {
            if ((wanted.isEmpty() || wanted.matches(item.name())) && !excluded.matches(item.name())) {
                items.add(item);
            }
        }
        for (String pattern : wanted.unmatched()) {
            messages.error(name + ": no entry matches " + pattern);
        }
        return items;
    }

    private void print(ZipReader reader, List<ZipItem> items, Reporter reporter) throws IOException {
        reader.checkLimits(items);
        for (ZipItem item : items) {
            try (InputStream content = reader.newInputStream(item)) {
                content.transferTo(environment.out());
            } catch (ZipException e) {
                reporter.failed(item.name(), e);
            }
        }
    }

    private void extract(ZipReader reader, List<ZipItem> items, Reporter reporter) throws IOException {
        String folder = flags.value("-d");
        String prefix = folder == null ? "" : folder.endsWith("/") ? folder : folder + "/";
        Path path = folder == null ? environment.folder() : environment.path(folder);
        if (Files.exists(path) && !Files.isDirectory(path)) {
            throw new OutputFileException(String.valueOf(folder), new NotDirectoryException(folder));
        }
        for (ZipItem item : items) {
            if (item.name().startsWith("/") && !item.name().equals("/")) {
                messages.warning(name + ": " + item.name() + ": the leading slash is dropped");
            }
        }
        reporter.overwriting(new Overwriting(flags, prefix, environment, messages))
                .listing(item -> action(item) + prefix + item.name());
        reader.extractTo(path, items);
    }

    private static String action(ZipItem item) {
        if (item.isFolder()) {
            return "   creating: ";
        }
        return item.isLink() ? "    linking: " : item.isStored() ? " extracting: " : "  inflating: ";
    }
}
