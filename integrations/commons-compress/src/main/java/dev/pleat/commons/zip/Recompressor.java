package dev.pleat.commons.zip;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pleat.Deflate;
import dev.pleat.commons.zip.Archive.Place;
import dev.pleat.commons.zip.Packer.Packed;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipException;

/**
 * Copies an archive with smaller data for its deflated entries. commons-compress would spell the headers anew, in its own
 * encoding and time zone. So they are copied, and {@link Patches} mends the sizes and offsets.
 */
final class Recompressor implements Jobs.Task<Place, Packed> {
    private static final byte[] APK_SIGNATURES = "APK Sig Block 42".getBytes(US_ASCII);

    /** Apache POI takes a part of an Office file for a bomb if it is longer than this, and expands more than so many times. */
    private static final int OFFICE_UNCHECKED_BYTES = 100 << 10;

    private static final int OFFICE_MAX_RATIO = 100;

    private record Moved(long offset, long compressedSize) {}

    private final Archive archive;
    private final Packer packer;
    private final OutputStream out;
    private final BufferedView view;
    private final boolean isOffice;
    private final Map<ZipItem, Moved> moved = new HashMap<>();

    /** How far the old file has been copied or replaced. */
    private long position;

    private long saved;

    private Recompressor(Archive archive, Packer packer, OutputStream out) {
        this.archive = archive;
        this.packer = packer;
        this.out = out;
        view = archive.newView();
        isOffice = archive.items.stream().anyMatch(item -> item.name().equals("[Content_Types].xml"));
    }

    /** Returns the bytes saved. */
    static long replace(Path path, Settings settings) throws IOException {
        BasicFileAttributes before = Disk.status(path);
        long saved;
        try (PendingFile result = settings.files.start(path, true)) {
            try (Archive archive = Archive.open(path, settings)) {
                saved = write(archive, result.content(), settings);
                if (saved == 0) {
                    return 0;
                }
                check(result.path(), archive, settings);
            }
            Disk.copyStatus(before, result.path());
            BasicFileAttributes now = Disk.status(path);
            if (now.size() != before.size()
                    || !now.lastModifiedTime().equals(before.lastModifiedTime())
                    || !Objects.equals(now.fileKey(), before.fileKey())) {
                throw new FileSystemException(path.toString(), null, "changed while it was read");
            }
            result.commit(true);
        }
        Disk.syncFolder(Disk.folderOf(path));
        return saved;
    }

    private static long write(Archive archive, OutputStream sink, Settings settings) throws IOException {
        archive.checkLimits(archive.items);
        for (ZipItem item : archive.items) {
            Archive.checkSupported(item);
        }
        OutputStream out = new BufferedOutputStream(sink, ArchiveWriter.BUFFER_BYTES);
        try (Jobs jobs = Jobs.forCompressing(settings)) {
            Recompressor copy = new Recompressor(archive, new Packer(settings, jobs, Disk.folderOf(archive.path)), out);
            copy.refuseSignedApk();
            jobs.run(List.copyOf(archive.places().values()), copy);
            copy.writeDirectory();
            out.flush();
            return copy.saved;
        }
    }

    private static void check(Path result, Archive old, Settings settings) throws IOException {
        Settings strict = settings.with(copy -> {
            copy.listener = Settings.STRICT;
            copy.maxOutput = Long.MAX_VALUE;
        });
        try (ZipReader reader = new ZipReader(Archive.open(result, strict), strict)) {
            if (!describe(reader.items()).equals(describe(old.items))) {
                throw new ZipException("the entries differ");
            }
            reader.test(reader.items());
        } catch (ZipException e) {
            throw new IOException("not replaced, since the result failed its check: " + e.getMessage(), e);
        }
    }

    private static List<List<Object>> describe(List<ZipItem> items) {
        return items.stream()
                .map(item ->
                        List.<Object>of(item.name(), item.size(), item.entry.getCrc(), item.modified(), item.mode()))
                .toList();
    }

