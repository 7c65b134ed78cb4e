package dev.pleat.corpus;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;

/**
 * Kinds of made-up data. The same kind and seed give the same bytes on every JDK, and a shorter length gives a prefix
 * of a longer one. The first eight imitate real files; the others each stress one part of a compressor.
 */
public enum Generator {
    /** Sentences of invented words, a few common and most rare. */
    PROSE,
    /** JSON Lines with fixed keys. */
    JSON,
    /** A web server's access log. */
    LOGS,
    /** Indented code in a language with braces. */
    SOURCE,
    /** Machine code and tables of fixed-size records. */
    EXECUTABLE,
    /** Overlapping DNA reads with their quality scores. */
    FASTQ,
    /** Rows of RGB pixels after PNG's filters. */
    PIXELS,
    /** A noisy wave in little-endian 16-bit samples. */
    SAMPLES,
    /** Runs of one byte, from one to about a thousand long. */
    RUNS,
    /** Only zeros. */
    ZEROS,
    /** Stretches that repeat with a period of 1 to 20 bytes. */
    PERIODS,
    /** Random {@code a} and {@code b}, which gives every position thousands of short matches. */
    TWO_LETTERS,
    /** Bytes with Fibonacci frequencies, which give the deepest Huffman trees. */
    SKEWED,
    /** Noise with repeats just inside, at and just beyond each window size from 256 bytes to 32 KiB. */
    WINDOW_EDGE,
    /** Incompressible bytes. */
    RANDOM,
    /** Stretches of all the other kinds. */
    MIXED;

    /** Returns the kind whose {@link #toString} is {@code name}. */
    public static Optional<Generator> named(String name) {
        return Arrays.stream(values())
                .filter(kind -> kind.toString().equals(name))
                .findFirst();
    }

    /**
     * Returns {@code length} bytes of this kind.
     *
     * @throws IllegalArgumentException if the length is negative
     */
    public byte[] generate(int length, long seed) {
        if (length < 0) {
            throw new IllegalArgumentException("the length must not be negative, but is " + length);
        }
        var out = new Output(length);
        recipe().accept(out, new Dice(seed));
        return out.bytes();
    }

    /** Returns the name as typed on a command line, such as {@code two-letters}. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private BiConsumer<Output, Dice> recipe() {
        return switch (this) {
            case PROSE -> Texts::prose;
            case JSON -> Texts::json;
            case LOGS -> Texts::logs;
            case SOURCE -> Texts::source;
            case FASTQ -> Texts::fastq;
            case EXECUTABLE -> Binaries::executable;
            case PIXELS -> Binaries::pixels;
            case SAMPLES -> Binaries::samples;
            case RUNS -> Patterns::runs;
            case ZEROS -> Patterns::zeros;
            case PERIODS -> Patterns::periods;
            case TWO_LETTERS -> Patterns::twoLetters;
            case SKEWED -> Patterns::skewed;
            case WINDOW_EDGE -> Patterns::windowEdge;
            case RANDOM -> Patterns::random;
            case MIXED -> Patterns::mixed;
        };
    }
}
