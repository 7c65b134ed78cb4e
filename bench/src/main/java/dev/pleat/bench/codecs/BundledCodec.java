package dev.pleat.bench.codecs;

import dev.pleat.bench.BenchCodec;
import java.util.List;
import java.util.stream.IntStream;

/** What the codecs in this jar declare about themselves. */
abstract class BundledCodec implements BenchCodec {
    /** Ends the name of a codec's form with a trained dictionary. */
    static final String WITH_DICTIONARY = "+dict";

    private final String name;
    private final String library;
    private final List<Integer> levels;
    private final List<Integer> defaultLevels;

    BundledCodec(String name, String library, List<Integer> levels, List<Integer> defaultLevels) {
        this.name = name;
        this.library = library;
        this.levels = levels;
        this.defaultLevels = defaultLevels;
    }

    static List<Integer> range(int first, int last) {
        return IntStream.rangeClosed(first, last).boxed().toList();
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String library() {
        return library;
    }

    @Override
    public List<Integer> levels() {
        return levels;
    }

    @Override
    public List<Integer> defaultLevels() {
        return defaultLevels;
    }

    @Override
    public boolean needsSamples() {
        return name.endsWith(WITH_DICTIONARY);
    }
}
