package dev.pleat.commons.zip;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.pleat.Deflate;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;

/**
 * Settings for ZIP archives, and the way to write, read and recompress them.
 *
 * <pre>{@code
 * Zip zip = Zip.defaults().level(9);
 * zip.write(ZipSource.tree(Path.of("site")), Path.of("site.zip"));
 * try (ZipReader reader = zip.open(Path.of("site.zip"))) {
 *     reader.extractTo(Path.of("copy"));
 * }
 * }</pre>
 *
 * <p>Immutable and thread-safe: each setting returns a copy. Threads end with the call that started them. An interrupt
 * fails the call with an {@link java.io.InterruptedIOException}.
 */
public final class Zip {
    private final Settings settings;

    private Zip(Settings settings) {
        this.settings = settings;
    }

    /** Returns the default settings. */
    public static Zip defaults() {
        return new Zip(new Settings());
    }

    /**
     * Sets the level, as {@link dev.pleat.Deflate#level} does. The default is 6, and 0 stores every entry.
     *
     * @throws IllegalArgumentException if it is not from 0 to 12
     */
    public Zip level(int level) {
        Deflate format = Deflate.raw().level(level);
        return with(copy -> {
            copy.level = level;
            copy.format = format;
        });
    }

    /**
     * Computes on up to this many threads. The default is all cores, or as many as fit the heap. The bytes are the same for
     * every number.
     *
     * @throws IllegalArgumentException if it is not from 1 to 1024
     */
    public Zip threads(int count) {
        if (count < 1 || count > Settings.MAX_THREADS) {
            throw new IllegalArgumentException("threads must be from 1 to " + Settings.MAX_THREADS + ", not " + count);
        }
        return with(copy -> copy.threads = count);
    }

    /** As {@link #reproducible(Map)}, with this process's environment. */
    public Zip reproducible() {
        return reproducible(System.getenv());
    }

    /**
     * As {@link #reproducible(Instant)}, at the time in the variable {@code SOURCE_DATE_EPOCH}. Without it, the time is
     * 1 February 1980.
     *
     * @throws IllegalArgumentException if the variable is set, but not to a number of seconds
     */
    public Zip reproducible(Map<String, String> variables) {
        String seconds = variables.getOrDefault("SOURCE_DATE_EPOCH", "");
        if (seconds.isEmpty()) {
            return reproducible(Settings.DEFAULT_FIXED_TIME);
        } else if (!seconds.matches("-?[0-9]{1,11}")) {
            throw new IllegalArgumentException(
                    "SOURCE_DATE_EPOCH must be the seconds since 1970, not '" + seconds + "'");
        }
        return reproducible(Instant.ofEpochSecond(Long.parseLong(seconds)));
    }

    /**
     * Makes the bytes depend on the names, the contents and the level alone. Entries are sorted by name and all get this
     * time. Folders and files that their owner may run get the mode 755, and other files 644.
     */
    public Zip reproducible(Instant time) {
        Objects.requireNonNull(time, "time");
        return with(copy -> copy.fixedTime = time);
    }

    /**
     * Refuses to extract, test or recompress entries that hold more bytes than this in all. The default is 16 GiB, or 100
     * times the archive's size if that is more.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Zip maxOutput(long bytes) {
        requireNotNegative(bytes, "maxOutput");
        return with(copy -> copy.maxOutput = bytes);
    }

    /**
     * Refuses to open an archive with more entries than this, or to make more folders. The default is a million.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Zip maxEntries(int count) {
        requireNotNegative(count, "maxEntries");
        return with(copy -> copy.maxEntries = count);
    }

    /** Sets who is told of the work, and decides about failed entries and files in the way. */
    public Zip listener(ZipListener listener) {
        Objects.requireNonNull(listener, "listener");
        return with(copy -> copy.listener = listener);
    }

    /** Sets how files are written. By default each has a temporary name until it is whole and synced. */
    public Zip outputFiles(PendingFile.Factory files) {
        Objects.requireNonNull(files, "files");
        return with(copy -> copy.files = files);
    }

    /**
     * Writes a new archive, which appears only when it is whole. The entries keep the order given, except that a jar's
     * manifest and signatures go first. An entry of over 1 MiB waits in a temporary file beside the archive.
     *
     * @throws FileAlreadyExistsException if there is a file of that name
     * @throws java.util.zip.ZipException if two entries have the same name
     */
    public void write(List<ZipSource> entries, Path archive) throws IOException {
        if (Files.exists(archive, NOFOLLOW_LINKS)) {
            throw new FileAlreadyExistsException(archive.toString());
        }
        Path folder = Disk.folderOf(archive);
        try (PendingFile file = settings.files.start(archive, false)) {
            ArchiveWriter.write(entries, file.content(), folder, settings);
            file.commit(false);
        }
        Disk.syncFolder(folder);
    }

    /**
     * Writes the same bytes to a stream, and leaves it open. After a failure the archive has no directory, so that it does not
     * pass for whole. Large entries wait in {@code java.io.tmpdir}.
     */
    public void write(List<ZipSource> entries, OutputStream sink) throws IOException {
        ArchiveWriter.write(entries, sink, Path.of(System.getProperty("java.io.tmpdir")), settings);
    }

    /**
     * Reads an archive's list of entries.
     *
     * @throws java.util.zip.ZipException if it is no ZIP archive, is damaged, or passes {@link #maxEntries}
     */
    public ZipReader open(Path archive) throws IOException {
        return new ZipReader(Archive.open(archive, settings), settings);
    }

    /**
     * Compresses an archive's deflated entries again at this level, keeps each result that is smaller, and returns the bytes
     * saved. Everything else is copied, so a signed jar still verifies. The file is replaced only if the result is smaller and
     * has been read back and checked. It keeps its mode, owner and time.
     *
     * @throws java.util.zip.ZipException if any entry cannot be read; the file is then left as it was
     */
    public long recompress(Path archive) throws IOException {
        return Recompressor.replace(archive.toRealPath(), settings);
    }

    private Zip with(Consumer<Settings> change) {
        return new Zip(settings.with(change));
    }

    private static void requireNotNegative(long value, String name) {
        if (value < 0) {
            throw new IllegalArgumentException(name + " must not be negative, but is " + value);
        }
    }
}
