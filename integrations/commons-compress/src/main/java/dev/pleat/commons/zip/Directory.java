package dev.pleat.commons.zip;

import static dev.pleat.commons.zip.Records.u16;
import static dev.pleat.commons.zip.Records.u32;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;

/**
 * Where an archive's central directory lies in its file. commons-compress stops quietly at a damaged header and has no limit on
 * entries, so the headers are counted here first.
 *
 * @param origin where the archive's offsets count from, which is past a script that was put in front of it
 * @param end64 where the ZIP64 end record starts, or {@link #NONE}
 * @param end where the end record starts
 */
record Directory(long origin, long start, long length, long count, long end64, long end) {
    static final long NONE = -1;

    private static final int MAX_SHORT = 0xFFFF;

    static Directory find(BufferedView file) throws IOException {
        long end = findEnd(file);
        long locator = end - Records.LOCATOR_BYTES;
        Directory directory;
        if (startsAt(file, locator, Records.LOCATOR)) {
            long stated = file.record(locator, Records.LOCATOR_BYTES).getLong(Records.LOCATOR_OFFSET);
            long end64 =
                    stated < locator && startsAt(file, stated, Records.END64) ? stated : locator - Records.END64_BYTES;
            ByteBuffer record = file.record(end64, Records.END64_BYTES);
            requireOneDisk(record.getInt(Records.END64_DISK));
            long length = record.getLong(Records.END64_DIRECTORY_LENGTH);
            long origin = end64 - length - record.getLong(Records.END64_DIRECTORY_OFFSET);
            directory = new Directory(origin, end64 - length, length, record.getLong(Records.END64_COUNT), end64, end);
        } else {
            ByteBuffer record = file.record(end, Records.END_BYTES);
            requireOneDisk(u16(record, Records.END_DISK));
            long length = u32(record, Records.END_DIRECTORY_LENGTH);
            long origin = end - length - u32(record, Records.END_DIRECTORY_OFFSET);
            directory = new Directory(origin, end - length, length, u16(record, Records.END_COUNT), NONE, end);
        }
        if (directory.length < 0 || directory.origin < 0 || directory.origin > directory.start) {
            throw new ZipException("the archive is damaged: its directory lies outside the file");
        } else if (directory.origin > 0 && startsAt(file, 0, Records.LOCAL)) {
            // What was found is the end of a nested or a second archive.
            throw new ZipException("the archive is cut short, damaged or joined to another");
        }
        return directory;
    }

    /** Returns where each central header starts. */
    List<Long> headers(BufferedView file, int maxEntries) throws IOException {
        List<Long> headers = new ArrayList<>();
        long at = start;
        while (at < start + length && startsAt(file, at, Records.CENTRAL)) {
            if (headers.size() == maxEntries) {
                throw new ZipException("the archive has more entries than the limit of " + maxEntries);
            }
            headers.add(at);
            at += Records.centralLength(file.record(at, Records.CENTRAL_BYTES), 0);
        }
        // Without ZIP64, some writers let the count wrap around, and some stop it at its largest value.
        boolean isCounted = count == headers.size()
                || (end64 == NONE
                        && headers.size() > MAX_SHORT
                        && (count == MAX_SHORT || count == (headers.size() & MAX_SHORT)));
        if (at != start + length || !isCounted) {
            throw new ZipException("the archive is damaged: its directory breaks off after " + headers.size() + " of "
                    + count + " entries");
        }
        return headers;
    }

    /** A comment may hold the signature too, so a record whose comment ends with the file is preferred. */
    private static long findEnd(BufferedView file) throws IOException {
        int length = (int) Math.min(file.size(), Records.END_BYTES + MAX_SHORT);
        long start = file.size() - length;
        ByteBuffer tail = file.record(start, length);
        long last = NONE;
        for (int at = length - Records.END_BYTES; at >= 0; at--) {
            if (tail.getInt(at) == Records.END) {
                if (at + Records.END_BYTES + u16(tail, at + Records.END_COMMENT_LENGTH) == length) {
                    return start + at;
                }
                last = Math.max(last, start + at);
            }
        }
        if (last == NONE) {
            throw new ZipException(
                    startsAt(file, 0, Records.LOCAL)
                            ? "the archive is cut short: it has no directory"
                            : "not a ZIP archive");
        }
        return last;
    }

    private static boolean startsAt(BufferedView file, long at, int signature) throws IOException {
        return at >= 0
                && at <= file.size() - Integer.BYTES
                && file.record(at, Integer.BYTES).getInt(0) == signature;
    }

    private static void requireOneDisk(int disk) throws ZipException {
        if (disk != 0) {
            throw new ZipException("the archive is split into several files, which is not supported");
        }
    }
}