    private void refuseSignedApk() throws IOException {
        long at = archive.directory.start() - APK_SIGNATURES.length;
        if (at >= 0 && view.record(at, APK_SIGNATURES.length).equals(ByteBuffer.wrap(APK_SIGNATURES))) {
            throw new ZipException("is an APK whose signature covers the compressed bytes; recompress before signing");
        }
    }

    @Override
    public long size(Place place) {
        return place.item().size();
    }

    @Override
    public Packed compute(Place place) throws IOException {
        ZipItem item = place.item();
        Content content = () -> archive.read(item, Deflate.raw());
        return item.isStored() ? packer.store(content) : packer.deflate(content, item.size(), false);
    }

    @Override
    public void take(Place place, Packed packed) throws IOException {
        ZipItem item = place.item();
        boolean isBetter = packed.length() < item.compressedSize() && !wouldPassForBomb(item, packed.length());
        long length = isBetter ? packed.length() : item.compressedSize();
        moved.put(item, new Moved(place.local() - saved - archive.directory.origin(), length));
        if (isBetter) {
            replaceData(place, packed);
        }
        packer.release(packed);
    }

    @Override
    public void fail(Place place, IOException failure) throws IOException {
        throw failure;
    }

    private boolean wouldPassForBomb(ZipItem item, long length) {
        long least = item.size() / OFFICE_MAX_RATIO;
        return isOffice && item.size() > OFFICE_UNCHECKED_BYTES && length <= least && item.compressedSize() >= least;
    }

    private void replaceData(Place place, Packed packed) throws IOException {
        ZipItem item = place.item();
        ByteBuffer header = view.record(place.local(), (int) (place.data() - place.local()));
        Patches.local(header, item.compressedSize(), packed.length());
        put(place.local(), header);
        try (InputStream data = packed.data().open()) {
            data.transferTo(out);
        }
        position = place.end();
        if ((Records.u16(header, Records.LOCAL_FLAGS) & Records.HAS_DESCRIPTOR) != 0) {
            put(
                    position,
                    Patches.descriptor(view.record(position, Records.MAX_DESCRIPTOR_BYTES), item, packed.length()));
        }
        saved += item.compressedSize() - packed.length();
    }

    private void writeDirectory() throws IOException {
        Directory directory = archive.directory;
        Map<ZipItem, Place> places = archive.places();
        for (ZipItem item : archive.items) {
            long at = Objects.requireNonNull(places.get(item)).central();
            Moved now = Objects.requireNonNull(moved.get(item));
            ByteBuffer header = view.record(at, Records.centralLength(view.record(at, Records.CENTRAL_BYTES), 0));
            Patches.central(header, now.compressedSize, now.offset);
            put(at, header);
        }
        if (directory.end64() != Directory.NONE) {
            moveBack64(directory.end64() + Records.END64_DIRECTORY_OFFSET);
            moveBack64(directory.end() - Records.LOCATOR_BYTES + Records.LOCATOR_OFFSET);
        }
        long at = directory.end() + Records.END_DIRECTORY_OFFSET;
        ByteBuffer field = view.record(at, Integer.BYTES);
        if (Records.u32(field, 0) != Records.SEE_ZIP64) {
            put(at, field.putInt(0, (int) (Records.u32(field, 0) - saved)));
        }
        copyUpTo(archive.size());
    }

    private void moveBack64(long at) throws IOException {
        ByteBuffer field = view.record(at, Long.BYTES);
        put(at, field.putLong(0, field.getLong(0) - saved));
    }

    /** Writes bytes in place of as many old ones. */
    private void put(long at, ByteBuffer bytes) throws IOException {
        copyUpTo(at);
        out.write(bytes.array(), bytes.arrayOffset(), bytes.limit());
        position += bytes.limit();
    }

    private void copyUpTo(long end) throws IOException {
        if (end < position) {
            throw new ZipException("the archive is damaged: two headers overlap");
        }
        new Slice(archive.file, position, end).transferTo(out);
        position = end;
    }
}
