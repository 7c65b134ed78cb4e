package dev.pleat.dictionaries.columns;

import java.util.Arrays;

/** Cuts rows into runs of about equal length, and deals them out in an order that spreads evenly over all rows. */
final class Tiles {
    private static final int LENGTH = 512;

    /** A tile starts with a row unless that row is long, so it may have up to twice the usual length. */
    static final int MAX_LENGTH = 2 * LENGTH;

    private static final double GOLDEN_SECTION = 0.618;

    /** Where each tile starts, and then where the last one ends. */
    private final int[] starts;

    private final int[] firstRows;
    private final int step;
    private int current;

    /** The rows must not all be empty. */
    Tiles(Rows rows) {
        int count = (rows.size() + LENGTH - 1) / LENGTH;
        starts = new int[count + 1];
        firstRows = new int[count];
        Arrays.fill(starts, rows.size());
        for (int tile = 0, row = 0; tile < count; tile++) {
            int at = tile * LENGTH;
            while (rows.starts[row + 1] <= at) {
                row++;
            }
            firstRows[tile] = row;
            starts[tile] = at - rows.starts[row] < LENGTH ? rows.starts[row] : at;
        }
        int coprime = (int) (count * GOLDEN_SECTION);
        while (greatestDivisor(coprime, count) != 1) {
            coprime++;
        }
        step = coprime;
    }

    /** Moves on to a tile that comes again only after all the others. */
    void next() {
        current = (current + step) % firstRows.length;
    }

    int start() {
        return starts[current];
    }

    int end() {
        return starts[current + 1];
    }

    int firstRow() {
        return firstRows[current];
    }

    private static int greatestDivisor(int a, int b) {
        return b == 0 ? a : greatestDivisor(b, a % b);
    }
}
