package dev.pleat.cli.io;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a command gets from its process. Commands use nothing else of it, so tests can run them in-process.
 *
 * @param inPath a path that leads to whatever standard input is, if there is one
 * @param terminals which streams are terminals, as their descriptors' digits: {@code "02"} is input and error
 * @param folder where relative names start
 */
public record Environment(
        InputStream in,
        @Nullable Path inPath,
        StandardOutput out,
        PrintStream err,
        String terminals,
        Path folder,
        Map<String, String> variables) {

    /** Returns the real process's environment. */
    public static Environment ofProcess() {
        return new Environment(
                Descriptors.reading(FileDescriptor.in),
                Path.of("/dev/stdin"),
                new StandardOutput(Descriptors.writing(FileDescriptor.out)),
                new PrintStream(Descriptors.writing(FileDescriptor.err), false, StandardCharsets.UTF_8),
                findTerminals(),
                findFolder(),
                System.getenv());
    }

    /** Returns whether standard input is a terminal. */
    public boolean inIsTerminal() {
        return terminals.contains("0");
    }

    /** Returns whether standard output is a terminal. */
    public boolean outIsTerminal() {
        return terminals.contains("1");
    }

    /** Returns whether standard error is a terminal. */
    public boolean errIsTerminal() {
        return terminals.contains("2");
    }

    /** Returns a copy in which standard input and output count as terminals. */
    public Environment atTerminal() {
        return new Environment(in, inPath, out, err, "01" + terminals, folder, variables);
    }

    /** Returns whether the caller had SIGPIPE ignored. Only the launcher can see that, before the JVM takes it over. */
    public boolean callerIgnoresSigpipe() {
        return "ignored".equals(System.getProperty("pleat.sigpipe"));
    }

    /** Reads a line of standard input, and returns its first byte, or -1 at the end. */
    public int readAnswer() throws IOException {
        int first = in.read();
        int next = first;
        while (next >= 0 && next != '\n') {
            next = in.read();
        }
        return first;
    }

    /** Returns the path for a file name that the user gave. */
    public Path path(String name) throws IOException {
        return FileNames.resolve(folder, name);
    }

    /** Java has no {@code isatty}. The launcher passes the answer; without it, Linux shows where descriptors lead. */
    private static String findTerminals() {
        String given = System.getProperty("pleat.terminals");
        if (given != null) {
            return given;
        }
        StringBuilder found = new StringBuilder();
        try {
            for (int descriptor = 0; descriptor <= 2; descriptor++) {
                String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor))
                        .toString();
                if (device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console")) {
                    found.append(descriptor);
                }
            }
        } catch (IOException notLinux) {
            return "";
        }
        return found.toString();
    }

    /** The JVM resolves relative paths against {@code user.dir}, whose name the locale may have garbled. */
    private static Path findFolder() {
        if (!NativeText.isAscii(System.getProperty("user.dir"))) {
            Path exact = Path.of("/proc/self/cwd");
            if (Files.isDirectory(exact)) {
                return exact;
            }
        }
        return Path.of("");
    }
}
