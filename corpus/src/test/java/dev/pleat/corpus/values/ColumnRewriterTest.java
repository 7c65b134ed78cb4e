package dev.pleat.corpus.values;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.values.ColumnRewriter.Change;
import dev.pleat.corpus.values.ValueFormat.Layout;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.csv.QuoteMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnRewriterTest {
    private static final ValueFormat NAMES = ValueFormat.of(Layout.AUTO).columns(List.of("name"));
    private static final Change TO_HEX =
            value -> HexFormat.of().formatHex(value).getBytes(UTF_8);
    private static final Change FROM_HEX = hex -> HexFormat.of().parseHex(new String(hex, UTF_8));
    private static final String[] PIECES = {"a", "é", " ", ",", ";", "\t", "\"", "\n", "\r\n", "\r"};

    /** A slash stands for LF, and a tilde for CR. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,name/1,A/2,B                          | id,name/1,41/2,42
            name,id~/A,1~/~/,~/,3~/"B","4"~/         | name,id~/41,1~/~/,~/,3~/"42","4"~/
            id;name~1;A~                             | id;name~1;41~
            Report//id,name,x/"1,/2",A,"y/z"/        | Report//id,name,x/"1,/2",41,"y/z"/
            sep=;/id;NAME/1;A,B/                     | sep=;/id;NAME/1;412c42/
            id, name, x/1, A, y/2, "B" , z/          | id, name, x/1, 41, y/2, "42" , z/
            name/A//""/ /                            | name/41//""/20/
            \uFEFFid,name/1,"A""/"/                  | \uFEFFid,name/1,"41220a"/
            {"name":"A","x":1.50}/{"x":{"name":"B"}} | {"name":"41","x":1.50}/{"x":{"name":"B"}}
            [ {"Name" : "\\n"},/ {"name":null}, {"name":7} ]/ | [ {"Name" : "0a"},/ {"name":null}, {"name":7} ]/
            """)
    void onlyTheColumnChanges(String before, String after) throws IOException {
        assertEquals(text(after), rewritten(NAMES, text(before), TO_HEX));
        assertEquals(text(before), rewritten(NAMES, text(after), FROM_HEX));
    }

    /** The tables are longer than any buffer on the way. */
    @ParameterizedTest
    @CsvSource({"',', MINIMAL, /", "';', ALL, ~/", "'\t', ALL, ~"})
    void anotherParserFindsEveryCellInItsPlace(char mark, QuoteMode quotes, String lineEnd) throws IOException {
        CSVFormat csv = CSVFormat.RFC4180
                .builder()
                .setDelimiter(mark)
                .setQuoteMode(quotes)
                .setRecordSeparator(text(lineEnd))
                .get();
        Random random = new Random(1);
        StringBuilder table = new StringBuilder();
        List<List<String>> expected = new ArrayList<>(List.of(List.of("a", "name", "id")));
        try (CSVPrinter printer = csv.print(table)) {
            printer.printRecord(expected.get(0));
            for (int row = 0; row < 4000; row++) {
                List<String> cells = List.of(cell(random), cell(random), "" + row);
                printer.printRecord(cells);
                expected.add(List.of(
                        cells.get(0), HexFormat.of().formatHex(cells.get(1).getBytes(UTF_8)), cells.get(2)));
            }
        }
        ValueFormat format = NAMES.separator(mark).quotes();
        String coded = rewritten(format, table.toString(), TO_HEX);
        assertEquals(
                expected,
                csv.parse(new StringReader(coded)).stream()
                        .map(CSVRecord::toList)
                        .toList());
        assertEquals(table.toString(), rewritten(format, coded, FROM_HEX));
    }

    @Test
    void longJsonIsSplicedAcrossBuffers() throws IOException {
        String json = "{\"id\":1,\"name\":\"é\\\"\",\"more\":[1,2]}\n".repeat(3000);
        assertEquals(json.replace("é\\\"", "c3a922"), rewritten(NAMES, json, TO_HEX));
    }

    @Test
    void aNewValueIsQuotedIfItMustBe() throws IOException {
        assertEquals("id,name\n1,\",\"\n2,\"\"\"\"\n", rewritten(NAMES, "id,name\n1,2c\n2,22\n", FROM_HEX));
    }

    @Test
    void theEncodingStays() throws IOException {
        byte[] table = "\uFEFFid,name\né,é\n".getBytes(UTF_16LE);
        assertArrayEquals("\uFEFFid,name\né,c3a9\n".getBytes(UTF_16LE), rewritten(NAMES, table, TO_HEX));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,name/1,41/2,ff/          | line 3: the value is not UTF-8
            id,name/1,09/2,2c/          | line 3: the value holds a separator
            id,name/1,41,x/             | line 2: the row has 3 cells
            {"id":1}/                   | no field 'name'; the fields are 'id'
            {"name":"41","name":"42"}/  | more than one field
            {"name":"41"/               | not valid JSON
            PK\003\004 and so on        | save the sheet as CSV
            """)
    void whatCannotBeWrittenBackIsRefused(String file, String cause) {
        IOException e = assertThrows(IOException.class, () -> rewritten(NAMES.noQuotes(), text(file), FROM_HEX));
        assertTrue(e.getMessage().contains(cause), e.getMessage());
    }

    private static String cell(Random random) {
        return random.ints(random.nextInt(5), 0, PIECES.length)
                .mapToObj(piece -> PIECES[piece])
                .collect(Collectors.joining());
    }

    private static String text(String shorthand) {
        return shorthand.replace('/', '\n').replace('~', '\r');
    }

    private static String rewritten(ValueFormat format, String file, Change change) throws IOException {
        return new String(rewritten(format, file.getBytes(UTF_8), change), UTF_8);
    }

    private static byte[] rewritten(ValueFormat format, byte[] file, Change change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ColumnRewriter.rewrite(format, new ByteArrayInputStream(file), "", out, change);
        return out.toByteArray();
    }
}
