package dev.pleat.trie.packed;

import java.util.BitSet;

/** Lays out a double array, in which a node's child for a symbol is in the slot at the node's base plus the symbol. */
final class FreeSlots {
    /** Gaps further back than this are given up, which keeps the layout linear in time. */
    private static final int REACH = 512;

    private final BitSet taken = new BitSet();

    /** Keeps the first slots for the caller. */
    FreeSlots(int reserved) {
        taken.set(0, reserved);
    }

    /** Returns a slot from which all are free. No base is larger. */
    int end() {
        return taken.length();
    }

    /** Takes a slot for each of the first {@code count} symbols, and returns their base. */
    int take(int[] symbols, int count) {
        int base = count == 0 ? 0 : Math.max(0, end() - REACH);
        for (int fitting = 0; fitting < count; ) {
            int free = taken.nextClearBit(base + symbols[fitting]) - symbols[fitting];
            fitting = free == base ? fitting + 1 : 0;
            base = free;
        }
        for (int i = 0; i < count; i++) {
            taken.set(base + symbols[i]);
        }
        return base;
    }
}
