package dev.pleat.zip;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.zip.CRC32;

/** Stands in for {@link java.util.zip.GZIPOutputStream}. It owns the sink, and writes the header at once. Not thread-safe. */
public class GZIPOutputStream extends DeflaterOutputStream {
    /** The magic number, the method, no flags, no time, and an unknown system. */
    private static final String HEADER = "1f8b08000000000000ff";

    /** The checksum of the data so far. */
    protected CRC32 crc = new CRC32();

    /** Writes at the default level. */
    public GZIPOutputStream(OutputStream out) throws IOException {
        this(out, false);
    }

    /** With {@code syncFlush}, {@link #flush} flushes the deflater too. */
    public GZIPOutputStream(OutputStream out, boolean syncFlush) throws IOException {
        this(out, Buffers.STREAM_BUFFER_SIZE, syncFlush);
    }

    /** Writes through a buffer of a positive size. */
    public GZIPOutputStream(OutputStream out, int size) throws IOException {
        this(out, size, false);
    }

    /** Takes both choices of the other constructors. */
    public GZIPOutputStream(OutputStream out, int size, boolean syncFlush) throws IOException {
        super(out, new Deflater(Deflater.DEFAULT_COMPRESSION, true), size, syncFlush, true);
        out.write(HexFormat.of().parseHex(HEADER));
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
            out.write(ByteBuffer.allocate(2 * Integer.BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .putInt((int) crc.getValue())
                    .putInt(def.getTotalIn())
                    .array());
        }
    }
}
