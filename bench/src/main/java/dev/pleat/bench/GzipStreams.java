package dev.pleat.bench;

import dev.pleat.Deflate;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The contenders at gzip streams, moved 8 KiB a call as {@code transferTo} does. libdeflate has no streams. */
public enum GzipStreams {
    PLEAT,
    JDK;

    private static final int CALL_SIZE = 8192;

    /** The JDK's default of 512 bytes would slow it unfairly. */
    private static final int JDK_BUFFER_SIZE = 65_536;

    Coder writer() {
        return (src, dst, room) -> {
            ByteBuffer written = ByteBuffer.wrap(dst, 0, room);
            try (OutputStream out = open(sinkInto(written))) {
                for (int at = 0; at < src.length; at += CALL_SIZE) {
                    out.write(src, at, Math.min(CALL_SIZE, src.length - at));
                }
            }
            return written.position();
        };
    }

    Coder reader() {
        return (src, dst, room) -> {
            try (InputStream in = open(new ByteArrayInputStream(src))) {
                int total = 0;
                for (int count; (count = in.read(dst, total, Math.min(CALL_SIZE, room - total))) > 0; ) {
                    total += count;
                }
                if (in.read() >= 0) { // Reaching the end is what checks the trailer.
                    throw new IOException("the stream holds more than " + room + " bytes");
                }
                return total;
            }
        };
    }

    private OutputStream open(OutputStream sink) throws IOException {
        return this == PLEAT ? Deflate.gzip().newOutputStream(sink) : new GZIPOutputStream(sink, JDK_BUFFER_SIZE);
    }

    private InputStream open(InputStream source) throws IOException {
        return this == PLEAT ? Deflate.gzip().newInputStream(source) : new GZIPInputStream(source, JDK_BUFFER_SIZE);
    }

    private static OutputStream sinkInto(ByteBuffer buffer) {
        return new OutputStream() {
            @Override
            public void write(int b) {
                buffer.put((byte) b);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) {
                buffer.put(bytes, offset, length);
            }
        };
    }
}
