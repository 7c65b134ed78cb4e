package dev.pleat.dictionaries;

import static dev.pleat.internal.strings.ContextTree.EMPTY;
import static dev.pleat.internal.strings.ContextTree.MAX_GRADE;
import static dev.pleat.internal.strings.ContextTree.START;

import dev.pleat.internal.strings.ContextTree;
import java.io.ByteArrayOutputStream;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Weighs the entries that were kept, by Kneser and Ney's method. A short context serves only where the longer ones fail,
 * so it counts just what they pass down: all of an entry that was dropped, and the discount of one that was kept.
 */
final class ContextWeights {
    /** For an entry that answers for one occurrence. It grows slowly with their number. */
    private static final double DISCOUNT = 0.8;

    /** The occurrences that every context leaves to the shorter one besides. */
    private static final double CAUTION = 0.25;

    private final ContextCounts counts;
    private final BitSet kept = new BitSet();
    private final BitSet opens = new BitSet();

    /** For each entry: the occurrences that it answers for, and then its chance. */
    private final float[] loads;

    private final float[] chances;

    ContextWeights(ContextCounts counts, IntPredicate isKept) {
        this.counts = counts;
        loads = new float[counts.entries()];
        chances = new float[counts.entries()];
        kept.set(0, counts.firstEntry.get(START) + 1);
        for (int entry = 0; entry < counts.entries(); entry++) {
            loads[entry] = counts.count.get(entry);
            if (isKept.test(entry)) {
                kept.set(entry);
            }
        }
        for (int entry = counts.entries() - 1; entry >= counts.firstEntry.get(START); entry--) {
            double passedDown = kept.get(entry) ? discount(loads[entry]) : loads[entry];
            loads[counts.below.get(entry)] += (float) (passedDown - counts.count.get(entry));
        }
        for (int context = START + 1; context < counts.contexts(); context++) {
            if (isKept(context)) {
                opens.set(counts.opener.get(context));
            }
        }
    }

    ContextTree toTree(int share) {
        ByteArrayOutputStream sizes = new ByteArrayOutputStream();
        ByteArrayOutputStream escapeGrades = new ByteArrayOutputStream();
        ByteArrayOutputStream skips = new ByteArrayOutputStream();
        ByteArrayOutputStream grades = new ByteArrayOutputStream();
        int[] ranks = new int[counts.entries()];
        for (int context = EMPTY; context < counts.contexts(); context++) {
            if (!isKept(context)) {
                continue;
            }
            int first = counts.firstEntry.get(context);
            int end = counts.firstEntry.get(context + 1);
            double escape = weigh(context, first, end);
            double top = escape;
            for (int entry = first; entry < end; entry++) {
                top = Math.max(top, chances[entry]);
            }
            int size = 0;
            int nextBelow = 0;
            for (int entry = kept.nextSetBit(first); entry >= 0 && entry < end; entry = kept.nextSetBit(entry + 1)) {
                ranks[entry] = size++;
                int below = context == EMPTY ? entry : ranks[counts.below.get(entry)];
                skips.write(below - nextBelow);
                nextBelow = below + 1;
                grades.write(grade(chances[entry] / top) | (opens.get(entry) ? ContextTree.OPENS : 0));
            }
            sizes.write(size - 1);
            escapeGrades.write(grade(escape / top));
        }
        return new ContextTree(
                share,
                roughPrices(),
                counts.classes,
                sizes.toByteArray(),
                escapeGrades.toByteArray(),
                skips.toByteArray(),
                grades.toByteArray());
    }

    private byte[] roughPrices() {
        byte[] prices = new byte[256];
        double total = IntStream.range(0, prices.length).map(counts.count::get).sum() + prices.length;
        for (int value = 0; value < prices.length; value++) {
            prices[value] =
                    (byte) Math.round(8 * StrictMath.log(total / (counts.count.get(value) + 1)) / StrictMath.log(2));
        }
        return prices;
    }

    private boolean isKept(int context) {
        for (int entry = counts.firstEntry.get(context); entry < counts.firstEntry.get(context + 1); entry++) {
            if (kept.get(entry)) {
                return true;
            }
        }
        return false;
    }

    /** Sets the chances of the context's entries, and returns that of its escape. */
    private double weigh(int context, int first, int end) {
        double total = CAUTION;
        double left = CAUTION;
        for (int entry = first; entry < end; entry++) {
            total += loads[entry];
            left += kept.get(entry) ? discount(loads[entry]) : loads[entry];
        }
        double escape = 1;
        for (int entry = kept.nextSetBit(first); entry >= 0 && entry < end; entry = kept.nextSetBit(entry + 1)) {
            double inShorter = context == EMPTY ? 1.0 / 256 : chances[counts.below.get(entry)];
            chances[entry] = (float) ((loads[entry] - discount(loads[entry]) + left * inShorter) / total);
            escape -= chances[entry];
        }
        return escape;
    }

    private static double discount(float load) {
        return Math.min(load, DISCOUNT * Math.sqrt(Math.sqrt(Math.max(load, 0))));
    }

    /** The grade whose weight is nearest to this fraction of the greatest. */
    private static int grade(double fraction) {
        double wanted = fraction * ContextTree.weight(MAX_GRADE);
        int grade = MAX_GRADE;
        while (grade > 0 && 2 * wanted < ContextTree.weight(grade) + ContextTree.weight(grade - 1)) {
            grade--;
        }
        return grade;
    }
}
