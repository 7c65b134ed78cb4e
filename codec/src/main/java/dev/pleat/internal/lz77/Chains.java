package dev.pleat.internal.lz77;

/**
 * Hash chains for one key length. A position's <i>link</i> is the distance back to the last position that starts with the
 * same {@code keyLength} bytes, or with others that hash alike. Following the links lists such positions, nearest first.
 *
 * <p>Positions are linked in a pass of their own, ahead of the parser. That pass has no branch to mispredict and its
 * cache misses overlap, and it leaves the parser with no hashing to do, even for the positions that a match skips.
 *
 * <p>Only the low 16 bits of a position are kept, so a link to a position over 64 KiB back leads to some other place.
 * Links are thus hints, and the parser compares the bytes.
 */
final class Chains<H extends Heads> {
    final H heads;

    private final int keyLength;

    /** The positions before this are in the table, or were passed over. At 0 the table is still to be cleared. */
    private int recorded;

    Chains(int keyLength, H heads) {
        this.keyLength = keyLength;
        this.heads = heads;
    }

    /** Links are kept in a ring, indexed by the position's low bits. It holds each distance less one, so none is 0. */
    static int distance(char[] links, int position) {
        return links[position & (links.length - 1)] + 1;
    }

    void forget() {
        recorded = 0;
    }

    /** Notes that all positions have moved down. */
    void slide(int shift) {
        recorded = Math.max(0, recorded - shift);
    }

    /** Lets later positions link to those from {@code from} to {@code to}, which get no links of their own. */
    void record(Window window, int from, int to) {
        int stop = Math.min(to, keyedEnd(window));
        heads.record(window.bytes(), skipTo(from), stop);
        recorded = Math.max(recorded, stop);
    }

    /** Links the positions from {@code from} to {@code to} that are not linked yet. */
    void link(Window window, int from, int to, char[] links) {
        int stop = Math.min(to, keyedEnd(window));
        for (int position = skipTo(from); position < stop; ) {
            int lap = position & -links.length;
            int lapStop = Math.min(stop - lap, links.length);
            heads.link(window.bytes(), lap, position - lap, lapStop, links);
            position = lap + lapStop;
        }
        recorded = Math.max(recorded, stop);
        for (int position = stop; position < to; position++) {
            links[position & (links.length - 1)] = Heads.NONE;
        }
    }

    /** The last positions wait for the rest of their keys. */
    private int keyedEnd(Window window) {
        return Math.max(0, window.end() - keyLength + 1);
    }

    private int skipTo(int position) {
        if (recorded == 0) {
            heads.clear();
        }
        return Math.max(position, recorded);
    }
}
