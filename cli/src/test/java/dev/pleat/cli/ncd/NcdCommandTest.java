package dev.pleat.cli.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Deflate;
import dev.pleat.cli.testing.InProcess;
import dev.pleat.cli.testing.Outcome;
import dev.pleat.ncd.Ncd;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NcdCommandTest {
    private static final String ROWS =
            "en,the cat is here\nfr,le chat est ici\nen,the dog is there\nfr,le chien est la\n";

    @TempDir
    Path folder;

    private InProcess pleat;

    @BeforeEach
    void writeFiles() throws IOException {
        Files.createDirectory(folder.resolve("pets"));
        write("pets/=cat.txt", "the cat sat on the mat");
        write("pets/.hidden", "x");
        Files.write(
                folder.resolve("pets/my dog.txt.gz"),
                Deflate.gzip().compress("the cat sat on the mat".getBytes(UTF_8)));
        write("names", "Maria Gonzalez\nJonathon Smith\n");
        write("train.csv", ROWS);
        pleat = new InProcess(folder);
    }

    @Test
    void labelsInTheSecondColumnAreReadFromAPipe() {
        String rows = "text,label\nthe cat is here,en\n,en\nle chat est ici,fr\n";
        Outcome outcome = pleat.reading(rows.getBytes(UTF_8)).run("ncd", "classify", "--train", "-", "names");
        assertEquals("", outcome.err());
        assertTrue(outcome.out().matches("((en|fr)\\b.*\n){2}"), outcome.out());
    }

    @Test
    void distanceIsTheLibrarys() {
        double expected = Ncd.lz().distance("red apple".getBytes(UTF_8), "red apples".getBytes(UTF_8));
        assertEquals(
                Distances.number(expected) + "\n",
                pleat.run("ncd", "distance", "--measure=lz", "--text", "red apple", "red apples")
                        .out());
        assertEquals("0.000000\n", ncd("distance names names").out());
    }

    @Test
    void labelsStayTextInEveryFormat() throws IOException {
        assertEquals(
                "label,'=cat,my dog\n'=cat,0.000000,0.000000\nmy dog,0.000000,0.000000\n",
                ncd("matrix pets --svg map.svg").out());
        assertEquals(
                "2\n=cat       0.000000 0.000000\nmy_dog     0.000000 0.000000\n",
                ncd("matrix --phylip pets").out());
        assertEquals(
                "{\"labels\":[\"=cat\",\"my dog\"],\"distances\":[[0.0,0.0],[0.0,0.0]]}\n",
                ncd("matrix --json pets").out());
        assertEquals(
                "('=cat':0.000000,'my dog':0.000000);\n",
                ncd("tree pets --svg tree.svg").out());
        for (String picture : List.of("map.svg", "tree.svg")) {
            assertTrue(Files.readString(folder.resolve(picture)).contains(">my dog</text>"));
        }
    }

    @Test
    void nearestSearchesTheValuesOfOneFile() {
        assertTrue(ncd("nearest -k1 --text Jonathan names").out().matches("0\\.\\d{6}  Jonathon Smith\n"));
        assertTrue(ncd("nearest -k1 --json --text chien --no-header --column 2 --label-column 1 train.csv")
                .out()
                .contains("{\"index\":3,\"label\":\"fr\""));
    }

    @Test
    void sequencesAreItemsUnderTheirNames() throws IOException {
        write("all.fasta", ">a one\nACGTACGTTA\nGCTAGC\n>b\nacgtacgttagctagc\n>c\nTTGACCATGCAAGTCG\n");
        write("d.fq", "@d\nACGTACGTTAGCTAGC\n+\nIIIIIIIIIIIIIIII\n");
        write("e.txt", ">e\r\nacgtacgt\r\ntagctagc\r\n");
        assertTrue(ncd("matrix all.fasta").out().startsWith("label,a,b,c\na,0.000000,0.000000,"));
        assertTrue(ncd("matrix all.fasta d.fq").out().startsWith("label,a,b,c,d\n"));
        assertTrue(ncd("matrix --whole-files all.fasta d.fq").out().startsWith("label,all,d\n"));
        assertEquals("0.000000\n", ncd("distance d.fq e.txt").out());
        assertNotEquals("0.000000\n", ncd("distance --raw d.fq e.txt").out());
        assertEquals(
                "0.000000  c\n",
                ncd("nearest -k1 --text ttgaccatgcaagtcg all.fasta").out());
        write("twins.fa", ">Homo sapiens\nACGT\n>Homo erectus\nACGA\n");
        assertTrue(ncd("matrix twins.fa").out().startsWith("label,Homo sapiens,Homo erectus\n"));
        write("cut.fq", "@d\nACGT\n+\nII");
        assertTrue(ncd("distance cut.fq d.fq").err().contains("cut.fq: line 1: the FASTQ record has 4 bases"));
    }

    @Test
    void primingWithTheCandidatesWorksOrWarns() {
        assertTrue(ncd("nearest --prime names --text Jonathan names").err().contains("holds the candidates"));
        assertEquals("", ncd("nearest --prime train.csv --text Jonathan names").err());
        Outcome text = ncd("nearest -k1 --measure text --prime names --text SMITH,Jonathan names");
        assertTrue(text.err().isEmpty() && text.out().endsWith("Jonathon Smith\n"), text.toString());
    }

    @Test
    void matchReadsLinesBesideATable() throws IOException {
        write("known.csv", "id;name\n=7;Maria Gonzalez\n8;Jonathon Smith\n");
        pleat.reading("JONATHON SMITH\nmaría gonzález\nXu\n".getBytes(UTF_8));
        assertEquals(
                """
                query,match,distance,rank,query_index,match_index
                JONATHON SMITH,8,0.000000,1,0,1
                maría gonzález,'=7,0.000000,1,1,0
                Xu,,,,2,
                """,
                new String(
                        ncd("match -k2 --threshold .3 --separator ; --column name --label-column id - known.csv")
                                .outBytes(),
                        UTF_8));
        write("asked.json", "[{\"who\": \"maria gonzalez\"}]");
        assertEquals(
                "{\"queries\":[{\"index\":0,\"label\":\"maria gonzalez\",\"nearest\":"
                        + "[{\"index\":0,\"label\":\"Maria Gonzalez\",\"distance\":0.0}]}]}\n",
                ncd("match --json --query-column who asked.json names").out());
    }

    @Test
    void clusterGroupsValuesOrFiles() throws IOException {
        write("people", "Ann Lee\nBo Stone\nLEE, Ann\nCarla Diaz\nAnn Lee\n");
        assertEquals(
                new Outcome(
                        0,
                        "cluster,label,index\n1,Ann Lee,0\n1,\"LEE, Ann\",2\n1,Ann Lee,4\n",
                        "pleat: 3 of 5 items have near-duplicates, in 1 group\n"),
                ncd("cluster --threshold 0.2 people"));
        assertEquals(
                6, ncd("cluster --all --threshold 0.2 people").out().lines().count());
        assertEquals(
                "{\"clusters\":[[{\"index\":0,\"label\":\"=cat\"},{\"index\":1,\"label\":\"my dog\"}]]}\n",
                ncd("cluster --json --threshold 0.1 pets names").out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Label,Text\n", "language,sentence\n"})
    void classifyTakesATableWithOrWithoutAHeader(String header) throws IOException {
        write("train.csv", header + ROWS);
        write("test.csv", header + "fr,le chat\nfr,the dog\nen,the cat is here\n");
        Outcome outcome = ncd("classify --train train.csv test.csv");
        assertEquals("fr\nen\nen\n", outcome.out());
        assertTrue(outcome.err().contains("Accuracy 0.6667 on 3 texts"), outcome.err());
        assertTrue(outcome.err().contains("1 of the 3 texts also occur in training"), outcome.err());
        assertTrue(ncd("classify -k 1 --json --train train.csv test.csv")
                .out()
                .endsWith("\"confusion\":[[1,0],[1,1]]}\n"));
    }

    @Test
    void aSavedClassifierLabelsLines() throws IOException {
        write("train.csv", "text,label\nthe cat,en\nle chat,fr\n");
        assertEquals(Outcome.SILENT_SUCCESS, ncd("classify --train train.csv --save saved"));
        pleat.reading("le chien\nthe dog\n".getBytes(UTF_8));
        assertEquals(new Outcome(0, "fr\nen\n", ""), ncd("classify --model saved"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distance names                              | give two files
            distance names nothing                      | nothing: No such file or directory
            matrix --measure zip names                  | --measure is context, lz or gzip
            nearest -k 0 --text a names                 | -k is a positive number
            tree names --svg names                      | is one of the inputs
            match names                                 | give the queries and the candidates
            match --column town names names             | no column 'town'
            match --column town names train.csv         | train.csv: no column 'town'
            cluster names                               | give --threshold
            cluster --threshold 20 names                | from 0 to 1
            classify names                              | give --train
            classify --model names names                | names: not a classifier
            classify --train train.csv --save train.csv | is one of the inputs
            """)
    void failureIsOneLine(String command, String message) {
        Outcome outcome = ncd(command);
        assertEquals(1, outcome.status());
        assertTrue(outcome.err().contains(message) && outcome.err().lines().count() == 1, outcome.err());
    }

    private Outcome ncd(String command) {
        return pleat.run(("ncd " + command).split(" "));
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }
}
