package dev.pleat.zip;

import java.io.IOException;
import java.io.InputStream;
import java.util.zip.DataFormatException;
import java.util.zip.ZipException;

/** What the streams share, since the JDK gives them no common superclass. The messages are the JDK's. */
final class Streams {
    private Streams() {}

    static void requireOpen(boolean isClosed) throws IOException {
        if (isClosed) {
            throw new IOException("Stream closed");
        }
    }

    static IOException noMarks() {
        return new IOException("mark/reset not supported");
    }

    static ZipException badData(DataFormatException cause) {
        return (ZipException) new ZipException(cause.getMessage()).initCause(cause);
    }

    static int readByte(InputStream stream, byte[] oneByte) throws IOException {
        return stream.read(oneByte, 0, 1) < 0 ? -1 : oneByte[0] & 0xFF;
    }

    /** Reads and drops up to {@code count} bytes, and as in the JDK no more than an {@code int} can count. */
    static long skip(InputStream stream, long count, boolean isClosed) throws IOException {
        if (count < 0) {
            throw new IllegalArgumentException("negative skip length");
        }
        requireOpen(isClosed);
        int wanted = (int) Math.min(count, Integer.MAX_VALUE);
        byte[] dropped = new byte[Math.min(wanted, StreamBuffer.SMALL_SIZE)];
        int left = wanted;
        for (int step; left > 0 && (step = stream.read(dropped, 0, Math.min(left, dropped.length))) >= 0; ) {
            left -= step;
        }
        return (long) wanted - left;
    }
}
