package dev.pleat.ncd;

import java.io.Serializable;

/**
 * One result of {@link Ncd#nearest}.
 *
 * <p>Immutable and thread-safe.
 *
 * @param index its place in the list of candidates
 */
public record Neighbour(int index, double distance) implements Comparable<Neighbour>, Serializable {
    /** Orders the nearer first, and of equally near ones the earlier. */
    @Override
    public int compareTo(Neighbour other) {
        int order = Double.compare(distance, other.distance);
        return order != 0 ? order : Integer.compare(index, other.index);
    }
}
