package dev.pleat.zip;

import dev.pleat.internal.jdk.JdkGzip;
import java.io.IOException;
import java.io.OutputStream;
import java.util.zip.CRC32;

/** Stands in for {@link java.util.zip.GZIPOutputStream}. It owns the sink, and writes the header at once. Not thread-safe. */
public class GZIPOutputStream extends DeflaterOutputStream {
    /** The checksum of the data so far. */
    protected CRC32 crc = new CRC32();

    /** Writes at the default level. */
    public GZIPOutputStream(OutputStream out) throws IOException {
        this(out, false);
    }

    /** With {@code syncFlush}, {@link #flush} flushes the deflater too. */
    public GZIPOutputStream(OutputStream out, boolean syncFlush) throws IOException {
        this(out, StreamBuffer.byDefault(), syncFlush);
    }

    /** Writes through a buffer of a positive size. */
    public GZIPOutputStream(OutputStream out, int size) throws IOException {
        this(out, size, false);
    }

    /** Takes both choices of the other constructors. */
    public GZIPOutputStream(OutputStream out, int size, boolean syncFlush) throws IOException {
        this(out, StreamBuffer.ofSize(size), syncFlush);
    }

    private GZIPOutputStream(OutputStream out, StreamBuffer buffer, boolean syncFlush) throws IOException {
        super(out, new Deflater(Deflater.DEFAULT_COMPRESSION, true), buffer, syncFlush, true);
        out.write(JdkGzip.header());
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
        super.write(bytes, offset, length);
        crc.update(bytes, offset, length);
    }

    @Override
    public void finish() throws IOException {
        if (!def.finished()) {
            super.finish();
            out.write(JdkGzip.trailer(crc.getValue(), def.getBytesRead()));
        }
    }
}
