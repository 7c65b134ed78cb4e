package dev.pleat.ncd;

import dev.pleat.CorruptDataException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Labels texts by compression. Immutable and thread-safe. The training set may have 64 MiB. */
public final class Classifier {
    private final TrainingSet set;

    /** Null if it cannot be saved. */
    private final @Nullable ClassifierFile file;

    private final Function<byte[], String> method;
    private final Set<ByteBuffer> known;

    private Classifier(TrainingSet set, @Nullable ClassifierFile file, Function<byte[], String> method) {
        this.set = set;
        this.file = file;
        this.method = method;
        known = set.texts().stream().map(ByteBuffer::wrap).collect(Collectors.toSet());
    }

    /**
     * Trains a context model for each class. A text gets the class that codes it shortest, in a time that does not grow
     * with the training set. In a tie, the label that sorts first wins.
     *
     * @throws IllegalArgumentException if there is no text, the lists differ in length, or they are over the limit
     */
    public static Classifier train(List<String> labels, List<byte[]> texts) {
        return withClassModels(TrainingSet.of(labels, texts));
    }

    /**
     * Keeps the texts, and gives a text the commonest label of the k nearest to it. In a tie, the label with the nearest
     * text wins. {@link Ncd#text} first learns what is common in the texts.
     *
     * @throws IllegalArgumentException as {@link #train(List, List)} does, or if k is not positive
     */
    public static Classifier trainNeighbours(List<String> labels, List<byte[]> texts, Ncd ncd, int k) {
        Ncd.requirePositive(k);
        return withNeighbours(TrainingSet.of(labels, texts), ncd, k);
    }

    /**
     * Loads what {@link #toBytes} gave, in this release or an earlier one. That takes as long as training did.
     *
     * @throws CorruptDataException if it is no classifier, is damaged, or comes from a later version of the format
     */
    public static Classifier fromBytes(byte[] bytes) {
        ClassifierFile file = ClassifierFile.parse(bytes);
        return file.method() == ClassifierFile.CLASS_MODELS
                ? withClassModels(file.set())
                : withNeighbours(file.set(), file.distance(), file.k());
    }

    /**
     * Returns the classifier's file. <b>It holds the training texts</b>, so guard it as you do those.
     *
     * @throws IllegalStateException if it uses neighbours by a distance that is primed or from {@code Ncd.of}
     */
    public byte[] toBytes() {
        if (file == null) {
            throw new IllegalStateException("only neighbours by plain Ncd.lz(), context() or text() can be saved");
        }
        return file.toBytes();
    }

    /** Returns the text's label. */
    public String classify(byte[] text) {
        return method.apply(text);
    }

    /** Returns the labels that it can give, sorted. */
    public List<String> labels() {
        return set.labels().stream().distinct().sorted().toList();
    }

    /** Returns whether this very text is in the training set. If so, getting it right proves nothing. */
    public boolean wasTrainedOn(byte[] text) {
        return known.contains(ByteBuffer.wrap(text));
    }

    /**
     * Classifies each text without a look at its label, and then compares.
     *
     * @throws IllegalArgumentException if there is no text, or the lists differ in length
     */
    public Evaluation evaluate(List<String> labels, List<byte[]> texts) {
        TrainingSet.requirePaired(labels, texts);
        return Evaluation.of(labels, texts.stream().map(this::classify).toList(), (int)
                texts.stream().filter(this::wasTrainedOn).count());
    }

    private static Classifier withClassModels(TrainingSet set) {
        return new Classifier(set, ClassifierFile.ofClassModels(set), new ClassModels(set)::classify);
    }

    private static Classifier withNeighbours(TrainingSet set, Ncd given, int k) {
        given.requireFit(set.texts(), 0);
        Ncd ncd = given.learnedFrom(set.texts());
        Ncd.Modelled[] models = ncd.modelAll(set.texts());
        return new Classifier(set, ClassifierFile.ofNeighbours(given, k, set), text -> {
            Map<String, Integer> votes = new LinkedHashMap<>();
            for (Neighbour neighbour : ncd.nearest(text, models.length, index -> models[index], k)) {
                votes.merge(set.labels().get(neighbour.index()), 1, Integer::sum);
            }
            // The sort is stable, so of equal votes the nearest label stays first.
            List<Map.Entry<String, Integer>> ranking = new ArrayList<>(votes.entrySet());
            ranking.sort(Map.Entry.<String, Integer>comparingByValue().reversed());
            return ranking.get(0).getKey();
        });
    }
}
