package dev.pleat.bench.codecs;

import dev.pleat.bench.Coder;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/** Makes coders of codecs that only offer streams. */
public final class StreamCoders {
    /** Puts a codec's stream around another, for data of a known uncompressed length. */
    public interface Wrapper<T> {
        T around(T stream, int length) throws IOException;
    }

    private StreamCoders() {}

    /** Returns a compressor that writes at most {@code callSize} bytes a call. */
    public static Coder writing(Wrapper<OutputStream> codec, int callSize) {
        return (src, dst, room) -> {
            ByteBuffer written = ByteBuffer.wrap(dst, 0, room);
            try (OutputStream out = codec.around(sinkInto(written), src.length)) {
                for (int at = 0, count; at < src.length; at += count) {
                    count = Math.min(callSize, src.length - at);
                    out.write(src, at, count);
                }
            }
            return written.position();
        };
    }

    /** Returns a decompressor that reads at most {@code callSize} bytes a call. */
    public static Coder reading(Wrapper<InputStream> codec, int callSize) {
        return (src, dst, room) -> {
            try (InputStream in = codec.around(new ByteArrayInputStream(src), room)) {
                int total = 0;
                for (int count; (count = in.read(dst, total, Math.min(callSize, room - total))) > 0; ) {
                    total += count;
                }
                if (in.read() >= 0) { // Reaching the end is what checks the trailer.
                    throw new IOException("the stream holds more than " + room + " bytes");
                }
                return total;
            }
        };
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
