package dev.pleat.ncd;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * How a {@link Classifier} did on labelled texts.
 *
 * <p>Immutable and thread-safe.
 */
public final class Evaluation {
    private final List<String> predictions;
    private final List<String> labels;
    private final Map<List<String>, Integer> confusion = new HashMap<>();
    private final int seenInTraining;

    private Evaluation(List<String> actual, List<String> predictions, int seenInTraining) {
        this.predictions = List.copyOf(predictions);
        this.seenInTraining = seenInTraining;
        labels = Stream.concat(actual.stream(), predictions.stream())
                .distinct()
                .sorted()
                .toList();
        for (int i = 0; i < actual.size(); i++) {
            confusion.merge(List.of(actual.get(i), predictions.get(i)), 1, Integer::sum);
        }
    }

    /**
     * Compares labels with predictions that were made already.
     *
     * @throws IllegalArgumentException if there are none, or the lists differ in length
     */
    public static Evaluation of(List<String> actual, List<String> predictions, int seenInTraining) {
        if (actual.isEmpty() || actual.size() != predictions.size()) {
            throw new IllegalArgumentException(
                    "got " + actual.size() + " labels and " + predictions.size() + " predictions");
        }
        return new Evaluation(List.copyOf(actual), List.copyOf(predictions), seenInTraining);
    }

    /** Returns the one label that each text was given. */
    public List<String> predictions() {
        return predictions;
    }

    /** Returns the share of texts whose one prediction was right. */
    public double accuracy() {
        return (double) labels.stream().mapToInt(label -> count(label, label)).sum() / predictions.size();
    }

    /** Returns every label that was actual or predicted, sorted. */
    public List<String> labels() {
        return labels;
    }

    /** Returns a cell of the confusion table. */
    public int count(String actual, String predicted) {
        return confusion.getOrDefault(List.of(actual, predicted), 0);
    }

    /** Returns how many of the texts also occur in the training set. They flatter the accuracy. */
    public int seenInTraining() {
        return seenInTraining;
    }
}
