package dev.pleat.trie;

/** How a {@link Trie} compares and orders its keys. */
public enum TrieOption {
    /**
     * Keys that {@link String#equalsIgnoreCase} holds equal are one key, in every locale. It keeps the spelling that
     * it was first put with.
     */
    CASE_BLIND,
    /** Keys are read from their end, so prefix queries find suffixes, and key order compares last characters first. */
    REVERSED,
    /** Keys are listed in the order in which they were added. Putting a key again does not move it. */
    INSERTION_ORDER
}
