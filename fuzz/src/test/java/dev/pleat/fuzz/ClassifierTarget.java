package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.ncd.Classifier;
import dev.pleat.ncd.Ncd;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A classifier's method, k and training set, which get a right checksum. One that loads must then work. */
final class ClassifierTarget implements Target {
    private static final int SETTINGS = 1 + Integer.BYTES;
    private static final int VERSION_AT = 4;
    private static final int TEXT_NEIGHBOURS = 3;

    static byte[] file(byte[] input) {
        byte[] file = Bytes.sealed(
                "PCL", Arrays.copyOf(input, SETTINGS), Deflate.raw().level(0).compress(Bytes.from(input, SETTINGS)));
        // The input's length picks the version, so that both are tried.
        int end = file.length - Integer.BYTES;
        file[VERSION_AT] = (byte) (Bytes.setting(input, 0) == TEXT_NEIGHBOURS ? 2 : 1 + input.length % 2);
        return ByteBuffer.wrap(file).putInt(end, Bytes.crc(file, 0, end)).array();
    }

    @Override
    public List<byte[]> seeds() {
        List<String> labels = List.of("a", "b", "a");
        List<byte[]> texts = Bytes.samples(20).subList(0, 3);
        return Stream.of(
                        Classifier.train(labels, texts),
                        Classifier.trainNeighbours(labels, texts, Ncd.lz(), 2),
                        Classifier.trainNeighbours(labels, texts, Ncd.text(), 1),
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
