package dev.pleat.dictionaries;

import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.util.List;

/**
 * Learns a {@link StringCodec} from sample values.
 *
 * <p>Any samples will do, even none. They are gone through once, and at most 4 MiB of them, drawn evenly, are kept. The
 * same samples in the same order give the same model on every JDK and CPU. A later release may give a better one, so
 * store the model and not the means to train it again.
 *
 * <p>Thread-safe. It neither changes nor keeps the samples.
 */
public final class StringTrainer {
    private static final int KIB = 1024;

    private StringTrainer() {}

    /** Trains a model of at most 64 KiB for {@code CODEBOOK}, 32 for {@code SUCCESSOR} or 256 for {@code CONTEXT}. */
    public static StringCodec train(StringMode mode, Iterable<byte[]> samples) {
        int maxKib =
                switch (mode) {
                    case CODEBOOK -> 64;
                    case SUCCESSOR -> 32;
                    case CONTEXT -> 256;
                };
        return train(mode, samples, maxKib * KIB);
    }

    /**
     * Trains a model whose file has at most this many bytes. It is smaller if more would not help.
     *
     * @throws IllegalArgumentException if the limit is below 1 KiB or above {@link StringCodec#MAX_MODEL_BYTES}
     */
    public static StringCodec train(StringMode mode, Iterable<byte[]> samples, int maxModelBytes) {
        if (maxModelBytes < KIB || maxModelBytes > StringCodec.MAX_MODEL_BYTES) {
            throw new IllegalArgumentException("a model's size limit must be from " + KIB + " to "
                    + StringCodec.MAX_MODEL_BYTES + " bytes, not " + maxModelBytes);
        }
        List<byte[]> drawn = Samples.draw(samples, Samples.MAX_BYTES);
        return StringCodec.fromBytes(
                switch (mode) {
                    case CODEBOOK -> CodebookTrainer.train(drawn, maxModelBytes);
                    case SUCCESSOR -> SuccessorTrainer.train(drawn, maxModelBytes);
                    case CONTEXT -> ContextTrainer.train(drawn, maxModelBytes);
                });
    }
}
