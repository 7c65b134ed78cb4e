package dev.pleat.dictionaries;

import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.util.Arrays;
import java.util.List;

/**
 * Tries codecs on values that their training has not seen, to help choose a mode.
 *
 * <pre>{@code
 * for (Trial.Score score : Trial.of(values).scoreModes()) {
 *     System.out.println(score.codec().mode() + " " + score.ratio());
 * }
 * }</pre>
 *
 * <p>Immutable and thread-safe.
 */
public final class Trial {
    private static final int ONE_HELD_BACK_IN = 5;

    /**
     * How a codec did.
     *
     * @param ratio the held-back values' bytes over their codes', without the model; 1 if all are empty
     */
    public record Score(StringCodec codec, double ratio) {}

    private final List<byte[]> training;
    private final List<byte[]> heldBack;

    private Trial(List<byte[]> shuffled) {
        int held = Math.max(1, shuffled.size() / ONE_HELD_BACK_IN);
        heldBack = shuffled.subList(0, held);
        training = shuffled.subList(held, shuffled.size());
    }

    /**
     * Draws up to 5 MiB of the values, with at most the first 256 KiB of each, and holds a fifth of them back.
     *
     * @throws IllegalArgumentException if there are fewer than two
     */
    public static Trial of(Iterable<byte[]> values) {
        List<byte[]> drawn = Samples.draw(values, Samples.MAX_BYTES / (ONE_HELD_BACK_IN - 1) * ONE_HELD_BACK_IN);
        if (drawn.size() < 2) {
            throw new IllegalArgumentException(
                    "a trial needs a value to train on and one to hold back, and got " + drawn.size());
        }
        return new Trial(drawn);
    }

    /** Returns copies of the values to train on. */
    public List<byte[]> training() {
        return training.stream().map(byte[]::clone).toList();
    }

    /** Returns copies of the values to measure on. */
    public List<byte[]> heldBack() {
        return heldBack.stream().map(byte[]::clone).toList();
    }

    /** Trains and scores a model of each mode. */
    public List<Score> scoreModes() {
        return Arrays.stream(StringMode.values()).map(this::score).toList();
    }

    /** Trains and scores a model of one mode. */
    public Score score(StringMode mode) {
        return score(StringTrainer.train(mode, training));
    }

    /** Scores a model that is trained already. */
    public Score score(StringCodec codec) {
        int compressed = heldBack.stream()
                .mapToInt(value -> codec.compress(value).length)
                .sum();
        return new Score(codec, compressed == 0 ? 1 : (double) Samples.totalLength(heldBack) / compressed);
    }
}
