package dev.pleat.ncd;

/** An input with all that can be worked out about it alone. It never changes, so any number of pairs can share it. */
interface Item {
    /** C(x). */
    double bits();

    /** C(xy), where x is this and y is an item of the same measure. */
    double bitsFollowedBy(Item next);
}
