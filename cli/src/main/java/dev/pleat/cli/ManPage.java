package dev.pleat.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.StandardOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes the man page from the commands' own help, so that the two cannot differ. The build runs it. */
public final class ManPage {
    /** In a help text, an entry starts near the margin, and its later lines further in. */
    private static final Pattern ENTRY = Pattern.compile("(?m)^ {2,6}(\\S.*?)(?: {2,}|\\n +)(\\S.*(?:\\n {7,}\\S.*)*)");

    private static final String START = """
            .TH PLEAT 1 "" Pleat "User Commands"
            .SH NAME
            pleat \\- compress files, short strings and sets of keys
            .SH SYNOPSIS
            .B pleat
            .IR COMMAND " [" OPTION "]... [" FILE "]..."
            .SH DESCRIPTION
            Results go to standard output, and messages to standard error.
            Linked under the name gzip, gunzip or zcat, the launcher acts as that command.
            The command bench runs from a checkout of the sources only.
            .SH COMMANDS
            """;

    private static final String END = """
            .SH ENVIRONMENT
            .TP
            .B JAVA_HOME
            The JDK to run, 17 or later. By default it is the java on the PATH.
            .TP
            .B JAVA_OPTS
            Options for the JVM, such as \\-Xmx64m.
            .TP
            .B SOURCE_DATE_EPOCH
            The time of every entry with zip \\-\\-reproducible, in seconds since 1970.
            .TP
            .B XDG_CACHE_HOME
            Where the folder pleat holds an archive that shortens start-up. It is safe to delete.
            .SH EXIT STATUS
            0 for success, 1 after an error, and 2 after a warning.
            .SH SEE ALSO
            .BR gzip (1),
            .BR zip (1),
            .BR unzip (1),
            and the folder docs of the distribution.
            """;

    private ManPage() {}

    /** Writes to the file that the only argument names. */
    public static void main(String[] arguments) throws IOException {
        StringBuilder page = new StringBuilder(START);
        describe(List.of(), page);
        Files.writeString(Path.of(arguments[0]), page.append(END));
    }

    private static void describe(List<String> command, StringBuilder page) {
        String help = help(command);
        List<String> below = new ArrayList<>();
        if (!command.isEmpty()) {
            String[] opening = help.split("\n\n|\n  ", 2)[0].split("\n", 2);
            page.append(".SS ")
                    .append(escape(opening[0].replace("Usage: ", "")))
                    .append('\n');
            page.append(opening.length > 1 ? escape(opening[1]) + "\n" : "");
        }
        for (Matcher entry = ENTRY.matcher(help); entry.find(); ) {
            page.append(".TP\n\\fB")
                    .append(escape(entry.group(1)))
                    .append("\\fR\n")
                    .append(escape(entry.group(2)))
                    .append('\n');
            if (Character.isLowerCase(entry.group(1).charAt(0))) {
                below.add(entry.group(1).split(" ", 2)[0]);
            }
        }
        // The first two have the flags of gzip, and the last is not in the distribution.
        below.removeAll(List.of("gunzip", "zcat", "bench"));
        below.forEach(name ->
                describe(Stream.concat(command.stream(), Stream.of(name)).toList(), page));
    }

    private static String help(List<String> command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Environment environment = new Environment(
                InputStream.nullInputStream(), null, new StandardOutput(out), System.err, "", Path.of(""), Map.of());
        if (Main.run(Stream.concat(command.stream(), Stream.of("--help")).toList(), environment) != 0) {
            throw new IllegalStateException("no help for " + command);
        }
        return out.toString(UTF_8).replace("\r\n", "\n");
    }

    /** The zero-width character at the start keeps a dot or a quote from being read as a request. */
    private static String escape(String text) {
        return "\\&" + text.replaceAll("\\s+", " ").replace("\\", "\\e").replace("-", "\\-");
    }
}
