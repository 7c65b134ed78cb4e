package dev.pleat.cli;

import dev.pleat.cli.io.Environment;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Goes through the common uses once, so that the launcher learns which classes belong in its start-up archive. */
public final class Rehearsal {
    /** Enough to start threads. */
    private static final int SAMPLE_LINES = 400_000;

    private Rehearsal() {}

    /** Works in the scratch folder that the first argument names. A second one asks for the ZIP commands. */
    public static void main(String[] arguments) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < SAMPLE_LINES; line++) {
            text.append("line ").append(line).append('\n');
        }
        String file = Files.writeString(Path.of(arguments[0], "sample"), text).toString();
        Environment environment = Environment.ofProcess();
        if (arguments.length > 1) {
            rehearseZip(arguments[0], environment);
        } else {
            rehearseGzip(file, environment);
        }
        Main.main(new String[] {"gzip"});
    }

    private static void rehearseZip(String folder, Environment environment) throws IOException {
        Files.writeString(Files.createDirectory(Path.of(folder, "small")).resolve("file"), "text ".repeat(100));
        String archive = folder + "/sample.zip";
        Main.run(List.of("zip", "-r", archive, folder + "/sample", folder + "/small", "-x", "*.o"), environment);
        Main.run(List.of("zip", "-r1", "--reproducible", "-", folder + "/small"), environment);
        Main.run(List.of("unzip", "-l", archive), environment);
        Main.run(List.of("unzip", "-t", archive), environment);
        Main.run(List.of("unzip", archive, "-d", folder + "/copy"), environment);
    }

    private static void rehearseGzip(String file, Environment environment) {
        Main.run(List.of("gzip", "-1c", file), environment);
        Main.run(List.of("gzip", "--bgzf", "--stdout", "-p2", file), environment);
        Main.run(List.of("gzip", file), environment);
        Main.run(List.of("gzip", "-l", file), environment);
        Main.run(List.of("gunzip", "-p2", file), environment);
    }
}
