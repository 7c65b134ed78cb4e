package dev.pleat.bench.figures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Netty and Tomcat under load. Both tables come from one run of {@code bench/load}. */
final class ServerFigures {
    private final Lab lab;
    private @Nullable String output;

    ServerFigures(Lab lab) {
        this.lab = lab;
    }

    List<Block> blocks() {
        return List.of(
                new Block("server-responses", () -> table("Server")),
                new Block("server-sockets", () -> table("Codec")));
    }

    private Table table(String firstHeading) throws IOException, InterruptedException {
        if (output == null) {
            Path text = lab.data.silesia().resolve("dickens");
            if (!Files.exists(text)) {
                throw new IOException("the Silesia files lack dickens");
            }
            output = lab.programs.output(lab.programs.script(
                    "bench/load",
                    "--seconds=" + lab.amount(2.5, 0.02),
                    "--sockets=" + lab.amount(5000, 3),
                    text.toString()));
        }
        return Table.parse(Programs.matches("\\| " + firstHeading + " \\|.*\\n(?:\\|.*\\n)+", output)
                .get(0)
                .group());
    }
}
