package dev.pleat.trie;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a trie reads text. A place in it is the number of chars read so far, from whichever end the trie starts at. */
record Reading(boolean isCaseBlind, boolean isReversed) {
    static final Reading PLAIN = new Reading(false, false);

    static Reading of(Set<TrieOption> options) {
        return new Reading(options.contains(TrieOption.CASE_BLIND), options.contains(TrieOption.REVERSED));
    }

    static boolean splitsPair(CharSequence text, int offset) {
        return offset > 0
                && offset < text.length()
                && Character.isSurrogatePair(text.charAt(offset - 1), text.charAt(offset));
    }

    /** Turns a number of chars read into an offset in the text, or back. */
    int offset(CharSequence text, int read) {
        return isReversed ? text.length() - read : read;
    }

    int spelledAt(CharSequence text, int read) {
        return isReversed ? Character.codePointBefore(text, text.length() - read) : Character.codePointAt(text, read);
    }

    /** Returns the next code point as the trie compares it. Folding never changes how many chars it takes. */
    int at(CharSequence text, int read) {
        return fold(spelledAt(text, read));
    }

    int fold(int codePoint) {
        if (!isCaseBlind) {
            return codePoint;
        }
        return Character.toLowerCase(codePoint < 0x80 ? codePoint : Character.toUpperCase(codePoint));
    }

    /** Returns how far a key agrees with the text after {@code origin}, from {@code from} and up to {@code to}. */
    int agreement(String key, int from, int to, CharSequence text, int origin) {
        int read = from;
        for (int end = Math.min(to, text.length() - origin); read < end; ) {
            int next = at(key, read);
            if (next != at(text, origin + read)) {
                break;
            }
            read += Character.charCount(next);
        }
        return read;
    }

    boolean isSame(String key, String other) {
        return key.equals(other)
                || (isCaseBlind
                        && key.length() == other.length()
                        && agreement(key, 0, key.length(), other, 0) == key.length());
    }

    /** Returns a hash that is equal for keys that are the {@linkplain #isSame same}. */
    int hash(String key) {
        if (!isCaseBlind) {
            return key.hashCode();
        }
        int hash = 0;
        for (int read = 0; read < key.length(); ) {
            int next = at(key, read);
            hash = 31 * hash + next;
            read += Character.charCount(next);
        }
        return hash;
    }

    /** Orders keys by code points. */
    int compare(String key, String other) {
        int read = agreement(key, 0, key.length(), other, 0);
        return read == key.length() || read == other.length()
                ? key.length() - other.length()
                : at(key, read) - at(other, read);
    }

    String slice(CharSequence text, int fromRead, int toRead) {
        return text.subSequence(
                        offset(text, isReversed ? toRead : fromRead), offset(text, isReversed ? fromRead : toRead))
                .toString();
    }

    <V extends @Nullable Object> Match<V> match(int offset, String key, V value) {
        int start = isReversed ? offset - key.length() : offset;
        return new Match<>(start, start + key.length(), key, value);
    }
}
