package dev.pleat.commons.zip;

import dev.pleat.commons.zip.Packer.Packed;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import org.apache.commons.compress.archivers.zip.X5455_ExtendedTimestamp;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipLong;
import org.apache.commons.io.input.BoundedInputStream;
import org.jspecify.annotations.Nullable;

/** Gives entries, as they come from the {@link Packer}, to commons-compress. */
final class ArchiveWriter implements Jobs.Task<ZipSource, Packed> {
    static final int BUFFER_BYTES = 256 << 10;

    private final Settings settings;
    private final Packer packer;
    private final ZipArchiveOutputStream zip;
    private final @Nullable FixedTimeOutput fixedTime;

    private ArchiveWriter(Settings settings, Packer packer, OutputStream out) {
        this.settings = settings;
        this.packer = packer;
        fixedTime = settings.fixedTime == null ? null : new FixedTimeOutput(out, settings.fixedTime);
        zip = new ZipArchiveOutputStream(fixedTime == null ? out : fixedTime);
    }

    static void write(List<ZipSource> sources, OutputStream sink, Path scratch, Settings settings) throws IOException {
        List<ZipSource> ordered = EntryOrder.of(sources, settings.fixedTime != null);
        OutputStream out = new BufferedOutputStream(sink, BUFFER_BYTES);
        try (Jobs jobs = Jobs.forCompressing(settings)) {
            ArchiveWriter writer = new ArchiveWriter(settings, new Packer(settings, jobs, scratch), out);
            jobs.run(ordered, writer);
            writer.finish();
        }
        out.flush();
    }

    @Override
    public long size(ZipSource source) {
        return source.size;
    }

    @Override
    public Packed compute(ZipSource source) throws IOException {
        return settings.level == 0 || source.isStored
                ? packer.store(source.content)
                : packer.deflate(source.content, source.size, true);
    }

    @Override
    public void take(ZipSource source, Packed packed) throws IOException {
        boolean isStored = packed.length() == packed.size();
        ZipArchiveEntry entry = describe(source);
        entry.setMethod(isStored ? ZipEntry.STORED : ZipEntry.DEFLATED);
        entry.setSize(packed.size());
        entry.setCompressedSize(packed.length());
        entry.setCrc(packed.crc());
        if (fixedTime != null) {
            fixedTime.startEntry();
        }
        try (InputStream data = packed.data().open()) {
            if (isStored) {
                addStored(entry, data);
            } else {
                zip.addRawArchiveEntry(entry, data);
            }
        }
        packer.release(packed);
        settings.listener.finished(new ZipItem(source.name(), entry, timeOf(source)));
    }

    @Override
    public void fail(ZipSource source, IOException failure) throws IOException {
        settings.listener.failed(source.name(), failure);
    }

    /** A file may be read for the second time here, and must still be what the header says. It may have grown. */
    private void addStored(ZipArchiveEntry entry, InputStream data) throws IOException {
        CheckedInputStream summed = new CheckedInputStream(data, new CRC32());
        BoundedInputStream bounded = BoundedInputStream.builder()
                .setInputStream(summed)
                .setMaxCount(entry.getSize())
                .get();
        zip.addRawArchiveEntry(entry, bounded);
        if (bounded.getCount() != entry.getSize() || summed.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName() + ": changed while it was read");
        }
    }

    private ZipArchiveEntry describe(ZipSource source) {
        ZipArchiveEntry entry = new ZipArchiveEntry(source.name());
        entry.setUnixMode(fixedTime == null ? source.mode : source.fixedMode());
        Instant time = timeOf(source);
        long seconds = time.getEpochSecond();
        // The header's own time is local, and counts in steps of two seconds. An extra field has the exact one.
        if (seconds != (int) seconds) {
            entry.setLastModifiedTime(FileTime.from(time));
        } else if (fixedTime != null && time.equals(Settings.DEFAULT_FIXED_TIME)) {
            entry.setTime(time.toEpochMilli());
        } else {
            X5455_ExtendedTimestamp exact = new X5455_ExtendedTimestamp();
            exact.setModifyTime(new ZipLong(seconds));
            entry.addExtraField(exact);
        }
        return entry;
    }

    private Instant timeOf(ZipSource source) {
        return settings.fixedTime == null ? source.modified : settings.fixedTime;
    }

    private void finish() throws IOException {
        if (fixedTime != null) {
            fixedTime.startDirectory();
        }
        zip.finish();
        if (fixedTime != null) {
            fixedTime.endDirectory();
        }
    }
}
