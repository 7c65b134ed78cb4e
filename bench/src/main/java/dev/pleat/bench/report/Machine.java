package dev.pleat.bench.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where a run took place. */
public record Machine(String cpu, int processors, String system, String jdk) {
    /** Returns this one. */
    public static Machine current() {
        return new Machine(
                cpuName(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name") + " " + System.getProperty("os.arch"),
                System.getProperty("java.vm.name") + " " + Runtime.version());
    }

    /** Returns all of it in a line. */
    public String describe() {
        return cpu + ", " + processors + " processors, " + system + ", " + jdk;
    }

    private static String cpuName() {
        String name = System.getenv("PROCESSOR_IDENTIFIER");
        try {
            if (name == null) {
                name = System.getProperty("os.name").startsWith("Mac") ? askMacOs() : askLinux();
            }
        } catch (IOException e) {
            name = "";
        }
        return name.isBlank() ? "unknown CPU" : name.strip();
    }

    private static String askLinux() throws IOException {
        Matcher line = Pattern.compile("(?m)^(?:model name|CPU part)\\s*:(.*)")
                .matcher(Files.readString(Path.of("/proc/cpuinfo"), ISO_8859_1));
        return line.find() ? line.group(1) : "";
    }

    private static String askMacOs() throws IOException {
        try (InputStream answer = new ProcessBuilder("sysctl", "-n", "machdep.cpu.brand_string")
                .start()
                .getInputStream()) {
            return new String(answer.readAllBytes(), UTF_8);
        }
    }
}
