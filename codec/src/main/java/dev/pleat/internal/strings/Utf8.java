package dev.pleat.internal.strings;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.CorruptDataException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;

/** UTF-8 that refuses what {@code String}'s own conversions would replace without a word. */
public final class Utf8 {
    private static final char REPLACEMENT = 0xFFFD;

    private Utf8() {}

    public static byte[] encode(String text) {
        int index = 0;
        while (index < text.length()) {
            int codePoint = text.codePointAt(index);
            if (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE) {
                throw new IllegalArgumentException(
                        "the text has an unpaired surrogate at index " + index + ", which UTF-8 cannot hold");
            }
            index += Character.charCount(codePoint);
        }
        return text.getBytes(UTF_8);
    }

    public static String decode(byte[] bytes) {
        return decode(bytes, "check the model, or read it as bytes");
    }

    /** The advice ends the message of the error for bytes that are not UTF-8. */
    public static String decode(byte[] bytes, String advice) {
        String text = new String(bytes, UTF_8);
        if (text.indexOf(REPLACEMENT) >= 0) {
            ByteBuffer input = ByteBuffer.wrap(bytes);
            try {
                UTF_8.newDecoder().decode(input);
            } catch (CharacterCodingException e) {
                throw new CorruptDataException(
                        CorruptDataException.Reason.NOT_UTF8, "the value is not UTF-8; " + advice, input.position());
            }
        }
        return text;
    }
}
