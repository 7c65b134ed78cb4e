package dev.pleat.trie;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.internal.strings.Utf8;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;

/** UTF-8 as a trie of bytes meets it: cut anywhere, or not valid at all. */
final class Utf8Text {
    private Utf8Text() {}

    static boolean isEncodable(String text) {
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (Character.isSurrogate(next) && !Reading.splitsPair(text, Character.isHighSurrogate(next) ? i + 1 : i)) {
                return false;
            }
        }
        return true;
    }

    /** Turns what is not UTF-8 into unpaired surrogates, which no key matches. */
    static String decodeAny(byte[] bytes) {
        CharBuffer text = CharBuffer.allocate(bytes.length);
        UTF_8.newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(Character.MIN_HIGH_SURROGATE))
                .decode(ByteBuffer.wrap(bytes), text, true);
        return text.flip().toString();
    }

    /** Decodes the whole characters among the first bytes. */
    static String decodeStart(byte[] bytes, int length) {
        return Utf8.decode(Arrays.copyOf(bytes, wholeLength(bytes, length)));
    }

    /** Returns {@code length}, less the part of a character that it cuts. */
    static int wholeLength(byte[] bytes, int length) {
        int whole = length;
        while (whole > 0 && whole < bytes.length && continues(bytes[whole])) {
            whole--;
        }
        return whole;
    }

    /** Returns the length of the sequence that starts with this byte, or 1 if none does. */
    static int sequenceLength(byte first) {
        int ones = Integer.numberOfLeadingZeros(~first << (Integer.SIZE - Byte.SIZE));
        return ones >= 2 && ones <= 4 ? ones : 1;
    }

    /** Decodes one sequence without checking it. */
    static int codePointOf(byte[] bytes, int from, int to) {
        int codePoint = to - from == 1 ? bytes[from] : bytes[from] & (0x7F >> (to - from));
        for (int i = from + 1; i < to; i++) {
            codePoint = codePoint << 6 | (bytes[i] & 0x3F);
        }
        return codePoint;
    }

    /** Returns how many chars the bytes decode to. */
    static int charCount(byte[] bytes) {
        int count = 0;
        for (byte next : bytes) {
            count += continues(next) ? 0 : sequenceLength(next) == 4 ? 2 : 1;
        }
        return count;
    }

    /** Returns the same characters, from the last to the first. */
    static byte[] reversed(byte[] bytes) {
        byte[] reversed = new byte[bytes.length];
        for (int end = bytes.length; end > 0; ) {
            int start = wholeLength(bytes, end - 1);
            System.arraycopy(bytes, start, reversed, bytes.length - end, end - start);
            end = start;
        }
        return reversed;
    }

    private static boolean continues(byte next) {
        return (next & 0xC0) == 0x80;
    }
}
