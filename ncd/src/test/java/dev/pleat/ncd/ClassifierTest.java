package dev.pleat.ncd;

import static dev.pleat.ncd.Inputs.utf8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassifierTest {
    private static final List<Generator> KINDS = List.of(Generator.PROSE, Generator.JSON, Generator.LOGS);
    private static final List<String> LABELS =
            IntStream.range(0, 30).mapToObj(i -> KINDS.get(i % 3).toString()).toList();

    @Test
    void everyMethodLearnsAndSurvivesSaving() {
        for (Classifier trained : List.of(
                Classifier.train(LABELS, texts(0)),
                Classifier.trainNeighbours(LABELS, texts(0), Ncd.lz(), 3),
                Classifier.trainNeighbours(LABELS, texts(0), Ncd.text(), 3),
                Classifier.trainNeighbours(LABELS, texts(0), Ncd.context().threads(1), 1))) {
            Evaluation evaluation = Classifier.fromBytes(trained.toBytes()).evaluate(LABELS, texts(25));
            assertEquals(LABELS, evaluation.predictions());
            assertEquals(5, evaluation.seenInTraining());
        }
    }

    @Test
    void aTieIsOneGuessWhateverTheAnswer() {
        Classifier twoNeighbours =
                Classifier.trainNeighbours(List.of("far", "near"), utf8("red apricot", "red apples"), Ncd.context(), 2);
        Evaluation evaluation = twoNeighbours.evaluate(List.of("near", "far"), utf8("red apple", "red apple"));
        assertEquals(List.of("near", "near"), evaluation.predictions());
        assertEquals(0.5, evaluation.accuracy());
        assertEquals(List.of(1, 0), List.of(evaluation.count("far", "near"), evaluation.count("near", "far")));
        assertEquals(
                "a", Classifier.train(List.of("b", "a"), utf8("same", "same")).classify(new byte[0]));
    }

    @Test
    void badArgumentsAndFilesAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> Classifier.train(List.of(), List.of()));
        assertThrows(IllegalArgumentException.class, () -> Classifier.train(List.of("a"), utf8("x", "y")));
        assertThrows(
                IllegalStateException.class,
                Classifier.trainNeighbours(LABELS, texts(0), Ncd.of(Deflate.gzip()), 1)::toBytes);
        byte[] file = Classifier.train(List.of("a"), utf8("text")).toBytes();
        for (int at = 0; at < file.length; at++) {
            byte[] cut = Arrays.copyOf(file, at);
            byte[] changed = file.clone();
            changed[at] ^= 4;
            assertThrows(CorruptDataException.class, () -> Classifier.fromBytes(cut));
            assertThrows(CorruptDataException.class, () -> Classifier.fromBytes(changed));
        }
    }

    @Test
    void anUnknownMethodIsNotTakenForAnother() {
        for (byte method : new byte[] {3, -1}) {
            ByteBuffer file =
                    ByteBuffer.wrap(Classifier.train(List.of("a"), utf8("text")).toBytes());
            CRC32 crc = new CRC32();
            crc.update(file.put(5, method).array(), 0, file.limit() - 4);
            file.putInt(file.limit() - 4, (int) crc.getValue());
            CorruptDataException e = assertThrows(CorruptDataException.class, () -> Classifier.fromBytes(file.array()));
            assertEquals(CorruptDataException.Reason.BAD_CONTENT, e.reason());
        }
    }

    /** If this fails, fix the code and leave the file alone. */
    @Test
    void aVersion1FileStillOpens() throws IOException {
        try (InputStream file = ClassifierTest.class.getResourceAsStream("version-1.classifier")) {
            Classifier classifier = Classifier.fromBytes(file.readAllBytes());
            assertEquals(List.of("english", "français"), classifier.labels());
            assertEquals(
                    classifier.labels(),
                    utf8("the weather", "le temps").stream()
                            .map(classifier::classify)
                            .toList());
        }
    }

    /**
     * Each file has twelve random sequences, and the labels are those that the code which wrote it gave to others. They are
     * all about equally far, so any change to a measure shows. If this fails, fix the code and leave the files alone.
     */
    @ParameterizedTest
    @CsvSource(textBlock = """
            version-1-lz, lalllglledlllklfllhalclllllfcf
            version-1-context, jadeiiijkabjafihfiebjagiiiiadf
            version-2-lz, lhlllgflablllklillhalclflllfcf
            version-2-context, jadkiiijghbgdffdfieblcifiikfag
            version-2-text, hkdaallcbffhbfjidecbjcdflfahci
            """)
    void savedNeighboursGiveTheLabelsThatTheyGave(String name, String labels) throws IOException {
        try (InputStream file = ClassifierTest.class.getResourceAsStream(name + ".classifier")) {
            Classifier loaded = Classifier.fromBytes(file.readAllBytes());
            for (Classifier classifier : List.of(loaded, Classifier.fromBytes(loaded.toBytes()))) {
                assertEquals(
                        labels,
                        Inputs.dna(30, 200, 2).stream()
                                .map(classifier::classify)
                                .collect(Collectors.joining()));
            }
        }
    }

    private static List<byte[]> texts(int unseen) {
        return IntStream.range(0, 30)
                .mapToObj(i -> KINDS.get(i % 3).generate(300, i < unseen ? 100 + i : i))
                .toList();
    }
}
