package dev.pleat.dictionaries;

import dev.pleat.Compressor;
import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import java.util.List;

/**
 * Learns a {@link PresetDictionary} from sample records.
 *
 * <p>Any samples will do; with none, the dictionary is empty. They are gone through once, and at most 4 MiB of them,
 * drawn evenly, are kept. The same samples in the same order give the same dictionary on every JDK and CPU. A later
 * release may give a better one, so store the dictionary and not the means to train it again.
 *
 * <p>Thread-safe. It neither changes nor keeps the samples.
 */
public final class DictionaryTrainer {
    /** No match reaches further back. */
    private static final int WINDOW = 32_768;

    private static final int ONE_HELD_BACK_IN = 8;
    private static final int[] GRAM_LENGTHS = {6, 5, 8, 4};
    private static final int[] SEGMENT_LENGTHS = {64, 32, 128, 16, 256, 1024};

    private final List<byte[]> heldBack;
    private final int maxBytes;
    private int gramLength = GRAM_LENGTHS[0];
    private int segmentLength = SEGMENT_LENGTHS[0];
    private long fewestBytes = Long.MAX_VALUE;

    private DictionaryTrainer(List<byte[]> heldBack, int maxBytes) {
        this.heldBack = heldBack;
        this.maxBytes = maxBytes;
    }

    /**
     * Trains a dictionary of at most {@code maxBytes}, and at most the 32 KiB that DEFLATE can use.
     *
     * @throws IllegalArgumentException if the limit is not positive
     */
    public static PresetDictionary train(Iterable<byte[]> samples, int maxBytes) {
        if (maxBytes < 1) {
            throw new IllegalArgumentException("a dictionary's size limit must be positive, not " + maxBytes);
        }
        List<byte[]> drawn = Samples.draw(samples, Samples.MAX_BYTES);
        int held = drawn.size() / ONE_HELD_BACK_IN;
        DictionaryTrainer tuned = new DictionaryTrainer(drawn.subList(0, held), Math.min(maxBytes, WINDOW));
        if (held > 0) {
            tuned.tune(drawn.subList(held, drawn.size()));
        }
        return PresetDictionary.of(new SegmentCover(drawn, tuned.gramLength).pick(tuned.segmentLength, tuned.maxBytes));
    }

    /** The two lengths hardly depend on each other, so each is tuned alone. */
    private void tune(List<byte[]> training) {
        SegmentCover cover = new SegmentCover(training, gramLength);
        for (int length : SEGMENT_LENGTHS) {
            if (isBestSoFar(cover.pick(length, maxBytes))) {
                segmentLength = length;
            }
        }
        for (int i = 1; i < GRAM_LENGTHS.length; i++) {
            if (isBestSoFar(new SegmentCover(training, GRAM_LENGTHS[i]).pick(segmentLength, maxBytes))) {
                gramLength = GRAM_LENGTHS[i];
            }
        }
    }

    private boolean isBestSoFar(byte[] dictionary) {
        Compressor compressor =
                Deflate.raw().dictionary(PresetDictionary.of(dictionary)).newCompressor();
        byte[] scratch = new byte[compressor.maxCompressedLength(Samples.MAX_VALUE_LENGTH)];
        long bytes = 0;
        for (byte[] record : heldBack) {
            bytes += compressor.compress(record, 0, record.length, scratch, 0, scratch.length);
        }
        boolean isBest = bytes < fewestBytes;
        fewestBytes = Math.min(bytes, fewestBytes);
        return isBest;
    }
}
