package dev.pleat.load;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class LoadTest {
    @TempDir
    Path folder;

    private final StringWriter printed = new StringWriter();

    @Test
    @EnabledOnOs(OS.LINUX)
    void printsARowForEachCase() throws IOException {
        assertEquals(0, run(Bodies.MAX_SIZE, "--seconds=0.02", "--sockets=3"));
        List<String> rows = printed.toString().lines().toList();
        assertEquals(6, count(rows, "\\| (Netty|Tomcat) \\| (1|16|256) \\|( [\\d,.]+ \\|){6}"), printed.toString());
        assertEquals(6, count(rows, "\\| (Netty|Pleat) \\| [A-Z][^|]+\\|( -?[\\d,]+ \\|){4}"), printed.toString());
    }

    @Test
    void refusesAShortTextAndAnUnboundedRun() throws IOException {
        assertEquals(1, run(Bodies.MAX_SIZE - 1, "--seconds=1", "--sockets=0"));
        assertEquals(1, run(Bodies.MAX_SIZE, "--seconds=Infinity", "--sockets=0"));
        assertEquals("", printed.toString());
    }

    private int run(int textLength, String seconds, String sockets) throws IOException {
        Path text = Files.write(folder.resolve("text"), Generator.PROSE.generate(textLength, 1));
        return Load.run(new PrintWriter(printed, true), seconds, sockets, text.toString());
    }

    private static long count(List<String> rows, String pattern) {
        return rows.stream().filter(row -> row.matches(pattern)).count();
    }
}
