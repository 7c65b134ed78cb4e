package dev.pleat.corpus;

import java.util.Arrays;
import java.util.List;

/** Recipes for the extremes that real files seldom reach. */
final class Patterns {
    private static final int MIN_WINDOW_BITS = 8;
    private static final int MAX_WINDOW_BITS = 15;

    /** Enough for a Huffman tree well past DEFLATE's limit of 15 levels. */
    private static final int SKEWED_SYMBOLS = 24;

    private Patterns() {}

    static void zeros(Output out, Dice unused) {
        out.put(0);
        out.repeat(1, out.room());
    }

    static void runs(Output out, Dice dice) {
        while (out.hasRoom()) {
            out.put(dice.mostlySmall(256));
            out.repeat(1, dice.mostlySmall(1024));
        }
    }

    static void periods(Output out, Dice dice) {
        while (out.hasRoom()) {
            int period = dice.between(1, 20);
            out.put(dice.bytes(period));
            out.repeat(period, period + dice.mostlySmall(1 << 16));
        }
    }

    static void twoLetters(Output out, Dice dice) {
        while (out.hasRoom()) {
            out.put('a' + dice.below(2));
        }
    }

    static void skewed(Output out, Dice dice) {
        int rarest = dice.below(256);
        // The gaps between Fibonacci numbers are Fibonacci numbers too, so these are running totals of the weights.
        int[] totals = new int[SKEWED_SYMBOLS];
        totals[0] = 1;
        totals[1] = 2;
        for (int i = 2; i < SKEWED_SYMBOLS; i++) {
            totals[i] = totals[i - 1] + totals[i - 2];
        }
        while (out.hasRoom()) {
            int roll = dice.below(totals[SKEWED_SYMBOLS - 1]);
            int rank = SKEWED_SYMBOLS - 1;
            while (rank > 0 && roll < totals[rank - 1]) {
                rank--;
            }
            out.put(rarest + rank);
        }
    }

    static void windowEdge(Output out, Dice dice) {
        while (out.hasRoom()) {
            out.put(dice.bytes(dice.between(1, 64)));
            int bits = dice.oneIn(2) ? MAX_WINDOW_BITS : dice.between(MIN_WINDOW_BITS, MAX_WINDOW_BITS);
            int distance = (1 << bits) + dice.between(-2, 2);
            if (distance <= out.size()) {
                out.repeat(distance, 3 + dice.mostlySmall(300));
            }
        }
    }

    static void random(Output out, Dice dice) {
        while (out.hasRoom()) {
            out.put(dice.below(256));
        }
    }

    static void mixed(Output out, Dice dice) {
        List<Generator> kinds = Arrays.stream(Generator.values())
                .filter(kind -> kind != Generator.MIXED)
                .toList();
        while (out.hasRoom()) {
            Generator kind = kinds.get(dice.below(kinds.size()));
            int length = Math.min(out.room(), 16 + dice.mostlySmall(1 << 17));
            out.put(kind.generate(length, dice.seed()));
        }
    }
}
