package dev.pleat.ncd;

import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Picks the class whose model codes a text shortest. A saved classifier is built again from its texts, so a change to any
 * number here or in {@link ClassModel} needs a new version of its file.
 *
 * <p>A large class knows more of the language, and would win for that alone. So the more the classes differ in size, the
 * more each leans on a model of all the texts, and the less on its own shorter contexts.
 */
final class ClassModels {
    private static final double MOST_POOLING = 0.22;
    private static final double MOST_CAUTION = 10;

    private final SortedMap<String, ClassModel> models = new TreeMap<>();
    private final ClassModel pooled = new ClassModel();
    private final double pooling;
    private final double caution;

    ClassModels(TrainingSet set) {
        for (int i = 0; i < set.labels().size(); i++) {
            models.computeIfAbsent(set.labels().get(i), label -> new ClassModel())
                    .learn(set.texts().get(i));
            pooled.learn(set.texts().get(i));
        }
        LongSummaryStatistics sizes =
                models.values().stream().mapToLong(ClassModel::bytesLearned).summaryStatistics();
        double balance = (double) sizes.getMin() / (double) Math.max(1, sizes.getMax());
        pooling = MOST_POOLING * (1 - balance);
        caution = MOST_CAUTION * balance;
    }

    String classify(byte[] text) {
        double[] inGeneral = pooled.chances(text, caution);
        String best = models.firstKey();
        double fewest = Double.POSITIVE_INFINITY;
        for (Map.Entry<String, ClassModel> model : models.entrySet()) {
            double[] inClass = model.getValue().chances(text, caution);
            BitSum sum = new BitSum();
            for (int at = 0; at < text.length; at++) {
                sum.add((1 - pooling) * inClass[at] + pooling * inGeneral[at]);
            }
            double bits = sum.bits();
            if (bits < fewest) {
                fewest = bits;
                best = model.getKey();
            }
        }
        return best;
    }
}
