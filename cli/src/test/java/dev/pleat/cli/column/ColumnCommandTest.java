package dev.pleat.cli.column;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import dev.pleat.dictionaries.ColumnPacker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ColumnCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void packTowns() throws IOException {
        Files.writeString(folder.resolve("towns.csv"), "id,town\n1,Bern\n2,Köln\n3,\n4,New Bern\n5,100%\n6,Bernau\n");
        assertEquals(new Outcome(0, "", ""), column("pack -o c --column town towns.csv"));
    }

    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of("--format=lines", utf8(" Zoë \n\na\0b\n" + "long ".repeat(20_000) + "\n")),
                Arguments.of("-0", utf8("a\r\nb\0\0c\r\0")),
                Arguments.of("--json", utf8("\"a\\nb\"\n\"\"\n\"é😀\"\n")),
                Arguments.of("--encoding=bytes", new byte[] {-1, -2, 0, '\r', '\n', -128, '\n'}),
                Arguments.of("--format=lines", new byte[0]));
    }

    @ParameterizedTest
    @MethodSource("files")
    void dumpGivesTheFileBack(String flag, byte[] file) {
        Outcome packed = new InProcess(folder).reading(file).run("column", "pack", "-o", "-", flag);
        Outcome dumped = new InProcess(folder).reading(packed.outBytes()).run("column", "dump", "-", flag);
        assertEquals(0, packed.status() + dumped.status(), packed.err() + dumped.err());
        assertArrayEquals(file, dumped.outBytes());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            get c 6 3 1                      | 0 | Bernau;;Bern;
            get -n c 4                       | 0 | 4:New Bern;
            grep c Bern                      | 0 | Bern;New Bern;Bernau;
            grep -n c Bern --prefix          | 0 | 1:Bern;6:Bernau;
            grep -n --suffix c Bern          | 0 | 1:Bern;4:New Bern;
            grep --exact c Bern              | 0 | Bern;
            grep -c c B                      | 0 | 3;
            grep c %                         | 0 | 100%;
            grep -c --like c ____            | 0 | 3;
            grep --like c %\\%               | 0 | 100%;
            grep --like --escape ! c %!%     | 0 | 100%;
            grep -n --json c New             | 0 | {"row":4,"value":"New Bern"};
            grep c bern                      | 1 | ``
            grep -c c -- -x                  | 1 | 0;
            """)
    void queriesPrintRowsAndAnswerAsGrepDoes(String arguments, int status, String lines) {
        assertEquals(new Outcome(status, lines.replace(';', '\n'), ""), column(arguments));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            get c 1 7                    | 1 | c: there is no row 7; the rows are 1 to 6
            get c 0                      | 1 | there is no row 0
            get c 99999999999999999999   | 1 | there is no row 9
            get c x                      | 1 | a ROW is a number
            get c                        | 1 | give COLUMN ROW...
            dump towns.csv               | 1 | towns.csv: not a column
            dump .                       | 1 | Is a directory
            pack towns.csv               | 1 | give -o
            pack -o c towns.csv          | 1 | this is a table; give --column
            pack -o towns.csv towns.csv  | 1 | is one of the inputs
            grep gone x                  | 2 | gone: No such file
            grep --exact --prefix c x    | 2 | only one of --prefix and --exact
            grep --like c x\\            | 2 | ends in its escape
            grep --escape ! c x          | 2 | goes with --like
            """)
    void failureIsOneLineAndLeavesTheColumn(String arguments, int status, String cause) {
        Outcome outcome = column(arguments);
        assertEquals(new Outcome(status, "", outcome.err()), outcome);
        assertTrue(outcome.err().contains(cause) && outcome.err().lines().count() == 1, outcome.err());
        assertEquals("Bern\n", column("get c 1").out());
    }

    @Test
    void nullsAndLineBreaksAreNotPassedOffAsLines() throws IOException {
        Files.write(
                folder.resolve("n"),
                ColumnPacker.pack(Arrays.asList(null, utf8("a\nb"))).toBytes());
        assertEquals(new Outcome(0, "null\n\"a\\nb\"\n", ""), column("dump --json n"));
        assertEquals(new Outcome(0, "NULL\n", ""), column("get --null-as NULL n 1"));
        Outcome lines = column("dump n");
        assertEquals(new Outcome(1, "\n", lines.err()), lines);
        assertTrue(lines.err().matches("(?s).*nulls are printed as empty.*row 2: the value holds a line break.*"));
    }

    @Test
    void statsCountTheWholeFile() throws IOException {
        long size = Files.size(folder.resolve("c"));
        String start = "{\"rows\":6,\"nulls\":0,\"groups\":1,\"valueBytes\":27,\"bytes\":" + size + ",";
        assertTrue(column("stats --json c").out().startsWith(start));
        assertTrue(column("stats c").out().matches("(?s)rows +6\n  plain +6 +100.0%.*\nbytes +" + size + " .*"));
    }

    private Outcome column(String arguments) {
        return new InProcess(folder).run(("column " + arguments).split(" "));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }
}
