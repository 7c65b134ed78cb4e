package dev.pleat.cli.zip;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Flag;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileNames;
import dev.pleat.cli.io.Messages;
import dev.pleat.commons.zip.Zip;
import dev.pleat.commons.zip.ZipItem;
import dev.pleat.commons.zip.ZipSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** {@code pleat zip}: makes a new archive, or recompresses some. */
public final class ZipCommand {
    private static final int DEFAULT_LEVEL = 6;

    /** The first that searches. Lower ones gain little on what zlib wrote. */
    private static final int DEFAULT_RECOMPRESS_LEVEL = 10;

    private static final int MAX_LEVEL = 12;
    private static final List<String> ONLY_FOR_NEW = List.of("-r", "-y", "-j", "-D", "--reproducible");

    private ZipCommand() {}

    /** Runs the command. {@code messages} then holds the exit status. */
    public static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        Preloading.start(false);
        FlagParser parser = parser();
        Words words = Words.split(arguments, "p", 2, parser);
        Parsed parsed = parser.parseOrHelp(words.rest(), environment.out());
        if (parsed == null) {
            return;
        }
        boolean recompresses = parsed.has("--recompress");
        int level = recompresses ? DEFAULT_RECOMPRESS_LEVEL : DEFAULT_LEVEL;
        for (Flag flag : parsed.flags()) {
            level = Character.isDigit(flag.name().charAt(1))
                    ? Integer.parseInt(flag.name().substring(1))
                    : level;
        }
        Zip zip = SharedFlags.settings(parsed, "-p", parser).level(level);
        List<String> operands = parsed.operands();
        if (recompresses) {
            if (!words.excluded().isEmpty() || ONLY_FOR_NEW.stream().anyMatch(parsed::has)) {
                throw parser.refusal("--recompress keeps the entries as they are, so it takes no -x, "
                        + String.join(", ", ONLY_FOR_NEW));
            } else if (operands.isEmpty()) {
                throw parser.refusal("no archive given");
            }
            for (String name : operands) {
                recompress(name, zip, parsed.has("-q"), environment, messages);
            }
        } else if (operands.size() < 2) {
            throw parser.refusal("give an archive and the files to put in it");
        } else if (operands.subList(1, operands.size()).contains("-")) {
            throw parser.refusal("standard input cannot be added; give a file");
        } else {
            try {
                zip = parsed.has("--reproducible") ? zip.reproducible(environment.variables()) : zip;
            } catch (IllegalArgumentException e) {
                throw parser.refusal(String.valueOf(e.getMessage()));
            }
            create(zip, parsed, new Patterns(words.excluded(), parser), environment, messages);
        }
    }

    private static FlagParser parser() {
        FlagParser parser = new FlagParser(
                        "pleat zip",
                        "Put each FILE into a new ZIP archive, or with --recompress shrink each ARCHIVE.",
                        "ARCHIVE FILE...",
                        "an ARCHIVE without a suffix gets .zip, and - is standard output")
                .flag("add what is in folders too", "-r", "--recurse-paths")
                .flag("list no names and show no progress bar", "-q", "--quiet")
                .option("leave out the names that match, as in -x '*.o'", "PATTERN", "-x", "--exclude")
                .flag("store symbolic links as links; by default they are followed", "-y", "--symlinks")
                .flag("store the files' names without their folders", "-j", "--junk-paths")
                .flag("write no entries for folders", "-D", "--no-dir-entries")
                .option("use N threads; by default all cores. The output is the same", "N", "-p", "--threads")
                .flag("fix the order, times and modes; the time is SOURCE_DATE_EPOCH", "--reproducible")
                .flag("compress archives again, by default at -10, and change nothing else", "--recompress")
                .flag("only store", "-0")
                .flag("compress fastest", "-1")
                .flag("compress well; -2 to -8 lie between, and -6 is the default", "-9");
        for (int level = 2; level < MAX_LEVEL; level++) {
            if (level != 9) {
                parser.flag("", "-" + level);
            }
        }
        return SharedFlags.withLimits(parser.flag("compress smallest, and slowly; -10 and -11 are quicker", "-12"));
    }

    private static void create(Zip zip, Parsed parsed, Patterns excluded, Environment environment, Messages messages) {
        List<String> operands = parsed.operands();
        String given = operands.get(0);
        boolean isPiped = given.equals("-");
        String name = isPiped || FileNames.baseName(given).contains(".") ? given : given + ".zip";
        try (Reporter reporter = new Reporter(name, parsed.has("-q"), environment, messages)) {
            Path archive = environment.path(name);
            if (isPiped && environment.outIsTerminal()) {
                throw new IOException("an archive is not written to a terminal");
            } else if (!isPiped && Files.exists(archive, NOFOLLOW_LINKS)) {
                throw new IOException(
                        "already exists, and is neither updated nor replaced; remove it or give another name");
            }
            List<ZipSource> sources = new SourceFinder(parsed, excluded, environment, messages)
                    .find(operands.subList(1, operands.size()));
            if (sources.isEmpty()) {
                throw new IOException("nothing to add");
            } else if (isPiped) {
                zip.listener(reporter).write(sources, environment.out());
            } else {
                zip.listener(reporter.listing(ZipCommand::added)).write(sources, archive);
            }
        } catch (IOException e) {
            messages.error(name, e);
        }
    }

    private static String added(ZipItem item) {
        String method = item.isStored() ? "stored" : "deflated";
        return "  adding: " + item.name() + " (" + method + " "
                + percent(item.size() - item.compressedSize(), item.size()) + "%)";
    }

    private static void recompress(String name, Zip zip, boolean isQuiet, Environment environment, Messages messages) {
        try (Reporter reporter = new Reporter(name, isQuiet, environment, messages)) {
            Path archive = environment.path(name);
            long size = Files.size(archive);
            long saved = zip.listener(reporter).recompress(archive);
            reporter.print(name + ": "
                    + (saved == 0
                            ? "nothing to save; left as it was"
                            : size + " to " + (size - saved) + " bytes, " + percent(saved, size) + "% saved"));
        } catch (IOException e) {
            messages.error(name, e);
        }
    }

    private static long percent(long part, long whole) {
        return whole == 0 ? 0 : Math.round(100.0 * part / whole);
    }
}
