package dev.pleat.ncd;

/** An input with all that can be worked out about it alone. It never changes, so any number of pairs can share it. */
interface Item {
    /** C(x). */
    double bits();

    /** C(xy), where x is this and y is an item of the same measure. */
    double bitsFollowedBy(Item next);

    /** The distance to such an item. One of the two has some bits. */
    default double distanceTo(Item next) {
        return (bitsFollowedBy(next) - Math.min(bits(), next.bits())) / Math.max(bits(), next.bits());
    }
}
