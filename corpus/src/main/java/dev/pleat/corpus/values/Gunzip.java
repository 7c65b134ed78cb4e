package dev.pleat.corpus.values;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * The JDK's gzip reader, kept from ending early in silence. By itself it stops between members when a pipe has nothing
 * ready, and takes a damaged second header for the end.
 */
final class Gunzip extends GZIPInputStream {
    private static final byte[] MAGIC = {0x1f, (byte) 0x8b, 8};
    private static final int TRAILER_BYTES = 8;
    private static final int BUFFER_BYTES = 1 << 16;

    private final Source source;
    private long bufferEnd;

    private Gunzip(Source source) throws IOException {
        super(source, BUFFER_BYTES);
        this.source = source;
    }

    static InputStream ifGzipped(InputStream data) throws IOException {
        PushbackInputStream peeking = new PushbackInputStream(data, MAGIC.length);
        byte[] start = peeking.readNBytes(MAGIC.length);
        peeking.unread(start);
        try {
            return Arrays.equals(start, MAGIC) ? new Gunzip(new Source(peeking)) : peeking;
        } catch (EOFException | ZipException e) {
            throw explain(e);
        }
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int read;
        try {
            read = super.read(bytes, offset, length);
        } catch (EOFException | ZipException e) {
            throw explain(e);
        }
        if (read < 0) {
            long lastMemberEnd = bufferEnd - inf.getRemaining() + TRAILER_BYTES;
            source.transferTo(OutputStream.nullOutputStream());
            if (source.contentEnd > lastMemberEnd) {
                throw new BadInput("what follows byte " + lastMemberEnd + " is not a whole gzip member");
            }
        }
        return read;
    }

    @Override
    protected void fill() throws IOException {
        super.fill();
        bufferEnd = source.count;
    }

    private static BadInput explain(IOException failure) {
        return new BadInput(
                failure instanceof EOFException
                        ? "the gzip data is cut short"
                        : "the gzip data is damaged: " + failure.getMessage());
    }

    /** Counts bytes, and always claims to have more, so that the next member is waited for. */
    private static final class Source extends InputStream {
        private final InputStream data;
        private long count;

        /** The end of the last byte that is not zero. Tapes and block devices pad with zeros. */
        private long contentEnd;

        Source(InputStream data) {
            this.data = data;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = data.read(bytes, offset, length);
            for (int end = read; end > 0; end--) {
                if (bytes[offset + end - 1] != 0) {
                    contentEnd = count + end;
                    break;
                }
            }
            count += Math.max(read, 0);
            return read;
        }

        @Override
        public int available() {
            return 1;
        }

        @Override
        public void close() throws IOException {
            data.close();
        }
    }
}
