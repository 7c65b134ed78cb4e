package dev.pleat.cli;

import dev.pleat.cli.column.ColumnCommand;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.flags.Version;
import dev.pleat.cli.gzip.GzipCommand;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.ProcessArguments;
import dev.pleat.cli.io.StandardOutputException;
import dev.pleat.cli.ncd.NcdCommand;
import dev.pleat.cli.strings.StringsCommand;
import dev.pleat.cli.train.TrainCommand;
import dev.pleat.cli.trie.TrieCommand;
import dev.pleat.cli.zip.UnzipCommand;
import dev.pleat.cli.zip.ZipCommand;
import java.util.List;
import java.util.ServiceLoader;

/** Picks the subcommand, whose classes alone are then loaded, and turns what stops it into one line. */
public final class Main {
    /** What a shell reports for a program that SIGPIPE ended. The JVM ignores that signal. */
    private static final int CLOSED_PIPE_STATUS = 128 + 13;

    private static final String HELP = """
            Usage: pleat COMMAND [OPTION]... [FILE]...

              gzip     compress files, with GNU gzip's flags and exit codes
              gunzip   decompress files (gzip -d)
              zcat     decompress files to standard output (gzip -dc)
              zip      make a ZIP or JAR archive on every core, or shrink one
              unzip    extract, list or check a ZIP archive
              train    learn a string model or a preset dictionary from samples
              strings  compress, decompress or evaluate a column of values
              column   pack a column of values into one file; read and search it
              ncd      measure similarity; match and group records; classify texts; draw trees
              trie     build a compact set or multimap of keys, and query it
              bench    compare codecs on your own files

            'pleat COMMAND --help' lists a command's options; 'pleat --version' prints the version.
            """;

    private Main() {}

    /** Runs the command and exits with its status. */
    public static void main(String[] arguments) {
        System.exit(run(ProcessArguments.exact(arguments), Environment.ofProcess()));
    }

    /** Runs the command and returns its exit status. */
    public static int run(List<String> arguments, Environment environment) {
        Messages messages = new Messages(environment.err());
        try {
            dispatch(arguments, environment, messages);
        } catch (UsageException e) {
            messages.error(e.getMessage() + "; try '" + e.command() + " --help'");
        } catch (FileFailure e) {
            messages.error(e.file(), e.failure());
        } catch (StandardOutputException e) {
            if (e.isClosedPipe()) {
                return CLOSED_PIPE_STATUS;
            }
            messages.error("stdout", e.failure());
        } catch (OutOfMemoryError e) {
            messages.error("out of memory; allow more, as in JAVA_OPTS=-Xmx1g");
        } catch (RuntimeException e) {
            messages.error("internal error: " + e);
        }
        return messages.exitStatus();
    }

    private static void dispatch(List<String> arguments, Environment environment, Messages messages)
            throws UsageException {
        if (arguments.isEmpty()) {
            throw new UsageException("pleat", "no command given");
        }
        String command = arguments.get(0);
        List<String> rest = arguments.subList(1, arguments.size());
        switch (command) {
            case "gzip", "gunzip", "zcat" -> GzipCommand.run(command, rest, environment, messages);
            case "zip" -> ZipCommand.run(rest, environment, messages);
            case "unzip" -> UnzipCommand.run(rest, environment, messages);
            case "ncd" -> NcdCommand.run(rest, environment, messages);
            case "trie" -> TrieCommand.run(rest, environment, messages);
            case "train" -> TrainCommand.run(rest, environment, messages);
            case "strings" -> StringsCommand.run(rest, environment, messages);
            case "column" -> ColumnCommand.run(rest, environment, messages);
            case "bench" -> bench().run(rest, environment, messages);
            case "-h", "--help", "help" -> environment.out().print(HELP);
            case "-V", "--version" -> environment.out().print(Version.line());
            default -> throw new UsageException("pleat", "unknown command '" + command + "'");
        }
    }

    private static Subcommand bench() {
        return ServiceLoader.load(Subcommand.class)
                .findFirst()
                .orElseThrow(() ->
                        new FileFailure("bench", "its codecs are not in this jar; run ./pleat bench in a checkout"));
    }
}
