package dev.pleat.ncd;

import java.util.Arrays;
import java.util.List;

/**
 * The bits of an input under a model that learns as it reads. Each order from 0 to 4 predicts from the counts so far,
 * leaning on the order below. They are weighed by how well each has lately done, and an {@link Alignment} has the last word.
 *
 * <p>Counts add up. So what an input has counted at each of its positions is kept, and a pair adds the other's totals.
 */
final class ContextMeasure implements Measure {
    private static final int ORDERS = 5;
    private static final int MAX_ENTRIES = 1 << 21;
    private static final Text EMPTY = new Text(new byte[0], Edition.CURRENT);
    private static final Counts NO_COUNTS = new Counts(0);

    /** For each order, how many occurrences the prediction of the one below counts as. */
    private static final double[] CAUTIONS = {12, 6, 3, 2, 1.5};

    /** The weight that is shared out anew after each byte, so that an order which did badly can come back. */
    private static final double SHARED = 0.002;

    /** How many bytes of experience the first guess of trust in the other input is worth. */
    private static final double GUESS_WEIGHT = 16;

    private final Counts priming = new Counts(MAX_ENTRIES);
    private final int primingLength;
    private final Edition edition;

    ContextMeasure(byte[] bytes, Edition edition) {
        this.edition = edition;
        primingLength = bytes.length;
        long history = 0;
        for (int at = 0; at < bytes.length; at++) {
            history = history << Byte.SIZE | (bytes[at] & 0xFF);
            for (int order = 0; order < Math.min(ORDERS, at + 1); order++) {
                priming.add(Counts.key(history, order + 1));
            }
        }
    }

    @Override
    public Item model(byte[] input) {
        return new Counted(new Text(input, edition));
    }

    @Override
    public Measure primedWith(List<byte[]> samples) {
        return new ContextMeasure(Measure.join(samples), edition);
    }

    @Override
    public int maxLength() {
        return 4 << 20;
    }

    @Override
    public int memoryPerByte() {
        return 160;
    }

    private final class Counted implements Item {
        private final Text text;
        private final Counts totals = new Counts(MAX_ENTRIES);

        /** For each position and order: how often its byte had followed its context before, in the priming too. */
        private final int[] soFar;

        /** Each byte's chance with no other input before. */
        private final float[] alone;

        private final double bits;

        Counted(Text text) {
            this.text = text;
            soFar = new int[text.length * ORDERS];
            long history = 0;
            for (int at = 0; at < text.length; at++) {
                history = history << Byte.SIZE | (text.bytes[at] & 0xFF);
                for (int order = 0; order < Math.min(ORDERS, at + 1); order++) {
                    long key = Counts.key(history, order + 1);
                    soFar[at * ORDERS + order] = totals.add(key) + priming.get(key);
                }
            }
            alone = new float[text.length];
            bits = bitsAfter(EMPTY, NO_COUNTS);
        }

        @Override
        public double bits() {
            return bits;
        }

        @Override
        public double bitsFollowedBy(Item next) {
            Counted other = (Counted) next;
            return bits + Math.min(other.bits, other.bitsAfter(text, totals));
        }

        private double bitsAfter(Text before, Counts counted) {
            Alignment alignment = new Alignment(before, text, edition);
            BitSum sum = new BitSum();
            // The first of each is for knowing nothing, which suits noise.
            double[] weights = new double[ORDERS + 1];
            double[] chances = new double[ORDERS + 1];
            Arrays.fill(weights, 1.0 / weights.length);
            chances[0] = 1.0 / 256;
            double earned = GUESS_WEIGHT / 2;
            int[] ofContext = new int[ORDERS + 1];
            long history = 0;
            for (int at = 0; at < text.length; at++) {
                history = history << Byte.SIZE | (text.bytes[at] & 0xFF);
                int contextCount = primingLength + before.length + at;
                double mixed = weights[0] * chances[0];
                boolean isKnown = true;
                for (int order = 0; order < ORDERS; order++) {
                    int there = isKnown && order <= at ? counted.get(Counts.key(history, order + 1)) : 0;
                    isKnown = there > 0;
                    int count = soFar[at * ORDERS + order] + there;
                    chances[order + 1] = (count + CAUTIONS[order] * chances[order])
                            / (Math.max(contextCount, count) + CAUTIONS[order]);
                    mixed += weights[order + 1] * chances[order + 1];
                    // This byte with its context is the next order's context at the next position.
                    contextCount = ofContext[order];
                    ofContext[order] = count;
                }
                double kept = (1 - SHARED) / mixed;
                for (int i = 0; i < weights.length; i++) {
                    weights[i] = weights[i] * chances[i] * kept + SHARED / weights.length;
                }
                if (counted == NO_COUNTS) {
                    alone[at] = (float) mixed;
                    sum.add(alone[at]);
                    continue;
                }
                // The other's counts can mislead, as those of another language do. They get the share that they earn.
                double trust = earned / (at + GUESS_WEIGHT);
                double chance = trust * mixed + (1 - trust) * alone[at];
                earned += trust * mixed / chance;
                sum.add(alignment.blend(at, chance));
            }
            return sum.bits();
        }
    }
}
