package dev.pleat.cli.trie;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrieCommandTest {
    @TempDir
    static Path folder;

    private static InProcess pleat;

    @BeforeAll
    static void buildTries() throws IOException {
        pleat = new InProcess(folder);
        Files.writeString(folder.resolve("words"), "\uFEFFnow\r\nhere\r\nno\r\nwhere\r\nnow");
        Files.writeString(folder.resolve("towns.csv"), "town;code\nBern;3000\nBasel;4000\nBern;3001\n");
        Files.writeString(folder.resolve("odd.jsonl"), "\"a\\nb\"\n");
        Files.writeString(folder.resolve("text"), "😀 nowhere\nno, Bern");
        Files.writeString(folder.resolve("empty"), "");
        assertEquals(Outcome.SILENT_SUCCESS, run("build -o w words"));
        assertEquals(Outcome.SILENT_SUCCESS, run("build -o t --column town --value-column code towns.csv"));
        assertEquals(Outcome.SILENT_SUCCESS, run("build -o odd odd.jsonl"));
        Files.writeString(folder.resolve("cased.csv"), "name,code\nBern,1\nBERN,2\nSea Shells,3\nCaf\u00e9,4\n");
        Files.writeString(folder.resolve("poem"), "😀\n\nby the SEA \r\n  shells, cafe\u0301 bern\n");
        assertEquals(Outcome.SILENT_SUCCESS, run("build -i -o i --column name --value-column code cased.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            dump w                    ! here;no;now;where;
            dump t                    ! Basel>4000;Bern>3000;Bern>3001;
            complete w no             ! no;now;
            complete t Be --json      ! {"key":"Bern","values":["3000","3001"]};
            prefixes w nowhere        ! no;now;
            prefixes --longest w nowh ! now;
            segment w nowhere         ! now;here;
            segment w nowhere --all   ! now>here;no>where;
            segment w xno --unknown   ! x;no;
            search w text             ! 1:3>no;1:3>now;1:5>where;1:6>here;2:1>no;
            search w text --longest   ! 1:3>now;1:6>here;2:1>no;
            search w text -w --json   ! {"line":2,"column":1,"key":"no"};
            search t text             ! 2:5>Bern>3000;2:5>Bern>3001;
            regex w                   ! (?:(?:here|now?|where));
            get t Bern                ! 3000;3001;
            get t Bern --json         ! {"key":"Bern","values":["3000","3001"]};
            near w nwo                ! no;now;
            near w here               ! here;where;
            near w where -n 1         ! where;
            near w nowe --edits 1     ! now;
            near t Bren               ! Bern;
            near t Bren --json        ! {"edits":1,"key":"Bern","values":["3000","3001"]};
            get i bERN                ! 1;2;
            near i BREN               ! Bern;
            complete i sEA            ! Sea Shells>3;
            prefixes i BERNese        ! Bern>1;Bern>2;
            prefixes --longest i berne ! Bern>1;Bern>2;
            segment i bernBERN        ! bern;BERN;
            search i poem             ! 4:17>Bern>1;4:17>Bern>2;
            search i poem --any-space ! 3:8>Sea Shells>3;4:17>Bern>1;4:17>Bern>2;
            dump odd --json           ! {"key":"a\\nb"};
            """)
    void printsOneResultALine(String command, String expected) {
        assertEquals(new Outcome(0, expected.replace(';', '\n').replace('>', '\t'), ""), run(command));
    }

    @Test
    void saysWhenAnEmptyLineBecomesAKey() throws IOException {
        Files.writeString(folder.resolve("gap"), "a\n\nb\n");
        assertEquals(
                new Outcome(0, "", "pleat: gap: an empty line or cell is stored as the empty key\n"),
                run("build -o g gap"));
    }

    @Test
    void containsAnswersByItsStatusAndKeepsErrorsApart() {
        assertEquals(Outcome.SILENT_SUCCESS, run("contains w now"));
        assertEquals(new Outcome(1, "", ""), run("contains w n"));
        assertEquals(2, run("contains words now").status());
        assertEquals(2, run("contains w").status());
    }

    @Test
    void searchCanMatchDecomposedAccents() {
        String found = new String(run("search i poem --canonical").outBytes(), UTF_8);
        assertEquals("4:11\tCaf\u00e9\t4", found.lines().findFirst().orElseThrow());
    }

    @Test
    void getTellsAnAbsentKeyFromOneWithoutValues() {
        assertEquals(Outcome.SILENT_SUCCESS, run("get w now"));
        assertEquals(new Outcome(1, "", ""), run("get t bern"));
        assertEquals(2, run("get words now").status());
    }

    @Test
    void aCaseBlindTrieSaysSoAndNeedsText() {
        assertEquals(Outcome.SILENT_SUCCESS, run("contains i bErN"));
        assertTrue(run("regex i").out().startsWith("(?iu:"));
        assertTrue(run("stats i").out().endsWith(" case-blind\n"));
        assertTrue(run("stats i --json").out().contains("\"options\":[\"case-blind\"]"));
        Outcome refused =
                pleat.reading(new byte[] {-1, '\n'}).run("trie", "build", "-i", "-o", "new", "--encoding", "bytes");
        assertEquals(1, refused.status());
        assertTrue(refused.err().contains("not UTF-8"), refused.err());
    }

    @Test
    void anyBytesPassThroughPipes() {
        byte[] keys = {0, 1, '\n', (byte) 0xFF, '\n'};
        byte[] trie = pleat.reading(keys)
                .run("trie", "build", "-o", "-", "--encoding", "bytes")
                .outBytes();
        assertEquals("\0\1\nÿ\n", pleat.reading(trie).run("trie", "dump", "-").out());
        assertTrue(pleat.reading(trie).run("trie", "regex", "-").err().contains("not UTF-8"));
    }

    @Test
    void statsNameTheFilesSize() throws IOException {
        String counts = "{\"keys\":2,\"values\":3,\"distinctValues\":3,\"bytes\":" + Files.size(folder.resolve("t"));
        assertTrue(new String(run("stats t --json").outBytes(), UTF_8).startsWith(counts));
        assertTrue(run("stats t").out().contains("value lists"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            dump words                               ! words: not a trie
            dump absent                              ! absent: No such file
            dump .                                   ! Is a directory
            dump odd                                 ! a line break; give --json or -0
            segment w xno                            ! cannot be split
            search w absent                          ! absent: No such file
            complete w                               ! give TRIE PREFIX
            near w no --edits 9                      ! from 0 to 8
            near w no -n x                           ! a number of keys
            build words                              ! give -o
            build -o words words                     ! is one of the inputs
            build -o new empty                       ! no keys
            build -o new --value-column 2 towns.csv  ! --column
            """)
    void errorsAreOneLine(String command, String cause) {
        Outcome outcome = run(command);
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains(cause) && outcome.err().lines().count() == 1, outcome.err());
        assertFalse(Files.exists(folder.resolve("new")));
    }

    private static Outcome run(String command) {
        return pleat.run(("trie " + command).split(" "));
    }
}
