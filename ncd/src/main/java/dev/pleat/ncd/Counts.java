package dev.pleat.ncd;

/** How often each string of up to seven bytes has occurred: a hash table with exact keys, which grows up to a limit. */
final class Counts {
    private final int maxEntries;
    private long[] keys = new long[16];
    private int[] counts = new int[16];
    private int size;

    /** Once it has this many strings it takes no new ones. The common ones are in by then. */
    Counts(int maxEntries) {
        this.maxEntries = maxEntries;
    }

    /** The last bytes of a history, the newest lowest, under a 1 that tells their number. */
    static long key(long history, int length) {
        long mark = 1L << (length * Byte.SIZE);
        return (history & (mark - 1)) | mark;
    }

    int get(long key) {
        return counts[slot(key)];
    }

    /** Counts an occurrence, and returns how many there were before. */
    int add(long key) {
        int slot = slot(key);
        if (keys[slot] == key) {
            return counts[slot]++;
        }
        if (size < maxEntries) {
            keys[slot] = key;
            counts[slot] = 1;
            if (++size > keys.length / 2) {
                grow();
            }
        }
        return 0;
    }

    private int slot(long key) {
        int mask = keys.length - 1;
        int slot = (int) ((key * Text.GOLDEN) >>> Long.numberOfLeadingZeros(mask));
        while (keys[slot] != key && keys[slot] != 0) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] oldKeys = keys;
        int[] oldCounts = counts;
        keys = new long[2 * oldKeys.length];
        counts = new int[keys.length];
        for (int old = 0; old < oldKeys.length; old++) {
            if (oldKeys[old] != 0) {
                int slot = slot(oldKeys[old]);
                keys[slot] = oldKeys[old];
                counts[slot] = oldCounts[old];
            }
        }
    }
}
