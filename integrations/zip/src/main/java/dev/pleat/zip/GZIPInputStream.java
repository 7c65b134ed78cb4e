package dev.pleat.zip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link java.util.zip.GZIPInputStream}. It owns the source, and reads the header at once. It joins all
 * members, and like the JDK's ends quietly at anything else that follows one. Not thread-safe.
 */
public class GZIPInputStream extends InflaterInputStream {
    /** The first two bytes of gzip data, as a little-endian number. */
    public static final int GZIP_MAGIC = 0x8b1f;

    private static final int HAS_HEADER_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;
    private static final int TIME_AND_SYSTEM_BYTES = 6;

    /** The checksum of the current member's data so far. */
    protected CRC32 crc = new CRC32();

    /** Whether the last member has ended. */
    protected boolean eos;

    /** Between two members' data, how many bytes at the end of the buffer are still to be read. */
    private int unread;

    private @Nullable IOException failure;

    /** Reads the header, and throws a {@link ZipException} if it is not gzip's. */
    public GZIPInputStream(InputStream in) throws IOException {
        this(in, Buffers.STREAM_BUFFER_SIZE);
    }

    /** As above, with a buffer of a positive size. */
    public GZIPInputStream(InputStream in, int size) throws IOException {
        super(in, new Inflater(true), size, true);
        readHeader();
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        requireOpen();
        if (failure != null) {
            throw new IOException("the stream failed earlier: " + failure.getMessage(), failure);
        }
        while (!eos) {
            int count = super.read(bytes, offset, length);
            if (count >= 0) {
                crc.update(bytes, offset, count);
                return count;
            }
            try {
                readTrailer();
                eos = !startNextMember();
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }
        return -1;
    }

    @Override
    public int available() throws IOException {
        requireOpen();
        return eos ? 0 : 1;
    }

    private void readTrailer() throws IOException {
        unread = inf.getRemaining();
        int expected = (int) crc.getValue();
        if (readNumber(Integer.BYTES) != expected || readNumber(Integer.BYTES) != inf.getTotalOut()) {
            throw new ZipException("Corrupt GZIP trailer");
        }
    }

    private boolean startNextMember() throws IOException {
        try {
            readHeader();
        } catch (EOFException | ZipException noMember) {
            return false;
        }
        inf.reset();
        inf.setInput(buf, len - unread, unread);
        return true;
    }

    private void readHeader() throws IOException {
        crc.reset();
        if (readNumber(Short.BYTES) != GZIP_MAGIC) {
            throw new ZipException("Not in GZIP format");
        }
        if (readByte() != Deflater.DEFLATED) {
            throw new ZipException("Unsupported compression method");
        }
        int flags = readByte();
        drop(TIME_AND_SYSTEM_BYTES);
        if ((flags & HAS_EXTRA) != 0) {
            drop(readNumber(Short.BYTES));
        }
        for (int texts = Integer.bitCount(flags & (HAS_NAME | HAS_COMMENT)); texts > 0; ) {
            texts -= readByte() == 0 ? 1 : 0;
        }
        int expected = (char) crc.getValue();
        if ((flags & HAS_HEADER_CRC) != 0 && readNumber(Short.BYTES) != expected) {
            throw new ZipException("Corrupt GZIP header");
        }
        crc.reset();
    }

    private void drop(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            readByte();
        }
    }

    private int readNumber(int length) throws IOException {
        int number = 0;
        for (int i = 0; i < length; i++) {
            number |= readByte() << (Byte.SIZE * i);
        }
        return number;
    }

    private int readByte() throws IOException {
        int value = unread > 0 ? buf[len - unread--] & 0xFF : in.read();
        if (value < 0) {
            throw new EOFException("the gzip data ends inside a header or trailer");
        }
        crc.update(value);
        return value;
    }
}
