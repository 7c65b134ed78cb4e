package dev.pleat.dictionaries;

import dev.pleat.strings.StringCodec;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Models that need no training. Each is loaded when first asked for. None ever changes: a better one gets a new name.
 *
 * <p>Thread-safe. Each model is loaded once, and shared.
 */
public final class BuiltIn {
    private static final Map<String, StringCodec> LOADED = new ConcurrentHashMap<>();

    private BuiltIn() {}

    /** Returns a {@code CONTEXT} model for prose, names, URLs, paths, JSON, numbers, dates, hex, UUIDs and any script. */
    public static StringCodec general() {
        return LOADED.computeIfAbsent("general", BuiltIn::load);
    }

    /**
     * Returns a {@code CONTEXT} model for all that {@link #general} is for, and for more languages and for log lines. It
     * also learns within each value: its repeats, and its script, even one that the model has never seen. Loaded, it takes
     * about 24 MB of heap.
     */
    public static StringCodec worldwide() {
        return LOADED.computeIfAbsent("worldwide", BuiltIn::load);
    }

    /** Returns a small {@code CODEBOOK} model for English. */
    public static StringCodec englishCodebook() {
        return LOADED.computeIfAbsent("english-codebook", BuiltIn::load);
    }

    /** Returns a small {@code SUCCESSOR} model for English. */
    public static StringCodec englishSuccessor() {
        return LOADED.computeIfAbsent("english-successor", BuiltIn::load);
    }

    private static StringCodec load(String name) {
        try (InputStream in = BuiltIn.class.getResourceAsStream(name + ".model")) {
            if (in == null) {
                throw new IllegalStateException(name + ".model is missing from the jar of " + BuiltIn.class);
            }
            return StringCodec.fromBytes(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
