package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.ncd.Classifier;
import dev.pleat.ncd.Ncd;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A classifier's method, k and training set, which get a right checksum. One that loads must then work. */
final class ClassifierTarget implements Target {
    private static final int SETTINGS = 1 + Integer.BYTES;

    static byte[] file(byte[] input) {
        return Bytes.sealed(
                "PCL", Arrays.copyOf(input, SETTINGS), Deflate.raw().level(0).compress(Bytes.from(input, SETTINGS)));
    }

    @Override
    public List<byte[]> seeds() {
        List<String> labels = List.of("a", "b", "a");
        List<byte[]> texts = Bytes.samples(20).subList(0, 3);
        return Stream.of(
                        Classifier.train(labels, texts),
                        Classifier.trainNeighbours(labels, texts, Ncd.lz(), 2),
                        Classifier.trainNeighbours(labels, texts, Ncd.context(), 1))
                .map(classifier -> Bytes.contentOf(classifier.toBytes()))
                .map(content -> Bytes.join(
                        Arrays.copyOf(content, SETTINGS), Deflate.raw().decompress(Bytes.from(content, SETTINGS))))
                .toList();
    }

    @Override
    public boolean test(byte[] input) {
        Classifier classifier;
        try {
            classifier = Classifier.fromBytes(file(input));
        } catch (CorruptDataException e) {
            return false;
        }
        assertTrue(classifier.labels().contains(classifier.classify(Arrays.copyOf(input, 20))));
        return true;
    }
}
