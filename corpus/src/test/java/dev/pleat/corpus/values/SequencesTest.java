package dev.pleat.corpus.values;

import static dev.pleat.corpus.values.Reading.AUTO;
import static dev.pleat.corpus.values.Reading.assertRefused;
import static dev.pleat.corpus.values.Reading.columns;
import static dev.pleat.corpus.values.Reading.read;
import static dev.pleat.corpus.values.Reading.stream;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.corpus.values.ValueFormat.Layout;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SequencesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                ">a first one\nACGTACGTAC\n>b\nTTGACN\n",
                "\uFEFF\r\n> a first one \r\nacgt \r\nACgtac\r\n\r\n>b\r\n;remark\r\nTTG ACN",
                "@a first one\nACGTACGTAC\n+\n@IIIIIIII>\n@b\nttgacn\n+b\n+IIIII\n\n",
                "@a first one\nACGTA\nCGTAC\n+\nIIIII\n@IIII\n@b\nTTGACN\n+\nIIIIII"
            })
    void wrappingAndCaseDoNotCountWhateverTheName(String file) throws IOException {
        for (String name : List.of("", "x.txt", "x.fa", "X.FASTQ.gz")) {
            assertEquals(List.of("ACGTACGTAC", "TTGACN"), read(AUTO, stream(file), name));
        }
        assertEquals(List.of("a|first one", "b|"), read(columns("name", "description"), file));
    }

    @Test
    void proteinsAreKnownByTheirContent() throws IOException {
        String protein = "MVLSPADKTNVKAAWGKVGAHAGEYGAEALERMF*";
        assertEquals(List.of(protein + "LS"), read(AUTO, ">sp|P1|HBA\n" + protein + "\nLS\n"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"> Are you coming\nYes\n", ">5\n>10\n", "@ann\n@bo\n+1\n@cy\n", "> a\nACGTACGTAC is a gene\n"})
    void otherLinesStayLines(String file) throws IOException {
        assertEquals(file.lines().toList(), read(AUTO, file));
    }

    @Test
    void linesCanBeAskedFor() throws IOException {
        assertEquals(List.of(">a", "ac"), read(ValueFormat.of(Layout.LINES), stream(">a\nac\n"), "x.fasta"));
        assertEquals(List.of("سلام"), read(AUTO, stream("سلام\n"), "train.fa"));
    }

    @Test
    void faultsNameTheirLine() {
        ValueFormat fasta = ValueFormat.of(Layout.FASTA);
        ValueFormat fastq = ValueFormat.of(Layout.FASTQ);
        assertRefused(() -> read(fasta, "ACGT\n"), "line 1", "starts with '>'");
        assertRefused(() -> read(fasta, ">a\nAC\nGT>b\nAC\n"), "line 3", "'>' cannot be in");
        assertRefused(() -> read(fasta.maxValueBytes(3), ">a\nAC\nGT\n"), "line 1", "limit");
        assertRefused(() -> read(fastq, "@a\nAC\n+\nII\n@b\nAC\n"), "line 5", "cut short");
        assertRefused(() -> read(fastq, "@a\nACG\n+\nII\n@b\nAC\n+\nII\n"), "line 1", "3 bases");
    }
}
