package dev.pleat.trie;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link CompactTrie} stores a key: as the UTF-8 of its code points, folded and in the order that they are read.
 * A key's spelling holds what folding lost. Methods return null for what cannot be stored.
 */
record KeyForm(Reading reading) {
    /** The spelling of a key that folding leaves alone. */
    static final byte[] AS_STORED = {};

    /** A spelling starts with its kind. Most are masks to XOR with, which many keys share. */
    private static final byte MASK = 0;

    private static final byte WHOLE = 1;

    /** How the surrogates would start in UTF-8. */
    private static final byte[] SURROGATE = {(byte) 0xED, (byte) 0xA0};

    /** Returns whether keys are stored as they are, and so may be any bytes. */
    boolean isPlain() {
        return !reading.isCaseBlind() && !reading.isReversed();
    }

    byte @Nullable [] stored(String key) {
        if (!Utf8Text.isEncodable(key)) {
            return null;
        }
        return isPlain() ? key.getBytes(UTF_8) : storedStart(key, 0, key.length());
    }

    byte @Nullable [] stored(byte[] key) {
        return isPlain() ? key : stored(Utf8Text.decodeAny(key));
    }

    /** Converts what is read between two places, or as much of it as comes before an unpaired surrogate. */
    byte[] storedStart(CharSequence text, int fromRead, int toRead) {
        StringBuilder start = new StringBuilder(toRead - fromRead);
        while (fromRead + start.length() < toRead) {
            int next = reading.at(text, fromRead + start.length());
            if (next >= Character.MIN_SURROGATE && next <= Character.MAX_SURROGATE) {
                break;
            }
            start.appendCodePoint(next);
        }
        return start.toString().getBytes(UTF_8);
    }

    /** Returns bytes that lie among the stored keys where the text does, even if it cannot be stored. */
    byte[] bound(String text) {
        byte[] start = storedStart(text, 0, text.length());
        if (Utf8Text.isEncodable(text)) {
            return start;
        }
        byte[] bound = Arrays.copyOf(start, start.length + SURROGATE.length);
        System.arraycopy(SURROGATE, 0, bound, start.length, SURROGATE.length);
        return bound;
    }

    byte[] spelling(byte[] key, byte[] stored) {
        if (!reading.isCaseBlind()) {
            return AS_STORED;
        }
        byte[] folded = forwards(stored);
        boolean isMask = folded.length == key.length;
        byte[] spelling = new byte[1 + key.length];
        spelling[0] = isMask ? MASK : WHOLE;
        int length = 0;
        for (int i = 0; i < key.length; i++) {
            spelling[1 + i] = (byte) (isMask ? key[i] ^ folded[i] : key[i]);
            length = isMask && spelling[1 + i] == 0 ? length : i + 2;
        }
        return Arrays.copyOf(spelling, length);
    }

    /** Returns the key as it was added, or null if the spelling does not fit it. */
    byte @Nullable [] spelled(byte[] stored, byte[] spelling) {
        byte[] key = forwards(stored);
        if (spelling.length == 0) {
            return key;
        } else if (spelling[0] == WHOLE) {
            key = Arrays.copyOfRange(spelling, 1, spelling.length);
        } else if (spelling[0] == MASK && spelling.length <= 1 + key.length) {
            key = key.clone();
            for (int i = 1; i < spelling.length; i++) {
                key[i - 1] ^= spelling[i];
            }
        } else {
            return null;
        }
        // Places in a text are worked out from a key's length.
        return Utf8Text.charCount(key) == Utf8Text.charCount(stored) ? key : null;
    }

    private byte[] forwards(byte[] stored) {
        return reading.isReversed() ? Utf8Text.reversed(stored) : stored;
    }
}
