package dev.pleat.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pleat.cli.Main;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.StandardOutput;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Runs {@code pleat bench} in this JVM, for the shortest time unless a test asks for more. */
public record Bench(Path folder, InputStream input) {
    public record Outcome(int status, String out, String err) {
        public JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    public Bench(Path folder) {
        this(folder, InputStream.nullInputStream());
    }

    public Outcome run(String flags, String... files) {
        List<String> arguments = new ArrayList<>(List.of(("bench --time 0 " + flags).split(" ")));
        arguments.addAll(List.of(files));
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int status = Main.run(
                arguments,
                new Environment(
                        input, null, new StandardOutput(out), new PrintStream(err, true, UTF_8), "", folder, Map.of()));
        return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    public JsonNode json(String flags, String... files) throws IOException {
        Outcome outcome = run("--json " + flags, files);
        assertEquals(new Outcome(0, outcome.out(), ""), outcome);
        return outcome.json();
    }

    /** Makes a folder that names these codecs as services, and returns its name. */
    public String plugin(Class<?>... codecs) throws IOException {
        Path services = Files.createDirectories(folder.resolve("plugin/META-INF/services"));
        Files.write(
                services.resolve(BenchCodec.class.getName()),
                Stream.of(codecs).map(Class::getName).toList());
        return "plugin";
    }
}
