package dev.pleat.dictionaries;

import static dev.pleat.internal.strings.Trust.OCTAVES;
import static dev.pleat.internal.strings.Trust.SITUATIONS;

import dev.pleat.internal.strings.ContextCoder;
import dev.pleat.internal.strings.ContextTree;
import dev.pleat.internal.strings.Trust;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Finds how often guesses from within a value come true, on values that the trees have not seen. */
final class TrustTrainer {
    private static final int CELLS = SITUATIONS * OCTAVES;

    /** How many guesses it takes for a tree's own experience to count as much as that of all trees. */
    private static final double CAUTION = 30;

    /** A guess takes time, so it must save so many bits on average. */
    private static final double MIN_GAIN = 0.15;

    /** For each situation and octave: the guesses, the right ones, and how many of them the tree expected to be right. */
    private static final class Tally {
        final double[] made = new double[CELLS];
        final double[] right = new double[CELLS];
        final double[] expected = new double[CELLS];

        void add(int situation, int odds, boolean wasRight) {
            int cell = situation * OCTAVES + Trust.octave(odds);
            made[cell]++;
            right[cell] += wasRight ? 1 : 0;
            expected[cell] += chance((double) odds / Trust.BIT);
        }

        /** In bits, drawn towards a prior where there were few guesses. */
        double correction(int cell, double prior) {
            if (made[cell] == 0) {
                return prior;
            }
            double odds = odds(expected[cell] / made[cell]);
            double priorChance = chance(odds + prior);
            double weight = Math.max(CAUTION, 1 / Math.min(priorChance, 1 - priorChance));
            return odds((right[cell] + weight * priorChance) / (made[cell] + weight)) - odds;
        }

        double gain(int cell, double correction) {
            double before = made[cell] == 0 ? 0.5 : expected[cell] / made[cell];
            double after = chance(odds(before) + correction);
            return right[cell] * log2(after / before) + (made[cell] - right[cell]) * log2((1 - after) / (1 - before));
        }
    }

    private TrustTrainer() {}

    /** The second round counts again, since a guess that is dropped changes the odds of those after it. */
    static List<Trust> train(List<ContextTree> trees, List<byte[]> values) {
        byte[] all = new byte[CELLS];
        Arrays.fill(all, (byte) 1);
        List<byte[]> corrections = Collections.nCopies(trees.size(), all);
        for (int round = 0; round < 2; round++) {
            corrections = improved(trees, corrections, values);
        }
        return corrections.stream().map(Trust::new).toList();
    }

    private static List<byte[]> improved(List<ContextTree> trees, List<byte[]> old, List<byte[]> values) {
        ContextCoder coder =
                new ContextCoder(trees, old.stream().map(Trust::new).toList());
        List<Tally> tallies = trees.stream().map(tree -> new Tally()).toList();
        Tally shared = new Tally();
        for (byte[] value : values) {
            coder.rehearse(value, (tree, situation, odds, wasRight) -> {
                tallies.get(tree).add(situation, odds, wasRight);
                shared.add(situation, odds, wasRight);
            });
        }
        List<byte[]> corrections = new ArrayList<>();
        for (int tree = 0; tree < trees.size(); tree++) {
            corrections.add(new byte[CELLS]);
            for (int first = 0; first < CELLS; first += OCTAVES) {
                if (!Arrays.equals(old.get(tree), first, first + OCTAVES, new byte[OCTAVES], 0, OCTAVES)) {
                    fit(tallies.get(tree), shared, first, corrections.get(tree));
                }
            }
        }
        return corrections;
    }

    /** Fills in one situation. Among all trees, an octave with few guesses leans on the one above it. */
    private static void fit(Tally own, Tally shared, int first, byte[] corrections) {
        double usual = 0;
        double made = 0;
        double gain = 0;
        for (int cell = first + OCTAVES - 1; cell >= first; cell--) {
            usual = shared.correction(cell, usual);
            double correction = own.correction(cell, usual);
            long units = Math.round(correction * Trust.BIT / Trust.CORRECTION_UNIT);
            corrections[cell] = (byte) Math.max(Byte.MIN_VALUE, Math.min(units, Byte.MAX_VALUE));
            made += own.made[cell];
            gain += own.gain(cell, correction);
        }
        if (made > CAUTION && gain < MIN_GAIN * made) {
            Arrays.fill(corrections, first, first + OCTAVES, (byte) 0);
        }
    }

    private static double odds(double chance) {
        return log2(chance / (1 - chance));
    }

    private static double chance(double odds) {
        return 1 / (1 + StrictMath.pow(2, -odds));
    }

    private static double log2(double x) {
        return StrictMath.log(x) / StrictMath.log(2);
    }
}
