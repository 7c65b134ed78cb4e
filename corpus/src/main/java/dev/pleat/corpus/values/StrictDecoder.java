package dev.pleat.corpus.values;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/** Decodes bytes up to the first invalid one, and then names its line. The JDK's reader loses track of the place. */
final class StrictDecoder extends Reader {
    private static final int BUFFER_SIZE = 1 << 16;

    private final InputStream source;
    private final CharsetDecoder decoder;
    private final boolean nulSeparated;
    private final boolean hasMark;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
    private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
    private boolean sourceEnded;
    private boolean flushed;
    private long terminators;
    private long carriageReturns;

    StrictDecoder(InputStream source, Charset charset, boolean nulSeparated, boolean hasMark) {
        this.source = source;
        this.nulSeparated = nulSeparated;
        this.hasMark = hasMark;
        decoder = charset.newDecoder();
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!chars.hasRemaining()) {
            if (flushed) {
                return -1;
            }
            decodeMore();
        }
        int count = Math.min(length, chars.remaining());
        chars.get(target, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }

    private void decodeMore() throws IOException {
        chars.clear();
        CoderResult result = decoder.decode(bytes, chars, sourceEnded);
        if (sourceEnded && result.isUnderflow()) {
            flushed = decoder.flush(chars).isUnderflow();
        }
        chars.flip();
        if (chars.hasRemaining()) {
            countLines();
        } else if (result.isError()) {
            throw invalidByte();
        } else if (!sourceEnded) {
            bytes.compact();
            int read = source.read(bytes.array(), bytes.position(), bytes.remaining());
            sourceEnded = read < 0;
            bytes.position(bytes.position() + Math.max(read, 0)).flip();
        }
    }

    private void countLines() {
        char terminator = nulSeparated ? '\0' : '\n';
        char[] decoded = chars.array();
        for (int i = 0; i < chars.limit(); i++) {
            if (decoded[i] == terminator) {
                terminators++;
            } else if (decoded[i] == '\r') {
                carriageReturns++;
            }
        }
    }

    /** Text in any encoding but UTF-16 and UTF-32 has hardly any control codes below the tab. */
    private boolean seemsBinary() {
        int controls = 0;
        for (int i = 0; i < bytes.limit(); i++) {
            controls += bytes.get(i) >= (nulSeparated ? 1 : 0) && bytes.get(i) < '\t' ? 1 : 0;
        }
        return !hasMark && decoder.charset().equals(UTF_8) && controls > 1 + bytes.limit() / 100;
    }

    private BadInput invalidByte() {
        if (seemsBinary()) {
            return new BadInput("this is a binary file, not text; export its values as CSV, JSON or lines");
        }
        // Text with no LF so far may end its lines in CR alone.
        long before = terminators > 0 || nulSeparated ? terminators : carriageReturns;
        String advice = hasMark
                ? ", which the byte-order mark declares; repair the file, or give --encoding bytes to take it as it is"
                : "; give the file's encoding, as in --encoding windows-1252, or --encoding bytes to take it as it is";
        return new BadInput(String.format(
                "%s %s: byte 0x%02x is not valid %s%s",
                nulSeparated ? "value" : "line", before + 1, bytes.get(bytes.position()), decoder.charset(), advice));
    }
}
