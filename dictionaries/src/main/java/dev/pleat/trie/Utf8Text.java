package dev.pleat.trie;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.internal.strings.Utf8;
import java.util.Arrays;

/** Converts the starts of texts, for a trie of bytes. A character is converted whole or not at all. */
final class Utf8Text {
    private Utf8Text() {}

    static boolean isEncodable(String text) {
        return encodableEnd(text, 0, text.length()) == text.length();
    }

    /** Encodes a range, or as much of it as comes before an unpaired surrogate. */
    static byte[] encodeStart(CharSequence text, int from, int to) {
        return text.subSequence(from, encodableEnd(text, from, to)).toString().getBytes(UTF_8);
    }

    /** Decodes the whole characters among the first bytes. */
    static String decodeStart(byte[] bytes, int length) {
        return Utf8.decode(Arrays.copyOf(bytes, wholeLength(bytes, length)));
    }

    /** Returns {@code length}, less the part of a character that it cuts. */
    static int wholeLength(byte[] bytes, int length) {
        int whole = length;
        while (whole > 0 && whole < bytes.length && (bytes[whole] & 0xC0) == 0x80) {
            whole--;
        }
        return whole;
    }

    private static int encodableEnd(CharSequence text, int from, int to) {
        for (int i = from; i < to; i++) {
            char next = text.charAt(i);
            if (Character.isSurrogate(next)) {
                int middle = Character.isHighSurrogate(next) ? i + 1 : i;
                if (middle == from || middle == to || !Reading.splitsPair(text, middle)) {
                    return i;
                }
            }
        }
        return to;
    }
}
