package dev.pleat.internal.parallel;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/**
 * A source to which bytes can be given back. It reads no further ahead than asked, remembers its end, and unlike the
 * JDK's streams of this kind never touches the source while it has bytes of its own.
 */
public final class Pushback extends InputStream {
    private final InputStream source;
    private byte[] givenBack = {};
    private int next;
    private boolean ended;

    public Pushback(InputStream source) {
        this.source = source;
    }

    void giveBack(byte[] bytes) {
        givenBack = bytes;
        next = 0;
    }

    /** The bytes that were given back and have not been read again. */
    public byte[] unread() {
        return Arrays.copyOfRange(givenBack, next, givenBack.length);
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (next < givenBack.length) {
            int count = Math.min(length, givenBack.length - next);
            System.arraycopy(givenBack, next, bytes, offset, count);
            next += count;
            return count;
        }
        int count = ended ? -1 : source.read(bytes, offset, length);
        ended = count < 0;
        return count;
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
