package dev.pleat.commons.zip;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pleat.Deflate;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;

/** An open archive: its entries, where they lie, and their checked content. */
final class Archive implements Closeable {
    /** Where an entry's headers and data start in the file. */
    record Place(ZipItem item, long central, long local, long data) {
        long end() {
            return data + item.compressedSize();
        }
    }

    private static final int FIRST_YEAR_PAST_SIGNED_TIMES = 2038;

    final Path path;
    final FileChannel file;
    final Directory directory;

    /** In the order of the directory. */
    final List<ZipItem> items;

    private final Settings settings;
    private final long size;
    private final List<Long> headers;

    /** In the order of the file. It is made when content is first wanted, since a listing needs no local header. */
    private @Nullable Map<ZipItem, Place> places;

    private Archive(Path path, FileChannel file, Settings settings) throws IOException {
        this.path = path;
        this.file = file;
        this.settings = settings;
        size = file.size();
        BufferedView view = newView();
        directory = Directory.find(view);
        headers = directory.headers(view, settings.maxEntries);
        List<ZipItem> found = new ArrayList<>();
        for (ZipArchiveEntry entry : readEntries()) {
            found.add(new ZipItem(Names.of(entry), entry, timeOf(entry, view, headers.get(found.size()))));
        }
        items = Collections.unmodifiableList(found);
    }

    static Archive open(Path path, Settings settings) throws IOException {
        if (!Files.readAttributes(path, BasicFileAttributes.class).isRegularFile()) {
            throw new FileSystemException(path.toString(), null, "not a regular file");
        }
        FileChannel file = FileChannel.open(path);
        try {
            return new Archive(path, file, settings);
        } catch (IOException | RuntimeException | Error e) {
            file.close();
            throw e;
        }
    }

    long size() {
        return size;
    }

    BufferedView newView() {
        return new BufferedView(file, 0, size);
    }

    /** Refuses a bomb by the sizes that it states. No entry is read past its stated size. */
    void checkLimits(List<ZipItem> wanted) throws IOException {
        long limit = settings.outputLimit(size);
        long left = limit;
        for (ZipItem item : wanted) {
            if (placeOf(item).item.size() > left) {
                throw new ZipException("the entries hold more than the limit of " + limit + " bytes");
            }
            left -= item.size();
        }
    }

    synchronized Map<ZipItem, Place> places() throws IOException {
        if (places == null) {
            places = locate();
        }
        return places;
    }

    EntryStream read(ZipItem item, Deflate format) throws IOException {
        Place place = placeOf(item);
        checkSupported(item);
        InputStream data = new Slice(file, place.data, place.end());
        boolean isPlain = item.isStored() || item.compressedSize() == 0;
        return new EntryStream(
                item, isPlain ? data : format.ignoreTrailingData().newInputStream(data));
    }

    static void checkSupported(ZipItem item) throws ZipException {
        int code = item.entry.getMethod();
        if (item.entry.getGeneralPurposeBit().usesEncryption()) {
            throw item.failure("is encrypted, which is not supported");
        } else if (code != ZipEntry.STORED && code != ZipEntry.DEFLATED) {
            ZipMethod method = ZipMethod.getMethodByCode(code);
            String name =
                    method == ZipMethod.ENHANCED_DEFLATED ? "Deflate64" : method == null ? "unknown" : method.name();
            throw item.failure(
                    "uses method " + code + " (" + name + "); only stored and deflated entries are supported");
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }

    private Place placeOf(ZipItem item) throws IOException {
        Place place = places().get(item);
        if (place == null) {
            throw new IllegalArgumentException(item + " is not from this reader");
        }
        return place;
    }

    private List<ZipArchiveEntry> readEntries() throws IOException {
        // The view ends before the comment. Latin-1 takes any bytes; the names are decoded later.
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new BufferedView(file, directory.origin(), directory.end() + Records.END_BYTES))
                .setCharset(ISO_8859_1)
                .setUseUnicodeExtraFields(false)
                .setIgnoreLocalFileHeader(true)
                .get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            if (entries.size() != headers.size()) {
                throw new ZipException("its end records disagree");
            }
            return entries;
        } catch (IOException | IllegalArgumentException e) {
            Throwable cause = Objects.requireNonNullElse(e.getCause(), e);
            ZipException damage = new ZipException("the archive is damaged: "
                    + Objects.requireNonNullElse(cause.getMessage(), "a header is cut short"));
            damage.initCause(e);
            throw damage;
        }
    }

    /** Info-ZIP's exact time is unsigned from 2038 on, which only the year in the header shows. */
    private static Instant timeOf(ZipArchiveEntry entry, BufferedView view, long header) throws IOException {
        Instant time = entry.getLastModifiedTime().toInstant();
        if (time.getEpochSecond() < 0) {
            int dosTime = view.record(header, Records.CENTRAL_BYTES).getInt(Records.CENTRAL_TIME);
            if (Records.FIRST_YEAR + (dosTime >>> Records.YEAR_SHIFT) >= FIRST_YEAR_PAST_SIGNED_TIMES) {
                return time.plusSeconds(1L << Integer.SIZE);
            }
        }
        return time;
    }

    /** Entries that share data can expand without bound, and no honest writer makes them. */
    private Map<ZipItem, Place> locate() throws IOException {
        List<Place> unread = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            ZipItem item = items.get(i);
            unread.add(new Place(item, headers.get(i), directory.origin() + item.entry.getLocalHeaderOffset(), 0));
        }
        unread.sort(Comparator.comparingLong(Place::local));
        BufferedView view = newView();
        Map<ZipItem, Place> found = new LinkedHashMap<>();
        Place previous = null;
        for (Place place : unread) {
            ZipItem item = place.item;
            if (previous != null && place.local < previous.end()) {
                throw item.failure("overlaps " + previous.item + ", as in a ZIP bomb");
            }
            ByteBuffer header = view.record(place.local, Records.LOCAL_BYTES);
            long data = place.local + Records.localLength(header);
            if (header.getInt(0) != Records.LOCAL) {
                throw item.failure("its header is damaged");
            } else if (item.compressedSize() > directory.start() - data) {
                throw item.failure("overlaps the archive's directory");
            }
            previous = new Place(item, place.central, place.local, data);
            found.put(item, previous);
        }
        return found;
    }
}
