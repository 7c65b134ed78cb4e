package dev.pleat.bench;

import java.io.IOException;
import java.util.List;

/**
 * A codec that {@code pleat bench} can measure.
 *
 * <p>To add one, name its class in a jar's {@code META-INF/services/dev.pleat.bench.BenchCodec}, and give the jar to
 * {@code --plugin}. The class needs a public constructor without arguments, which should load no native code: that
 * belongs in {@link #open}. All calls come from one thread.
 */
public interface BenchCodec {
    /** Returns the name for {@code --codecs}, of small letters, digits and the characters {@code +._-}. */
    String name();

    /** Returns the library and its version, for the report. */
    String library();

    /** Returns all the levels, ascending. A codec without levels returns none, and is opened at level 0. */
    default List<Integer> levels() {
        return List.of();
    }

    /** Returns the levels to measure when the user names none. */
    default List<Integer> defaultLevels() {
        return levels();
    }

    /** Returns whether the codec learns from samples, and so takes part only with {@code --strings}. */
    default boolean needsSamples() {
        return false;
    }

    /**
     * Prepares both directions. This is not timed. If it throws anything, the codec is listed as skipped, with the cause.
     *
     * @param samples values to train on, none of which is measured; empty unless {@link #needsSamples}
     */
    Coders open(int level, List<byte[]> samples) throws IOException;
}
