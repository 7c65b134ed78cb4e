package dev.pleat.commons.zip;

import dev.pleat.Deflate;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * An open archive, from {@link Zip#open}. Thread-safe. Bad data gives a {@link java.util.zip.ZipException} that names the entry, as does
 * an entry that is encrypted or neither stored nor deflated. No content is read from an archive whose entries overlap.
 */
public final class ZipReader implements Closeable {
    private final Archive archive;
    private final Settings settings;

    ZipReader(Archive archive, Settings settings) {
        this.archive = archive;
        this.settings = settings;
    }

    /** Returns the entries, in the archive's order. */
    public List<ZipItem> items() {
        return archive.items;
    }

    /**
     * Throws if these entries together pass {@link Zip#maxOutput}, or any in the archive overlap. The other methods check that
     * for the entries that they are given, so call this before reading several streams.
     */
    public void checkLimits(List<ZipItem> items) throws IOException {
        archive.checkLimits(items);
    }

    /** Returns an entry's content. Only a read that returns -1 tells that its checksum was right. */
    public InputStream newInputStream(ZipItem item) throws IOException {
        archive.checkLimits(List.of(item));
        return archive.read(item, Deflate.raw());
    }

    /** Reads some of {@link #items} in parallel, and checks their sizes and checksums. */
    public void test(List<ZipItem> items) throws IOException {
        archive.checkLimits(items);
        try (Jobs jobs = Jobs.forReading(settings)) {
            jobs.run(items, new Unpacking<ZipItem>(archive, items, jobs, settings) {
                @Override
                public ZipItem compute(ZipItem item) throws IOException {
                    unpack(item, OutputStream.nullOutputStream());
                    return item;
                }
            });
        }
    }

    /** Extracts all entries, as {@link #extractTo(Path, List)} does. */
    public void extractTo(Path folder) throws IOException {
        extractTo(folder, items());
    }

    /**
     * Extracts some of {@link #items} in parallel, with their modes, times and links. The folder is made if need be. A file
     * appears only when its checksum was right. An entry whose name or link would lead out of the folder fails. By default a file
     * that exists is an error; see {@link ZipListener#replaces}.
     */
    public void extractTo(Path folder, List<ZipItem> items) throws IOException {
        archive.checkLimits(items);
        new Extraction(archive, folder, settings).run(items);
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
