package dev.pleat.trie.packed;

import java.util.Arrays;

/** A key that is being rebuilt from the parts of the tree. */
abstract class KeyBuffer extends TextReader {
    byte[] key = new byte[64];
    int length;

    KeyBuffer(PackedKeys keys) {
        super(keys);
    }

    final void appendByte(int next) {
        makeRoom(1);
        key[length++] = (byte) next;
    }

    final void appendText() {
        int phrase;
        do {
            phrase = nextPhrase();
            makeRoom(length(phrase));
            System.arraycopy(keys.tables.text, offset(phrase), key, length, length(phrase));
            length += length(phrase);
        } while (!ends(phrase));
    }

    /** Turns the key into the next one of its run, and returns how many bytes stayed. */
    final int nextInRun(int runDepth) {
        int shared = runDepth + nextSharedLength();
        if (shared > length) {
            throw keys.invalid();
        }
        length = shared;
        appendText();
        return shared;
    }

    private void makeRoom(int more) {
        if (length + more > keys.longest()) {
            throw keys.invalid();
        } else if (length + more > key.length) {
            key = Arrays.copyOf(key, 2 * (length + more));
        }
    }
}
