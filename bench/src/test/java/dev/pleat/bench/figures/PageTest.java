package dev.pleat.bench.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    @TempDir
    Path folder;

    @Test
    void onlyTheNamedBlockChanges() throws IOException {
        Page page = page("a\n<!-- figures: one-more -->\n1\n<!-- end -->\nb\n<!-- figures: one -->\n<!-- end -->\nc\n");
        page.replace("one", "first");
        page.replace("one", "$1 \\ second\n");
        assertEquals(
                "a\n<!-- figures: one-more -->\n1\n<!-- end -->\nb\n<!-- figures: one -->\n\n$1 \\ second\n\n<!-- end -->\nc\n",
                Files.readString(page.file()));
    }

    @Test
    void aBlockWithoutItsEndDoesNotSwallowTheNext() throws IOException {
        String text = "<!-- figures: one -->\nprose\n<!-- figures: two -->\n<!-- end -->\n";
        Page page = page(text);
        assertThrows(IOException.class, () -> page.replace("one", "new"));
        assertThrows(IOException.class, () -> page.replace("three", "new"));
        assertEquals(text, Files.readString(page.file()));
    }

    @Test
    void aTableRoundsMeasurementsKeepsCountsAndReadsBack() throws IOException {
        var table = new Table("Case", "Speed", "Bytes");
        table.add("a", 1234.56, 1_234_567L);
        table.add("b", 12.3456, "");
        table.add("c", 0.12345, 0);
        String expected = """
                | Case | Speed | Bytes |
                |---|--:|--:|
                | a | 1,235 | 1,234,567 |
                | b | 12.3 |  |
                | c | 0.123 | 0 |

                <sub>A note.</sub>
                """;
        assertEquals(expected, table.withNote("A note.").toMarkdown());
        assertEquals(expected, Table.parse(expected).toMarkdown());
    }

    private Page page(String text) throws IOException {
        return new Page(Files.writeString(folder.resolve("page.md"), text));
    }
}
