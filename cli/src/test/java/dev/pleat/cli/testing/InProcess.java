package dev.pleat.cli.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.cli.Main;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.StandardOutput;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Runs the command in this JVM, in a folder and with streams of the test's choice. */
public final class InProcess {
    private final Path folder;
    private InputStream in = InputStream.nullInputStream();
    private Path inPath;
    private OutputStream sink;
    private String terminals = "";
    private Map<String, String> variables = Map.of();

    public InProcess(Path folder) {
        this.folder = folder;
    }

    public InProcess reading(InputStream stream) {
        in = stream;
        return this;
    }

    public InProcess reading(byte[] bytes) {
        return reading(new ByteArrayInputStream(bytes));
    }

    public InProcess redirectedFrom(String name) throws IOException {
        inPath = folder.resolve(name);
        return reading(Files.readAllBytes(inPath));
    }

    public InProcess writingTo(OutputStream stream) {
        sink = stream;
        return this;
    }

    public InProcess withTerminals(String descriptors) {
        terminals = descriptors;
        return this;
    }

    public InProcess withVariable(String name, String value) {
        variables = Map.of(name, value);
        return this;
    }

    public Outcome run(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        StandardOutput output = new StandardOutput(sink == null ? out : sink);
        int status = Main.run(
                List.of(arguments),
                new Environment(in, inPath, output, new PrintStream(err, true, UTF_8), terminals, folder, variables));
        return new Outcome(status, out.toString(ISO_8859_1), err.toString(UTF_8));
    }
}
