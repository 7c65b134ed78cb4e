package dev.pleat.corpus.values;

import static dev.pleat.corpus.values.Reading.AUTO;
import static dev.pleat.corpus.values.Reading.assertRefused;
import static dev.pleat.corpus.values.Reading.columns;
import static dev.pleat.corpus.values.Reading.notes;
import static dev.pleat.corpus.values.Reading.read;
import static dev.pleat.corpus.values.Reading.stream;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonTest {
    @Test
    void stringsAreUnescapedAndBlankLinesSkipped() throws IOException {
        String file = "\uFEFF\"a\\nb\"\r\n\n  \n\"\"\n\"\\ud83d\\ude00\\u0000\"";
        assertEquals(List.of("a\nb", "", "😀\0"), read(AUTO, stream(file), "a.ndjson"));
    }

    @Test
    void fieldsAreFoundInAnyOrderAndOnlyAtTheTop() throws IOException {
        String file = """
                {"id": 1.50, "more": {"name": "inner"}, "name": "Ann"}
                {"Name ": "Bo", "id": true}
                {"NAME": null, "name": "Cy", "id": -0}
                """;
        assertEquals(List.of("Ann|1.50", "Bo|true", "Cy|-0"), read(columns("name", "id"), file));
    }

    @Test
    void objectsWithoutAColumnListTheirFields() {
        assertRefused(() -> read(AUTO, stream("{\"id\":1,\"name\":2}"), "a.jsonl"), "--column", "'id', 'name'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "a.json", "a.txt"})
    void anArrayIsReadWhateverItsName(String name) throws IOException {
        String objects = "[\n  {\"id\": 1,\n \"name\": \"Ann\"},\n  {\"name\": \"Bo\"}\n]\n";
        assertEquals(List.of("Ann", "Bo"), read(columns("name"), stream(objects), name));
        assertRefused(() -> read(AUTO, stream(objects), name), "--column", "'id', 'name'");
        assertEquals(List.of("a", "b"), read(AUTO, stream("[\"a\",\"b\"]\n"), name));
        assertEquals(
                30_001,
                read(AUTO, stream("[" + "\"ab\",".repeat(30_000) + "\"c\"]"), name)
                        .size());
        assertRefused(() -> read(AUTO, stream("[\"a\",\"b\""), name), "not valid JSON");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[\"a\",1]\n[\"b\",2]\n", "{\"a\":1}\n{\"a\":2}\n", "[\"GET\"] /index\n[\"PUT\"] /\n"})
    void linesThatHoldJsonStayLines(String file) throws IOException {
        assertEquals(file.lines().toList(), read(AUTO, stream(file), "a.json"));
        assertEquals(file.lines().toList(), read(AUTO, file));
    }

    @Test
    void faultsInAnArrayNameTheItem() {
        assertRefused(() -> read(columns("a"), "[{\"a\":1},{\"a\":null}]"), "line 1, item 2", "--skip-missing");
        assertRefused(() -> read(columns("a"), "[{\"a\":1}]\n[{\"a\":2}]"), "line 2", "more follows the array");
        assertRefused(() -> read(AUTO, stream("{\n \"rows\": []\n}"), "a.json"), "'rows'");
    }

    @Test
    void nullsAndMissingFieldsAreSkippedOnRequestAndCounted() throws IOException {
        String file = "{\"b\":1}\n{\"a\":\"\"}\n{\"a\":null}\nnull\n{\"a\":\"x\"}\n";
        assertEquals(List.of("", "x"), read(columns("a").skipMissing(), file));
        assertEquals(
                List.of("skipped 3 rows with a missing value, the first at line 1"),
                notes(columns("a").skipMissing(), file));
        assertRefused(() -> read(columns("c").skipMissing(), file), "no field 'c'", "'b'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"id": 2}                   | no field 'name'; the fields are 'id'
            {"name": null}              | is null
            {"name": ["a"]}             | an object or an array
            {"name": "a", "name": "b"}  | more than one
            {"name": "\\ud83d"}         | surrogate
            {"name": "a"},              | not valid JSON
            {"name": "a"                | not valid JSON
            {"name": "a                 | not valid JSON
            [{"name": "a"}]             | an array
            "a"                         | not an object
            """)
    void faultNamesItsLineAndCause(String line, String cause) {
        assertRefused(() -> read(columns("name"), "{\"name\": \"ok\"}\n" + line + "\n"), "line 2: ", cause);
    }
}
