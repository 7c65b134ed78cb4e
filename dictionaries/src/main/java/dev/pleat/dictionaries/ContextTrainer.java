package dev.pleat.dictionaries;

import static dev.pleat.internal.strings.ContextTree.EMPTY;
import static dev.pleat.internal.strings.ContextTree.START;

import dev.pleat.internal.strings.ContextTree;
import dev.pleat.strings.StringCodec;
import java.util.Arrays;
import java.util.List;

/** Ranks the entries of all contexts by the bits that they would save on new values, and keeps as many as fit. */
final class ContextTrainer {
    private static final int MAX_ORDER = 14;

    /** The gains that an entry may be asked for, strictest first. Text wants a low one; in noise all gains are luck. */
    private static final float[] MIN_GAINS = {32, 8, 2, 0.25f};

    private static final int ONE_HELD_BACK_IN = 8;

    /** What each byte seen in a context, and the context itself, leaves to the shorter one, in occurrences. */
    private static final double DISCOUNT = 0.8;

    private static final double CAUTION = 2;

    /** A little over, so that a chance that was rounded to 1 still leaves something to take the logarithm of. */
    private static final double NEARLY_ONE = 1.00001;

    private static final int FITTING_ROUNDS = 4;

    private final ContextCounts counts;

    /** For each entry, in nats. No entry has a higher gain than those that it cannot do without. */
    private final float[] gains;

    private final float[] ascendingGains;

    private ContextTrainer(ContextCounts counts) {
        this.counts = counts;
        gains = new float[counts.entries()];
        measureGains();
        passGainsDown();
        ascendingGains = gains.clone();
        Arrays.sort(ascendingGains);
    }

    static byte[] train(List<byte[]> samples, int maxBytes) {
        return ContextTree.toFile(List.of(tree(samples, ownClasses(), MAX_ORDER, 1, maxBytes)));
    }

    /** Puts each byte in a class of its own. */
    static byte[] ownClasses() {
        byte[] classes = new byte[256];
        for (int value = 0; value < classes.length; value++) {
            classes[value] = (byte) value;
        }
        return classes;
    }

    /** Returns a tree that alone would make a file of at most {@code maxBytes}. The samples must be shuffled. */
    static ContextTree tree(List<byte[]> samples, byte[] classes, int maxOrder, int share, int maxBytes) {
        int held = samples.size() / ONE_HELD_BACK_IN;
        float minGain = new ContextTrainer(new ContextCounts(samples.subList(held, samples.size()), classes, maxOrder))
                .bestMinGain(samples.subList(0, held), maxBytes);
        return new ContextTrainer(new ContextCounts(samples, classes, maxOrder)).fit(minGain, share, maxBytes);
    }

    private float bestMinGain(List<byte[]> heldBack, int maxBytes) {
        float best = MIN_GAINS[0];
        int fewestBytes = Integer.MAX_VALUE;
        for (float minGain : MIN_GAINS) {
            StringCodec codec = StringCodec.fromBytes(ContextTree.toFile(List.of(fit(minGain, 1, maxBytes))));
            int bytes = heldBack.stream()
                    .mapToInt(value -> codec.compress(value).length)
                    .sum();
            if (bytes <= fewestBytes) {
                best = minGain;
                fewestBytes = bytes;
            }
        }
        return best;
    }

    /** A file's size is nearly in proportion to its entries, so a few corrections find the number that fills it. */
    private ContextTree fit(float minGain, int share, int maxBytes) {
        int useful = 0;
        int most = Math.min(ContextTree.MAX_ENTRIES / 2, gains.length - 1);
        while (useful < most && ascendingGains[gains.length - 1 - useful] > minGain) {
            useful++;
        }
        int wanted = Math.min(useful, maxBytes / 2);
        for (int round = 1; ; round++) {
            float threshold = ascendingGains[gains.length - 1 - wanted];
            ContextTree tree = new ContextWeights(counts, entry -> gains[entry] > threshold).toTree(share);
            int size = ContextTree.toFile(List.of(tree)).length;
            boolean isFull = wanted == useful || size >= maxBytes - maxBytes / 50 || round >= FITTING_ROUNDS;
            if ((size <= maxBytes && isFull) || wanted == 0) {
                return tree;
            }
            wanted = (int) Math.min(useful, (long) wanted * (maxBytes - maxBytes / 100) / size);
        }
    }

    /**
     * Predicts each occurrence of a byte from all the others, with the entry and without. That stands in for values not
     * seen yet: an entry that rests on one occurrence gains nothing.
     */
    private void measureGains() {
        float[] chances = new float[counts.entries()];
        float[] chancesLeavingOneOut = new float[counts.entries()];
        for (int context = EMPTY; context < counts.contexts(); context++) {
            int first = counts.firstEntry.get(context);
            int end = counts.firstEntry.get(context + 1);
            int total = 0;
            for (int entry = first; entry < end; entry++) {
                total += counts.count.get(entry);
            }
            for (int entry = first; entry < end; entry++) {
                int count = counts.count.get(entry);
                if (context == EMPTY) {
                    chances[entry] = (count + 0.5f) / (total + 128);
                    chancesLeavingOneOut[entry] = (count - 0.5f) / (total + 127);
                    continue;
                }
                double before = chances[counts.below.get(entry)];
                double beforeLeaving = chancesLeavingOneOut[counts.below.get(entry)];
                chances[entry] = chance(count, total, end - first, before);
                if (count > 1) {
                    chancesLeavingOneOut[entry] = chance(count - 1, total - 1, end - first, beforeLeaving);
                    gains[entry] = (float) (count * StrictMath.log(chancesLeavingOneOut[entry] / beforeLeaving));
                }
                if (count > 1 && count < total) {
                    // Each of the other bytes sees the entry only as a share that it cannot have.
                    double share = chance(count, total - 1, Math.min(end - first, total - count), before);
                    gains[entry] +=
                            (float) ((total - count) * StrictMath.log((NEARLY_ONE - share) / (NEARLY_ONE - before)));
                }
            }
        }
    }

    private static float chance(int count, int total, int kinds, double inShorter) {
        return (float) ((Math.max(0, count - DISCOUNT) + (CAUTION + DISCOUNT * kinds) * inShorter) / (total + CAUTION));
    }

    /** An entry needs the same byte in the shorter context, and every entry that leads straight to its own context. */
    private void passGainsDown() {
        float[] greatest = new float[counts.contexts()];
        for (int context = counts.contexts() - 1; context >= START; context--) {
            int first = counts.firstEntry.get(context);
            for (int entry = first; entry < counts.firstEntry.get(context + 1); entry++) {
                int next = counts.next.get(entry);
                if (counts.opener.get(next) >= first) {
                    gains[entry] = Math.max(gains[entry], greatest[next]);
                }
                int below = counts.below.get(entry);
                gains[below] = Math.max(gains[below], gains[entry]);
                greatest[context] = Math.max(greatest[context], gains[entry]);
            }
        }
    }
}
