package dev.pleat.internal.lz77;

import dev.pleat.internal.Words;

/** For each hash of a key, its latest position. Only the low 16 bits of a position count. */
interface Heads {
    /** As a position it is -1, and as a link 65,536. Both are out of reach. */
    char NONE = Character.MAX_VALUE;

    void clear();

    /** Makes the positions from {@code from} to {@code to} the latest in turn. */
    void record(byte[] window, int from, int to);

    /** The same for {@code lap + from} to {@code lap + to}, and writes their links from {@code links[from]} on. */
    void link(byte[] window, int lap, int from, int to, char[] links);

    static int hash(byte[] window, int position, long factor) {
        return (int) ((Words.getLong(window, position) * factor) >>> (Long.SIZE - Character.SIZE));
    }
}
