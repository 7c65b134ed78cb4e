package dev.pleat.trie.packed;

/** What a trie of version 2 has that one of version 1 lacks. */
public record Traits(boolean isCaseBlind, boolean isReversed, boolean hasOrder, boolean hasSpellings) {
    static final Traits NONE = of(0);
    static final int ALL_BITS = 15;

    static Traits of(int bits) {
        return new Traits((bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0, (bits & 8) != 0);
    }

    int bits() {
        return (isCaseBlind ? 1 : 0) | (isReversed ? 2 : 0) | (hasOrder ? 4 : 0) | (hasSpellings ? 8 : 0);
    }
}
