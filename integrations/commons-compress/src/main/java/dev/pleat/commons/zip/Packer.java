package dev.pleat.commons.zip;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.pleat.Deflate;
import dev.pleat.DeflateOutputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.Set;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Compresses the content of entries, for any number of threads at once. */
final class Packer {
    /** An entry's compressed data, and the length and checksum of its content. */
    record Packed(
            Content data,
            long length,
            long size,
            long crc,
            @Nullable FileChannel spool) {}

    /** Up to this size an entry is compressed whole, in memory. */
    private static final int MAX_WHOLE_BYTES = 1 << 20;

    private static final int COPY_BYTES = 32 << 10;

    private final Jobs jobs;
    private final Path scratch;
    private final Deflate whole;
    private final Deflate inPieces;

    Packer(Settings settings, Jobs jobs, Path scratch) {
        this.jobs = jobs;
        this.scratch = scratch;
        whole = settings.format;
        inPieces = whole.threads(settings.threadCount()).executor(jobs.executor());
    }

    /** The size is a hint. A file may have changed since, or like those in /proc have none. */
    Packed deflate(Content content, long size, boolean mayStore) throws IOException {
        try (InputStream in = content.open()) {
            byte[] start = new byte[size <= MAX_WHOLE_BYTES ? (int) size + 1 : 0];
            int length = in.readNBytes(start, 0, start.length);
            if (length < start.length) {
                return deflateWhole(start, length, mayStore);
            }
            Packed packed = deflateInPieces(new SequenceInputStream(new ByteArrayInputStream(start), in));
            if (!mayStore || packed.length < packed.size) {
                return packed;
            }
            release(packed);
            return stored(content, packed.size, packed.crc);
        }
    }

    /** Only sums the content. It is read again when it is written. */
    Packed store(Content content) throws IOException {
        try (InputStream in = content.open()) {
            CRC32 crc = new CRC32();
            long size = copy(in, OutputStream.nullOutputStream(), crc);
            return stored(content, size, crc.getValue());
        }
    }

    void release(Packed packed) throws IOException {
        if (packed.spool != null) {
            jobs.release(packed.spool);
        }
    }

    private static Packed stored(Content content, long size, long crc) {
        return new Packed(content, size, size, crc, null);
    }

    private Packed deflateWhole(byte[] bytes, int size, boolean mayStore) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, size);
        byte[] data = new byte[(int) whole.maxCompressedLength(size)];
        int length = whole.newCompressor().compress(bytes, 0, size, data, 0, data.length);
        jobs.advance(size);
        return mayStore && length >= size
                ? stored(() -> new ByteArrayInputStream(bytes, 0, size), size, crc.getValue())
                : new Packed(() -> new ByteArrayInputStream(data, 0, length), length, size, crc.getValue(), null);
    }

    /** The sizes go before the data, so that waits in a file. On Unix the file has no name, so no kill leaves it behind. */
    private Packed deflateInPieces(InputStream in) throws IOException {
        FileChannel spool = newSpool();
        DeflateOutputStream out = inPieces.newOutputStream(new SpoolOutput(spool));
        try {
            CRC32 crc = new CRC32();
            long size = copy(in, out, crc);
            out.close();
            long length = spool.size();
            return new Packed(() -> new Slice(spool, 0, length), length, size, crc.getValue(), spool);
        } catch (IOException | RuntimeException e) {
            out.abort();
            jobs.release(spool);
            throw e;
        }
    }

    private FileChannel newSpool() {
        try {
            return jobs.hold(
                    Disk.create(Disk.temporaryIn(scratch), true, Set.of(CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private long copy(InputStream in, OutputStream out, CRC32 crc) throws IOException {
        byte[] buffer = new byte[COPY_BYTES];
        long size = 0;
        for (int count; (count = in.read(buffer)) >= 0; size += count) {
            crc.update(buffer, 0, count);
            out.write(buffer, 0, count);
            jobs.advance(count);
        }
        return size;
    }

    /** Leaves the channel open. Its failures are unchecked, since a full disk is no fault of the entry's. */
    private static final class SpoolOutput extends OutputStream {
        private final OutputStream out;

        SpoolOutput(FileChannel spool) {
            out = Channels.newOutputStream(spool);
        }

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
