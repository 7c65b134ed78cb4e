package dev.pleat.bench;

import java.io.Closeable;

/**
 * An opened {@link BenchCodec}.
 *
 * @param modelBytes the size of the dictionary or model that must be stored beside the compressed data
 * @param resources what is closed after the last call
 */
public record Coders(Coder compressor, Coder decompressor, int modelBytes, Closeable resources) {
    /** Returns coders that have no model and nothing to close. */
    public static Coders of(Coder compressor, Coder decompressor) {
        return new Coders(compressor, decompressor, 0, () -> {});
    }

    /** Returns these coders with a model of this size. */
    public Coders withModel(int bytes) {
        return new Coders(compressor, decompressor, bytes, resources);
    }

    /** Returns these coders with something to close. */
    public Coders closing(Closeable state) {
        return new Coders(compressor, decompressor, modelBytes, state);
    }
}
