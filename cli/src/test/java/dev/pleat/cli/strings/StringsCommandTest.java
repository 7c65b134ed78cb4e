package dev.pleat.cli.strings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import dev.pleat.dictionaries.BuiltIn;
import dev.pleat.dictionaries.ColumnPacker;
import dev.pleat.dictionaries.StringTrainer;
import dev.pleat.dictionaries.Trial;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StringsCommandTest {
    private static final StringCodec MODEL = StringTrainer.train(StringMode.SUCCESSOR, List.of(utf8("Ann Lee")));

    @TempDir
    Path folder;

    @BeforeEach
    void saveModel() throws IOException {
        Files.write(folder.resolve("m"), MODEL.toBytes());
    }

    static Stream<Arguments> files() {
        return Stream.of(
                Arguments.of("--format=lines", utf8(" Zoë \n\na\0b\rc\n" + "long ".repeat(20_000) + "\n")),
                Arguments.of("-0", utf8("a\r\nb\0\0c\r\0")),
                Arguments.of("--json", utf8("\"a\\nb\\u0000\"\n\"\"\n\"\\\"é\\\"\"\n")),
                Arguments.of("--encoding=latin1", "café\n".getBytes(ISO_8859_1)),
                Arguments.of("--encoding=bytes", new byte[] {-1, -2, 0, '\r', '\n', -128, '\n'}));
    }

    @ParameterizedTest
    @MethodSource("files")
    void decompressGivesTheFileBack(String flag, byte[] file) {
        Outcome codes = strings(file, "compress --model m " + flag);
        Outcome values = strings(codes.outBytes(), "decompress --model m - " + flag);
        assertEquals("", codes.err() + values.err());
        assertArrayEquals(file, values.outBytes());
    }

    @Test
    void codesAreThoseOfTheNamedModel() {
        byte[] file = utf8("this is a test\n");
        assertEquals(printed(BuiltIn.general(), "this is a test"), strings(file, "compress"));
        assertEquals(
                printed(BuiltIn.englishCodebook(), "this is a test"),
                strings(file, "compress --model english-codebook"));
        assertEquals(
                printed(BuiltIn.englishSuccessor(), "this is a test"),
                strings(file, "compress --model english-successor"));
    }

    @ParameterizedTest
    @CsvSource({"compress, read JSON Lines", "decompress, write a JSON string", "evaluate, print the results as JSON"})
    void helpSaysWhatJsonMeans(String action, String meaning) {
        Outcome help = strings(new byte[0], action + " --help");
        assertEquals(new Outcome(0, help.out(), ""), help);
        assertTrue(help.out().matches("(?s).*--json +" + meaning + ".*"), help.out());
    }

    @Test
    void columnByNumberSaysWhichRowWasLeftOut() {
        byte[] table = utf8("id|name\n1|Ann\n");
        String flags = "compress --model m --separator | --column ";
        assertEquals(printed(MODEL, "Ann"), strings(table, flags + "name"));
        assertEquals(printed(MODEL, "name", "Ann"), strings(table, flags + "2 --no-header"));
        String note = "pleat: stdin: reading below the heading 'name'; give --no-header if that is a value\n";
        assertEquals(new Outcome(0, printed(MODEL, "Ann").out(), note), strings(table, flags + "2"));
    }

    @Test
    void decompressStopsAtAValueThatIsNotALine() {
        String refusal = "pleat: stdin: line 2: the value holds a line break, so it would not read back the same;"
                + " give --json or -0\n";
        byte[] codes = printed(MODEL, "ok", "a\nb", "later").outBytes();
        assertEquals(new Outcome(1, "ok\n", refusal), strings(codes, "decompress --model m"));
    }

    @Test
    void decompressTakesHexAsDatabasesPrintIt() {
        String hex = HexFormat.of().withUpperCase().formatHex(MODEL.compress("Ann"));
        assertEquals(
                new Outcome(0, "Ann\nAnn\n", ""),
                strings(utf8("\uFEFF \\x" + hex + " \r\n0x" + hex), "decompress --model m"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            decompress --model m               | 0g    | stdin: line 1: not a code: character 2
            decompress --model m               | abc   | odd number
            decompress --json --encoding bytes | 00    | JSON is text
            compress --model genral            | a     | genral: No such file or directory; --model takes
            compress --model t.csv             | a     | pleat: t.csv:
            compress --model m t.csv           | a     | t.csv: this is a table; give --column
            compress --model m --column x t.csv| a     | no column 'x'; the columns are 'id', 'a\\x1bb'
            compress --model m .               | a     | pleat: .:
            compress --json -0                 | a     | more than one format: nul, jsonl
            compress -0 --column a             | a     | only tables and JSON Lines
            compress --encoding klingon        | a     | unknown encoding 'klingon'
            compress --table                   | a     | give the column with --column
            compress --table --column a t.csv -| a     | give one file
            decompress --base64                | a?    | line 1: not a code: it is not Base64
            evaluate --rows 0                  | a     | --rows is a number from 1
            evaluate                           | a     | stdin: it takes two values
            squeeze                            | a     | compress, decompress or evaluate
            """)
    void failureIsOneLine(String arguments, String input, String cause) throws IOException {
        Files.writeString(folder.resolve("t.csv"), "id,a\u001bb\n1,2\n");
        Outcome outcome = strings(utf8(input), arguments);
        assertEquals(new Outcome(1, "", outcome.err()), outcome);
        assertTrue(outcome.err().contains(cause) && outcome.err().lines().count() == 1, outcome.err());
    }

    @Test
    void evaluateReportsTheLibrarysRatios() {
        List<String> values =
                IntStream.range(0, 50).mapToObj(i -> "Road " + i * i).toList();
        Outcome outcome = strings(utf8(String.join("\n", values)), "evaluate --json");
        Trial trial = Trial.of(values.stream().map(StringsCommandTest::utf8).toList());
        assertTrue(outcome.out().startsWith("{\"values\":50,"), outcome.toString());
        for (String row : List.of(
                "\"codebook\",\"ratio\":" + trial.score(StringMode.CODEBOOK).ratio(),
                "\"successor\",\"ratio\":" + trial.score(StringMode.SUCCESSOR).ratio(),
                "\"context\",\"ratio\":" + trial.score(StringMode.CONTEXT).ratio(),
                "\"built-in\",\"ratio\":" + trial.score(BuiltIn.general()).ratio())) {
            assertTrue(outcome.out().contains(row), outcome.out());
        }
    }

    @Test
    void aCodecThatChangesValuesIsRefused() {
        Contender lossy =
                new Contender("lossy", 0, "", MODEL::maxCompressedLength, MODEL::compress, (a, b, c, d, e, f) -> 1);
        List<byte[]> values = List.of(utf8("x"), utf8("y"));
        assertThrows(IllegalStateException.class, () -> Entry.of(lossy, values, new Totals(Trial.of(values), 1, 2)));
    }

    @Test
    void totalsCountTheModelOnceAndTheCodesForEveryRow() {
        List<byte[]> values = Collections.nCopies(50, utf8("ten bytes."));
        Totals totals = new Totals(Trial.of(values), 10, 1000);
        assertEquals(10_000, totals.ofValues());
        assertEquals(700 + 4000, totals.of(40, 700));
        assertEquals(ColumnPacker.pack(values).toBytes().length, new Totals(Trial.of(values), 10, 50).ofColumn());
    }

    @ParameterizedTest
    @CsvSource({"500, 540, 99, codebook", "500, 560, 99, context", "500, 540, 15, context", "600, 540, 5, codebook"})
    void theSmallestTotalIsRecommendedUnlessACloseOneIsMuchFaster(long context, long book, int speed, String name) {
        Advice advice = new Advice(
                1000,
                List.of(
                        new Measurement("context", "", 9, 0, context, 1, 10),
                        new Measurement("codebook", "", 2, 0, book, 1, speed),
                        new Measurement(Measurement.COLUMN, "", 2, 0, 400, 1, 999)));
        assertEquals(name, advice.recommended().orElseThrow().name());
        assertTrue(new Advice(520, advice.rows()).toText().contains("Recommendation: do not compress"));
    }

    @Test
    void reportsKeepANameAsText() {
        Measurement row = new Measurement("%\"\n", "it", 2.5, 1024, 3424, 10, 20);
        Evaluation evaluation = new Evaluation(5, 4, 1, 1200, 5, new Advice(6000, List.of(row)));
        assertEquals("""
                Values: 5 read, 4 trained on, 1 held back (1,200 bytes)

                codec     ratio  model bytes     total bytes  compress MB/s  decompress MB/s
                %"\\x0a    2.500        1,024           3,424           10.0             20.0

                Totals are for 5 rows, which have 6,000 bytes as they are. They count the model; ratios do not.
                Recommendation: %"\\x0a, 3,424 bytes in all (57%). \
                It is the smallest for values that are stored one by one. Use it
                """, evaluation.toTable());
        assertTrue(evaluation.toJson().contains("{\"name\":\"%\\\"\\n\",\"ratio\":2.5,"), evaluation.toJson());
    }

    @ParameterizedTest
    @CsvSource({"--table, ''", "--table --base64, --base64", "--table --bytea, ''"})
    void aTableComesBackAsItWas(String flags, String flagsBack) {
        byte[] table = utf8("id,name,note\r\n1,Ann,\r\n\r\n2,,\"\"\r\n3,\"Lee, \"\"Al\"\"\",x\r\n");
        Outcome coded = strings(table, "compress --model m --column name " + flags);
        byte[] code = MODEL.compress("Ann");
        String spelled = flags.contains("64")
                ? Base64.getEncoder().encodeToString(code)
                : (flags.contains("bytea") ? "\\x" : "") + HexFormat.of().formatHex(code);
        assertTrue(coded.out().startsWith("id,name,note\r\n1," + spelled + ",\r\n\r\n2,,\"\"\r\n3,"), coded.toString());
        Outcome back = strings(coded.outBytes(), "decompress --model m --column name --table " + flagsBack);
        assertEquals(new Outcome(0, new String(table, UTF_8), ""), back);
    }

    @Test
    void linesMayBeBase64() {
        Outcome codes = strings(utf8("Ann\n\nLee\n"), "compress --model m --base64");
        assertEquals(new Outcome(0, "Ann\n\nLee\n", ""), strings(codes.outBytes(), "decompress --model m --base64"));
    }

    @ParameterizedTest
    @CsvSource({"general, english-codebook", "english-codebook, general", "general, worldwide", "general, m"})
    void codesOfAnotherModelAreBlamedOnThat(String writer, String reader) {
        String lines = IntStream.range(0, 60)
                .mapToObj(i -> "Jane Miller, Main Street " + i * i + "\n")
                .map(line -> line.substring(Math.floorMod(line.hashCode(), 20)))
                .collect(Collectors.joining());
        Outcome codes = strings(utf8(lines), "compress --model " + writer);
        Outcome outcome = strings(codes.outBytes(), "decompress --model " + reader);
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains("another --model?"), outcome.err());
    }

    private Outcome strings(byte[] input, String arguments) {
        return new InProcess(folder).reading(input).run(("strings " + arguments).split(" "));
    }

    private static Outcome printed(StringCodec codec, String... values) {
        return new Outcome(
                0,
                Stream.of(values)
                        .map(value -> HexFormat.of().formatHex(codec.compress(value)) + "\n")
                        .collect(Collectors.joining()),
                "");
    }

    private static byte[] utf8(String text) {
        return text.getBytes(UTF_8);
    }
}
