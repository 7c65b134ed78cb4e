package dev.pleat.cli.io;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Recovers the arguments' bytes. The JVM decodes them by the locale, and loses those that do not fit it. */
public final class ProcessArguments {
    private ProcessArguments() {}

    /** Returns {@code main}'s arguments as {@link NativeText}, or as they are on a system that does not tell more. */
    public static List<String> exact(String[] decoded) {
        if (NativeText.isAscii(String.join("", decoded))) {
            return List.of(decoded);
        }
        try {
            Charset locale = Charset.forName(System.getProperty("sun.jnu.encoding"));
            return recover(decoded, Files.readAllBytes(Path.of("/proc/self/cmdline")), locale);
        } catch (IOException | IllegalArgumentException notLinux) {
            return List.of(decoded);
        }
    }

    /** The arguments are the last of the command line's words, each ended by NUL, unless a file supplied them. */
    static List<String> recover(String[] decoded, byte[] commandLine, Charset locale) {
        List<byte[]> words = new ArrayList<>();
        int start = 0;
        for (int end = 0; end < commandLine.length; end++) {
            if (commandLine[end] == 0) {
                words.add(Arrays.copyOfRange(commandLine, start, end));
                start = end + 1;
            }
        }
        int first = words.size() - decoded.length;
        List<String> exact = new ArrayList<>();
        for (int i = 0; i < decoded.length; i++) {
            if (first < 0 || !new String(words.get(first + i), locale).equals(decoded[i])) {
                return List.of(decoded);
            }
            exact.add(NativeText.decode(words.get(first + i)));
        }
        return exact;
    }
}
