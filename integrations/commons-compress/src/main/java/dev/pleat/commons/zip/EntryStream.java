package dev.pleat.commons.zip;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipException;

/** An entry's content. It gives no byte past the stated size, and ends well only if the size and the checksum are right. */
final class EntryStream extends InputStream {
    private final ZipItem item;
    private final InputStream content;
    private final CRC32 crc = new CRC32();
    private long size;

    EntryStream(ZipItem item, InputStream content) {
        this.item = item;
        this.content = content;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        try {
            int count = content.read(bytes, offset, length);
            if (count < 0) {
                checkEnd();
            } else {
                count(bytes, offset, count);
            }
            return count;
        } catch (ZipException | EOFException e) {
            throw named(e);
        }
    }

    /** Writes the rest straight from the decoder's buffer, and counts it as progress. */
    void writeTo(OutputStream sink, Jobs jobs) throws IOException {
        try {
            content.transferTo(new OutputStream() {
                @Override
                public void write(int b) throws IOException {
                    write(new byte[] {(byte) b}, 0, 1);
                }

                @Override
                public void write(byte[] bytes, int offset, int length) throws IOException {
                    count(bytes, offset, length);
                    sink.write(bytes, offset, length);
                    jobs.advance(length);
                }
            });
            checkEnd();
        } catch (ZipException | EOFException e) {
            throw named(e);
        }
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private void count(byte[] bytes, int offset, int length) throws ZipException {
        size += length;
        if (size > item.size()) {
            throw new ZipException("holds more than the " + item.size() + " bytes that its header states");
        }
        crc.update(bytes, offset, length);
    }

    private void checkEnd() throws ZipException {
        if (size != item.size()) {
            throw new ZipException("holds " + size + " bytes, expected " + item.size());
        } else if (crc.getValue() != item.entry.getCrc()) {
            throw new ZipException(String.format("CRC is %08x, expected %08x", crc.getValue(), item.entry.getCrc()));
        }
    }

    private ZipException named(IOException failure) {
        ZipException named = item.failure(String.valueOf(failure.getMessage()));
        named.initCause(failure);
        return named;
    }
}
