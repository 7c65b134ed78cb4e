package dev.pleat.dictionaries;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.PresetDictionary;
import dev.pleat.corpus.Generator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.Deflater;
import org.junit.jupiter.api.Test;

class DictionaryTrainerTest {
    private static final List<byte[]> RECORDS = Values.lines(Generator.JSON, 120_000, 1);

    /** The bytes that the JDK's zlib needs for the records, each on its own. */
    static int deflatedLength(List<byte[]> records, byte[] dictionary) {
        Deflater deflater = new Deflater(9, true);
        int length = 0;
        for (byte[] record : records) {
            deflater.reset();
            deflater.setDictionary(dictionary);
            deflater.setInput(record);
            deflater.finish();
            length += deflater.deflate(new byte[record.length + 100]);
        }
        deflater.end();
        return length;
    }

    @Test
    void helpsZlibMoreThanSomeRecordsInARowDo() {
        PresetDictionary trained = DictionaryTrainer.train(RECORDS, 2000);
        assertEquals(2000, trained.bytes().length);
        assertEquals(trained, DictionaryTrainer.train(RECORDS, 2000));
        List<byte[]> unseen = Values.lines(Generator.JSON, 30_000, 2);
        assertTrue(deflatedLength(unseen, trained.bytes()) < deflatedLength(unseen, Generator.JSON.generate(2000, 1)));
    }

    @Test
    void theMostUsefulSegmentComesLastAndNoneTwice() {
        List<byte[]> phrases = Values.pieces(Generator.RANDOM, 3, 100, 1);
        List<byte[]> samples = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            samples.addAll(Collections.nCopies(i == 1 ? 500 : 20 + 20 * i, phrases.get(i)));
        }
        String dictionary = text(DictionaryTrainer.train(samples, 32_768).bytes());
        assertEquals(text(phrases.get(0)) + text(phrases.get(2)) + text(phrases.get(1)), dictionary);
    }

    @Test
    void oddSamplesGiveAUsableDictionary() {
        byte[] record = RECORDS.get(0);
        assertArrayEquals(
                record, DictionaryTrainer.train(List.of(record), 32_768).bytes());
        assertArrayEquals(
                record,
                DictionaryTrainer.train(Collections.nCopies(100, record), 32_768)
                        .bytes());
        assertArrayEquals(
                new byte[0], DictionaryTrainer.train(List.of(), 32_768).bytes());
        byte[] tiny = DictionaryTrainer.train(List.of(new byte[] {1}, new byte[0], new byte[] {2, 3}), 100)
                .bytes();
        Arrays.sort(tiny);
        assertArrayEquals(new byte[] {1, 2, 3}, tiny);
    }

    @Test
    void theSizeIsBetweenOneByteAndTheWindow() {
        List<byte[]> noise = Values.pieces(Generator.RANDOM, 5, 20_000, 1);
        assertEquals(32_768, DictionaryTrainer.train(noise, 100_000).bytes().length);
        assertEquals(1, DictionaryTrainer.train(noise, 1).bytes().length);
        assertThrows(IllegalArgumentException.class, () -> DictionaryTrainer.train(noise, 0));
    }

    private static String text(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }
}
