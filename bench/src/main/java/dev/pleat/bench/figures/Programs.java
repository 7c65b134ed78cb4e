package dev.pleat.bench.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pleat.bench.run.Commands;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Runs other programs in the section's temporary folder. Any exit code but 0 is a failure. */
final class Programs {
    /** Standard output of the latest run. */
    static final String OUTPUT = "output";

    /** The wall time and peak resident memory of one run. */
    record Cost(double seconds, long megabytes) {}

    private final Path checkout;
    private final Path folder;
    private boolean launcherIsReady;

    Programs(Path checkout, Path folder) {
        this.checkout = checkout;
        this.folder = folder;
    }

    /** Returns the path of the first of these programs that is installed. */
    static String find(String... names) throws IOException {
        return Stream.of(names)
                .flatMap(name -> Commands.find(name).stream())
                .findFirst()
                .orElseThrow(() -> new IOException("the program " + names[0] + " is not installed"))
                .toString();
    }

    /** Returns a command of the launcher, which has by then built what it builds on its first run. */
    List<String> pleat(String... arguments) throws IOException, InterruptedException {
        if (!launcherIsReady) {
            run(script("pleat", "gzip", "--help"));
            run(script("pleat", "zip", "--help"));
            launcherIsReady = true;
        }
        return script("pleat", arguments);
    }

    List<String> script(String path, String... arguments) {
        return joined(List.of(checkout.resolve(path).toString()), List.of(arguments));
    }

    /** Returns the seconds taken. */
    double run(List<String> command) throws IOException, InterruptedException {
        Path errors = folder.resolve("errors");
        Files.deleteIfExists(folder.resolve(OUTPUT)); // Truncating it would count as the command's time.
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(OUTPUT).toFile())
                .redirectError(errors.toFile());
        long start = System.nanoTime();
        Process process = builder.start();
        process.getOutputStream().close();
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " ended with exit code " + process.exitValue() + "\n"
                    + new String(Files.readAllBytes(errors), UTF_8).strip());
        }
        return (double) (System.nanoTime() - start) / 1e9;
    }

    String output(List<String> command) throws IOException, InterruptedException {
        run(command);
        return Files.readString(folder.resolve(OUTPUT));
    }

    JsonNode json(List<String> command) throws IOException, InterruptedException {
        return new ObjectMapper().readTree(output(command));
    }

    Cost cost(List<String> command) throws IOException, InterruptedException {
        Path peak = folder.resolve("peak");
        double seconds = run(joined(List.of(find("time"), "--format=%M", "--output=" + peak), command));
        return new Cost(seconds, Math.round(Double.parseDouble(Files.readString(peak)) * 1024 / 1e6));
    }

    /** Returns every match in a program's output, and at least one. */
    static List<MatchResult> matches(String regex, String output) throws IOException {
        List<MatchResult> found = Pattern.compile(regex, Pattern.MULTILINE)
                .matcher(output)
                .results()
                .toList();
        if (found.isEmpty()) {
            throw new IOException("nothing matches " + regex + " in this output:\n" + output);
        }
        return found;
    }

    static List<String> joined(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
