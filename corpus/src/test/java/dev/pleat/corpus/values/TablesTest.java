package dev.pleat.corpus.values;

import static dev.pleat.corpus.values.Reading.assertRefused;
import static dev.pleat.corpus.values.Reading.columns;
import static dev.pleat.corpus.values.Reading.notes;
import static dev.pleat.corpus.values.Reading.read;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TablesTest {
    /** A bar stands for the separator. */
    private static final String HEADER = "id|name|city\n";

    private static final String BODY = "1|Zoë|\"Köln, Süd; Ost\"\n2|\"Al \"\"B\"\"\nBen\"|Rome\n3||Oslo\n4| Ann |\n";
    private static final List<String> NAMES_AND_IDS = List.of("Zoë|1", "Al \"B\"\nBen|2", "|3", " Ann |4");

    static Stream<String> savedForms() {
        String clean = HEADER + BODY;
        return Stream.of(
                clean,
                clean.stripTrailing(),
                "sep=|\n" + clean,
                "sep=|\nCustomers\n" + clean,
                "Customers\n" + clean,
                "Name\n\n" + clean,
                "Name||\n||\n" + clean,
                "Name||\n" + clean,
                "Customers, 2024; all\n\n" + clean,
                "Name|Export 7|\nDate|today|\n||\n" + clean,
                "\n\n" + HEADER + "\n  \n" + BODY.replace("Rome\n", "Rome\n||\n") + "||\n\n",
                " ID | Name |CITY\n" + BODY,
                "\"id\"|\"name\"|\"city\"|\n" + BODY.replace("Oslo", "Oslo|"));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void everySavedFormReadsAsTheCleanFile(String form) throws IOException {
        for (String separator : List.of(",", ";", "\t")) {
            String text = form.replace("|", separator);
            String windows = "\uFEFF" + text.replaceAll("\n(?!Ben)", "\r\n");
            String oldMac = text.replaceAll("\n(?!Ben)", "\r");
            for (byte[] file : List.of(text.getBytes(UTF_8), windows.getBytes(UTF_16LE), oldMac.getBytes(UTF_8))) {
                assertEquals(NAMES_AND_IDS, read(columns("name", "id"), file), text);
                assertEquals(NAMES_AND_IDS, read(columns("2", "1"), file), text);
                assertEquals(4, read(columns("name"), file).size(), text);
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void anyQuotedCellsComeBack(
            @ForAll @Size(max = 12)
                    List<@Chars({'a', 'é', ',', ';', '\t', '"', '\n', '\r', ' '}) @StringLength(max = 6) String> cells,
            @ForAll @IntRange(max = 2) int choice)
            throws IOException {
        char separator = ",;\t".charAt(choice);
        StringBuilder table = new StringBuilder("id" + separator + "text\n");
        cells.forEach(cell -> table.append("7" + separator + '"' + cell.replace("\"", "\"\"") + "\"\n"));
        assertEquals(cells, read(columns("text").quotes(), table.toString()));
    }

    @Test
    void rowsBeyondThePreviewAreRead() throws IOException {
        List<String> values = read(columns("b"), "a,b\n" + "1,\"x\ny\"\n".repeat(150_000) + "2,end");
        assertEquals(150_001, values.size());
        assertEquals("end", values.get(150_000));
    }

    @Test
    void spacesAreNotDataWhenEverySeparatorHasOne() throws IOException {
        assertEquals(List.of(" a", "c"), read(columns("name"), "id, name\n1,\" a\"\n2, c\n"));
        assertEquals(List.of("a", " c"), read(columns("name"), "id, name\n1,a\n2, c\n"));
        assertEquals(List.of("a, b", "c"), read(columns("name"), "id, name\n1, \"a, b\"\n2, c\n"));
        assertEquals(List.of(" c"), read(columns("name").separator(','), "id, name\n2, c\n"));
    }

    @Test
    void spacesAroundAQuotedCellAreNeverData() throws IOException {
        for (String separator : List.of(",", ";", "\t")) {
            String rows = "1|x|y\n".repeat(3000) + "2| \"a| \"\"b\"\"\nc\" |  \"Oslo\"\n \"3\"| \"Hi\" he said| 5\" \n";
            List<String> read = read(columns("id", "name", "city"), (HEADER + rows).replace("|", separator));
            assertEquals(
                    List.of("2|a" + separator + " \"b\"\nc|Oslo", "3| \"Hi\" he said| 5\" "),
                    read.subList(3000, read.size()));
        }
        assertEquals(List.of(" \"a\""), read(columns("b").noQuotes(), "a,b\n1, \"a\"\n"));
    }

    @Test
    void aQuoteThatSwallowsRowsIsNamed() throws IOException {
        String commas = "label,text\nham,\"Keep going\nspam,Win\n\nham,said he\"\nspam,Free\n";
        String tabs = commas.replace(',', '\t');
        assertRefused(() -> read(columns("label"), tabs), "line 2", "a quote swallows", "--no-quotes");
        assertEquals(4, read(columns("text").noQuotes(), tabs).size());
        assertEquals(2, read(columns("text").quotes(), tabs).size());
        for (String doubtful : List.of(commas, "text\n\"Keep going\nWin\nsaid he\"\n")) {
            String note = notes(columns("text"), doubtful).get(0);
            assertTrue(note.contains("line 2") && note.contains("--no-quotes"), note);
            assertEquals(List.of(), notes(columns("text").quotes(), doubtful));
        }
        assertEquals(List.of(), notes(columns("text"), "id,text\n1,\"Dear Ann,\nthanks.\nBo\"\n"));
    }

    @Test
    void rowsThatAreLeftOutAreCounted() throws IOException {
        assertEquals(List.of("left out 1 blank row, at line 3"), notes(columns("a"), "a\nx\n\ny\n\n"));
        assertEquals(List.of(), notes(columns("a"), "\na,b\n1,2\n,\n\n"));
        String gaps = "a,b,c\n1,2,3\n4,5,\n,,\n6,7\n8,9,0\n";
        assertEquals(List.of("3", "0"), read(columns("c").skipMissing(), gaps));
        assertEquals(
                List.of("left out 1 blank row, at line 4", "skipped 2 rows with a missing value, the first at line 3"),
                notes(columns("c").skipMissing(), gaps));
    }

    @Test
    void singleColumnKeepsSeparatorsAndBlankValues() throws IOException {
        List<String> names = List.of("Smith, Jo", "", " ", "Doe; Al");
        assertEquals(names, read(columns("name"), "name\nSmith, Jo\n\n\"\"\n \nDoe; Al\n"));
        assertEquals(List.of("Doe, Al", "Li, Bo"), read(columns("name"), "name\nDoe, Al\nLi, Bo\n"));
        assertEquals(List.of("Ann"), read(columns("name"), "Customers\nName\nAnn\n"));
    }

    @Test
    void decimalCommasAndUnnamedIndexDoNotMislead() throws IOException {
        assertEquals(List.of("1,5", "2,5"), read(columns("2"), "item;price\na;1,5\nb;2,5\n"));
        assertEquals(List.of("Ann"), read(columns("2"), ",name,city\n0,Ann,Oslo\n"));
    }

    @Test
    void missingColumnListsThoseFound() {
        assertRefused(() -> read(columns("town"), "Title\n\nid;city\n1;Oslo\n"), "no column 'town'", "'id', 'city'");
        assertRefused(() -> read(columns("name"), "Name\n\nid,city\n1,Oslo\n"), "'id', 'city'");
        assertRefused(() -> read(columns("3"), "id,city\n1,Oslo\n"), "no column '3'", "'id', 'city'");
        assertRefused(() -> read(columns("0"), "id,city\n1,Oslo\n"), "no column '0'");
        assertRefused(() -> read(columns("name"), ""), "no rows");
    }

    @Test
    void doubtNamesTheSettingThatEndsIt() throws IOException {
        String twoHeaders = "key,value\nname,Bob\nage,7\n";
        assertRefused(() -> read(columns("name"), twoHeaders), "'key', 'value'", "--header 2");
        assertEquals(List.of("age"), read(columns("name").headerLine(2), twoHeaders));

        String twoSeparators = "a,b;c\n1,2;3\n";
        assertRefused(() -> read(columns("2"), twoSeparators), "--separator");
        assertEquals(List.of("3"), read(columns("2").separator(';'), twoSeparators));

        String sparse = "1,,x\n2,b,y\n";
        assertRefused(() -> read(columns("3"), sparse), "--no-header");
        assertEquals(List.of("x", "y"), read(columns("3").noHeader(), sparse));

        String bareQuotes = "id\ttext\n1\t\"Hi\" he said\n";
        assertRefused(() -> read(columns("text"), bareQuotes), "line 2", "--no-quotes");
        assertEquals(List.of("\"Hi\" he said"), read(columns("text").noQuotes(), bareQuotes));

        String numbered = "0,1,2\na,b,c\n";
        assertRefused(() -> read(columns("1"), numbered), "'#1'", "'=1'");
        assertEquals(List.of("a|b"), read(columns("#1", "=1"), numbered));
    }

    @Test
    void exactNameWinsAndTwinsAreRefused() throws IOException {
        assertEquals(List.of("b"), read(columns("name"), "Name,name\na,b\n"));
        assertRefused(() -> read(columns("NAME"), "Name,name\na,b\n"), "columns 1 and 2");
    }

    @Test
    void brokenRowsAreNamedByTheirFirstLine() throws IOException {
        String start = "id,name,note\n1,\"a\nb\",c\n";
        assertRefused(() -> read(columns("name"), start + "2,Doe, Al,c\n"), "line 4", "4 cells");
        assertRefused(() -> read(columns("id"), start + "Total\n"), "line 4", "1 cell");
        assertRefused(() -> read(columns("note"), start + "2,Al\n"), "line 4", "2 cells");
        assertRefused(() -> read(columns("name"), start + "2,\"Al\n3,Bo,c\n"), "line 4", "never closed");
        assertEquals(List.of("a\nb", "Al"), read(columns("name"), start + "2,Al\n"));
    }
}
