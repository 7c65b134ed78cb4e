package dev.pleat.ncd;

import java.util.Comparator;

/**
 * One result of {@link Ncd#nearest}.
 *
 * @param index its place in the list of candidates
 */
public record Neighbour(int index, double distance) {
    static final Comparator<Neighbour> NEAREST_FIRST =
            Comparator.comparingDouble(Neighbour::distance).thenComparingInt(Neighbour::index);
}
