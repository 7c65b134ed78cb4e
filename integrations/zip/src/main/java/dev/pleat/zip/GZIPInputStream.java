package dev.pleat.zip;

import dev.pleat.internal.jdk.JdkGzip;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link java.util.zip.GZIPInputStream}. It owns the source, and reads the header at once. It joins all
 * members, and like the JDK's ends quietly at anything else that follows one. Not thread-safe.
 */
public class GZIPInputStream extends InflaterInputStream {
    /** The first two bytes of gzip data, as a little-endian number. */
    public static final int GZIP_MAGIC = JdkGzip.MAGIC;

    private enum Step {
        BODY,
        TRAILER,
        NEXT_HEADER
    }

    /** The checksum of the current member's data so far. At the end it is the last member's. */
    protected CRC32 crc = new CRC32();

    /** Whether the last member has ended, or the stream is closed. */
    protected boolean eos;

    private final JdkGzip framing = new JdkGzip();
    private Step step = Step.BODY;

    /** Between two members' data, how many bytes at the end of the buffer are still to be read. */
    private int unread;

    private boolean isLaterMember;
    private @Nullable IOException failure;

    /** Reads the header, and throws a {@link ZipException} if it is not gzip's. */
    public GZIPInputStream(InputStream in) throws IOException {
        this(in, StreamBuffer.byDefault());
    }

    /** As above, with a buffer of a positive size. */
    public GZIPInputStream(InputStream in, int size) throws IOException {
        this(in, StreamBuffer.ofSize(size));
    }

    private GZIPInputStream(InputStream in, StreamBuffer buffer) throws IOException {
        super(in, new Inflater(true), buffer, true);
        for (boolean isWhole = false; !isWhole; ) {
            isWhole = framing.readHeader(required(in.read()));
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        requireUsable();
        if (!eos && length == 0) {
            Objects.checkFromIndexSize(offset, length, bytes.length);
            return 0;
        }
        while (!eos) {
            if (step == Step.BODY) {
                int count = super.read(bytes, offset, length);
                if (count >= 0) {
                    crc.update(bytes, offset, count);
                    return count;
                }
                endBody();
            }
            readFramingByte();
        }
        // A close from another thread must not look like the end of the data.
        requireOpen();
        return -1;
    }

    /**
     * Returns 0 once the last byte has been read, and 1 before. At the end of a member it looks for more data in what has
     * already arrived, and never waits.
     */
    @Override
    public int available() throws IOException {
        requireUsable();
        while (!eos) {
            if (step == Step.BODY) {
                if (!isAtEndOfBody()) {
                    return 1;
                }
                if (inf.getRemaining() + arrived() <= JdkGzip.TRAILER_BYTES) {
                    return 0;
                }
                endBody();
            }
            if (unread == 0 && arrived() == 0) {
                return 0;
            }
            readFramingByte();
        }
        return 0;
    }

    @Override
    public void close() throws IOException {
        try {
            super.close();
        } finally {
            eos = true;
        }
    }

    /** A later member may be empty, as the last one of BGZF is. Only decoding it tells. */
    private boolean isAtEndOfBody() throws IOException {
        try {
            while (isLaterMember && inf.getBytesWritten() == 0) {
                inf.inflate(Buffers.NO_BYTES);
                if (inf.finished() || !inf.needsInput() || arrived() == 0) {
                    break;
                }
                fill();
            }
        } catch (DataFormatException thrownAgainByRead) {
            return false;
        }
        return inf.finished();
    }

    private long arrived() {
        try {
            return in.available();
        } catch (IOException cannotTell) {
            // As with a channel over a pipe, which can still be read.
            return 0;
        }
    }

    private void endBody() {
        unread = inf.getRemaining();
        framing.expectTrailer(crc.getValue(), inf.getBytesWritten());
        step = Step.TRAILER;
    }

    /** If the source throws, as at a time-out, nothing is lost and this can be called again. */
    private void readFramingByte() throws IOException {
        int next = unread > 0 ? buf[len - unread--] & 0xFF : in.read();
        try {
            if (step == Step.TRAILER) {
                step = framing.readTrailer(required(next)) ? Step.NEXT_HEADER : Step.TRAILER;
            } else if (next < 0) {
                eos = true;
            } else if (framing.readHeader((byte) next)) {
                startBody();
            }
        } catch (EOFException | ZipException e) {
            if (step == Step.TRAILER) {
                failure = e;
                throw e;
            }
            eos = true;
        }
    }

    private void startBody() {
        crc.reset();
        inf.reset();
        inf.setInput(buf, len - unread, unread);
        step = Step.BODY;
        isLaterMember = true;
    }

    private void requireUsable() throws IOException {
        requireOpen();
        if (failure != null) {
            throw new IOException("the stream failed earlier: " + failure.getMessage(), failure);
        }
    }

    private static byte required(int next) throws EOFException {
        if (next < 0) {
            throw new EOFException("the gzip data ends inside a header or trailer");
        }
        return (byte) next;
    }
}
