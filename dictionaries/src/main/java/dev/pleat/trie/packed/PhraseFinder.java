package dev.pleat.trie.packed;

import java.util.Arrays;
import java.util.List;

/**
 * An Aho-Corasick automaton that reads a text backwards, so that each step gives the longest phrase that starts there.
 * Its states lie in a double array, the shortest first, which keeps the busy ones together in the cache.
 */
final class PhraseFinder {
    /** As a state, the one before any symbol. */
    static final int NONE = -1;

    private static final int SYMBOLS = Phrases.END + 1;

    /** A state's fields. The first {@link #SYMBOLS} states are the single symbols, which have no parent. */
    private static final int PARENT = 0;

    private static final int BASE = 1;
    private static final int FALLBACK = 2;
    private static final int PHRASE = 3;
    private static final int FIELDS = 4;

    private final int[] shorter;
    private int[] states = new int[0];

    PhraseFinder(List<String> phrases) {
        shorter = new int[phrases.size()];
        FreeSlots slots = new FreeSlots(SYMBOLS);
        makeRoom(slots);
        // A step is a state, the symbol that a phrase goes on with from there, and that phrase.
        long[] steps = new long[phrases.size()];
        int count = 0;
        for (int phrase = 0; phrase < phrases.size(); phrase++) {
            String text = phrases.get(phrase);
            count = arrive(phrase, text, 1, text.charAt(text.length() - 1), steps, count);
        }
        int[] symbols = new int[SYMBOLS];
        // One length at a time, since a state's fallback is shorter than it.
        for (int length = 2; count > 0; length++) {
            Arrays.sort(steps, 0, count);
            int kept = 0;
            for (int from = 0, to = 0; from < count; from = to) {
                int parent = stateOf(steps[from]);
                int children = 0;
                for (; to < count && stateOf(steps[to]) == parent; to++) {
                    if (children == 0 || symbols[children - 1] != symbolOf(steps[to])) {
                        symbols[children++] = symbolOf(steps[to]);
                    }
                }
                addChildren(parent, symbols, children, slots);
                for (int i = from; i < to; i++) {
                    int phrase = (char) steps[i];
                    int child = get(parent, BASE) + symbolOf(steps[i]);
                    kept = arrive(phrase, phrases.get(phrase), length, child, steps, kept);
                }
            }
            count = kept;
        }
    }

    int next(int from, int symbol) {
        for (int state = from; state != NONE; state = get(state, FALLBACK)) {
            int child = get(state, BASE) + symbol;
            if (get(child, PARENT) == state) {
                return child;
            }
        }
        return symbol;
    }

    /** Returns the longest phrase that starts with the symbol that was read last. */
    int longest(int state) {
        return get(state, PHRASE);
    }

    /** Returns the longest other phrase that this one starts with, or {@link #NONE}. */
    int shorter(int phrase) {
        return shorter[phrase];
    }

    /** Ends a phrase in a state, or else adds its next step. Returns the new number of steps. */
    private int arrive(int phrase, String text, int length, int state, long[] steps, int count) {
        if (length == text.length()) {
            shorter[phrase] = longest(state);
            set(state, PHRASE, phrase);
            return count;
        }
        long symbol = text.charAt(text.length() - length - 1);
        steps[count] = (long) state << Integer.SIZE | symbol << Character.SIZE | phrase;
        return count + 1;
    }

    private static int stateOf(long step) {
        return (int) (step >>> Integer.SIZE);
    }

    private static int symbolOf(long step) {
        return (char) (step >>> Character.SIZE);
    }

    private void addChildren(int parent, int[] symbols, int count, FreeSlots slots) {
        int base = slots.take(symbols, count);
        makeRoom(slots);
        set(parent, BASE, base);
        for (int i = 0; i < count; i++) {
            int fallback = next(get(parent, FALLBACK), symbols[i]);
            set(base + symbols[i], PARENT, parent);
            set(base + symbols[i], FALLBACK, fallback);
            set(base + symbols[i], PHRASE, longest(fallback));
        }
    }

    /** Any base plus any symbol must be a slot. */
    private void makeRoom(FreeSlots slots) {
        int old = states.length;
        int needed = (slots.end() + SYMBOLS) * FIELDS;
        if (needed > old) {
            states = Arrays.copyOf(states, 2 * needed);
            Arrays.fill(states, old, states.length, NONE);
            for (int at = old + BASE; at < states.length; at += FIELDS) {
                states[at] = 0;
            }
        }
    }

    private int get(int state, int field) {
        return states[state * FIELDS + field];
    }

    private void set(int state, int field, int value) {
        states[state * FIELDS + field] = value;
    }
}
