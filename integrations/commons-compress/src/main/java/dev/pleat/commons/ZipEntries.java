package dev.pleat.commons;

import dev.pleat.Deflate;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.output.DeferredFileOutputStream;

/** ZIP entries that Pleat compresses. The ZIP classes of commons-compress ask no provider, but take ready DEFLATE data. */
public final class ZipEntries {
    private static final int MAX_BYTES_IN_MEMORY = 16 << 20;

    private ZipEntries() {}

    /**
     * Compresses the rest of {@code content} and adds it to the archive, setting the entry's method, sizes and checksum.
     * Those come before the data, so a result of over 16 MiB waits in a temporary file. Neither stream is closed. If reading
     * fails, nothing is added.
     *
     * @throws IllegalArgumentException if the level is not from 0 to 12
     */
    public static void add(ZipArchiveOutputStream zip, ZipArchiveEntry entry, InputStream content, int level)
            throws IOException {
        Deflate format = Deflate.raw().level(level);
        CheckedInputStream summed = new CheckedInputStream(content, new CRC32());
        DeferredFileOutputStream packed = DeferredFileOutputStream.builder()
                .setThreshold(MAX_BYTES_IN_MEMORY)
                .setPrefix("pleat")
                .get();
        try {
            try (OutputStream out = format.newOutputStream(packed)) {
                entry.setSize(summed.transferTo(out));
            }
            entry.setMethod(ZipEntry.DEFLATED);
            entry.setCrc(summed.getChecksum().getValue());
            entry.setCompressedSize(packed.getByteCount());
            try (InputStream ready = packed.toInputStream()) {
                zip.addRawArchiveEntry(entry, ready);
            }
        } finally {
            if (packed.getPath() != null) {
                Files.deleteIfExists(packed.getPath());
            }
        }
    }
}
