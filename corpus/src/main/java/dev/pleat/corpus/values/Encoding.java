package dev.pleat.corpus.values;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.util.List;

/**
 * How a file's bytes become text, and text becomes values. Raw bytes travel as Latin-1, one in each character.
 *
 * @param isStated whether the user chose the charset
 */
record Encoding(Charset charset, boolean isStated, boolean isRaw) {
    static final Encoding UNSTATED = new Encoding(UTF_8, false, false);
    static final Encoding RAW = new Encoding(ISO_8859_1, true, true);

    /** This many of a file's first bytes decide how it is read, with the rest of the value that they end in. */
    static final int SIGNATURE_BYTES = 4;

    private static final int MAX_START_BYTES = 512;

    private record Mark(String bytes, String charset) {}

    /** UTF-32LE's mark starts with UTF-16LE's, so it goes first. */
    private static final List<Mark> MARKS = List.of(
            new Mark("\357\273\277", "UTF-8"),
            new Mark("\377\376\0\0", "UTF-32LE"),
            new Mark("\0\0\376\377", "UTF-32BE"),
            new Mark("\377\376", "UTF-16LE"),
            new Mark("\376\377", "UTF-16BE"));

    static Encoding of(Charset charset) {
        return new Encoding(charset, true, false);
    }

    /** Returns the text without its byte-order mark, which overrules the stated charset. */
    Reader decode(InputStream bytes, boolean nulSeparated) throws IOException {
        if (isRaw) {
            return new StrictDecoder(bytes, charset, nulSeparated, false);
        }
        PushbackInputStream peeking = new PushbackInputStream(bytes, MAX_START_BYTES);
        byte[] start = readStart(peeking, nulSeparated ? 0 : '\n');
        String signature = new String(start, ISO_8859_1);
        for (Mark mark : MARKS) {
            if (signature.startsWith(mark.bytes())) {
                int length = mark.bytes().length();
                peeking.unread(start, length, start.length - length);
                return new StrictDecoder(peeking, Charset.forName(mark.charset()), nulSeparated, true);
            }
        }
        BinaryFiles.refuse(signature);
        if (!nulSeparated && (!isStated || charset.equals(UTF_16))) {
            refuseUnmarkedUtf16(signature.substring(0, Math.min(start.length, SIGNATURE_BYTES)));
        }
        peeking.unread(start);
        return new StrictDecoder(peeking, charset, nulSeparated, false);
    }

    byte[] toValue(String text) {
        return text.getBytes(isRaw ? ISO_8859_1 : UTF_8);
    }

    /** Returns text from the file as a person would read it. */
    String toName(String text) {
        return isRaw ? new String(toValue(text), UTF_8).replace("\uFEFF", "") : text;
    }

    /** Stops at a value's end, since the next one may be long in coming. */
    private static byte[] readStart(InputStream bytes, int terminator) throws IOException {
        ByteArrayOutputStream start = new ByteArrayOutputStream();
        for (int next = bytes.read(); next >= 0; next = bytes.read()) {
            start.write(next);
            if (start.size() == MAX_START_BYTES || (next == terminator && start.size() >= SIGNATURE_BYTES)) {
                break;
            }
        }
        return start.toByteArray();
    }

    /** ASCII letters in UTF-16 are valid UTF-8 too, so no decoding error would give them away. */
    private static void refuseUnmarkedUtf16(String signature) throws BadInput {
        boolean littleEndian = signature.matches("([^\0]\0){2}");
        if (littleEndian || signature.matches("(\0[^\0]){2}")) {
            throw BadInput.atLine(
                    1,
                    "every other byte is NUL, as in UTF-16 without a byte-order mark; give --encoding UTF-16"
                            + (littleEndian ? "LE" : "BE")
                            + ", or -0 if NULs separate the values, or --encoding UTF-8 if they are data");
        }
    }
}
