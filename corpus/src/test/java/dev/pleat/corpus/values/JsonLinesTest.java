package dev.pleat.corpus.values;

import static dev.pleat.corpus.values.Reading.AUTO;
import static dev.pleat.corpus.values.Reading.assertRefused;
import static dev.pleat.corpus.values.Reading.columns;
import static dev.pleat.corpus.values.Reading.read;
import static dev.pleat.corpus.values.Reading.stream;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonLinesTest {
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
