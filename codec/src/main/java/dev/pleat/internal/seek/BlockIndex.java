package dev.pleat.internal.seek;

import static dev.pleat.internal.framing.Bgzf.END_OF_FILE_BYTES;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.Deflate;
import dev.pleat.internal.Words;
import dev.pleat.internal.framing.Bgzf;
import dev.pleat.internal.framing.BlockDecoder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * bgzip's {@code .gzi}: a count, and for each BGZF block but the first its place in the file and in the data. All are
 * little-endian numbers of eight bytes. It has no checksum, so an entry is trusted only if hopping over the blocks from
 * the entry before it leads there, and on to the next.
 */
public final class BlockIndex implements Index {
    private static final int ENTRY_BYTES = 2 * Long.BYTES;
    private static final String STALE = "is stale or damaged: it does not match the file's blocks";

    /** The count that bgzip 1.16 writes for empty data. */
    private static final long COUNT_WITHOUT_DATA = -1;

    /** The end-of-file block's own last bytes are zeros, like the padding that may follow it. */
    private static final int END_OF_FILE_ZEROS = 9;

    private static final long NOWHERE = -1;

    private interface Table {
        byte[] read(long position, int length) throws IOException;
    }

    /** Where a block starts. */
    private record Place(long inFile, long inData) {}

    private static final Place START = new Place(0, 0);

    private final RandomAccess file;
    private final Table table;
    private final long entries;
    private final long size;
    private final BlockDecoder decoder = new BlockDecoder();

    private BlockIndex(RandomAccess file, Table table, long tableSize) throws IOException {
        this.file = file;
        this.table = table;
        entries = 1 + tableSize / ENTRY_BYTES;
        Index.require(
                tableSize % ENTRY_BYTES == Long.BYTES && countFits(), "is damaged, or is no index of a gzip file", 0);
        Place end = verified(entries - 1);
        for (long blocksEnd = blocksEnd(file); end.inFile < blocksEnd; ) {
            end = hop(end);
        }
        size = end.inData;
    }

    public static Index load(RandomAccess file, RandomAccess gzi) throws IOException {
        return new BlockIndex(file, gzi::read, gzi.size);
    }

    public static Index scan(RandomAccess file) throws IOException {
        byte[] gzi = toGzi(file);
        return new BlockIndex(file, (at, length) -> Arrays.copyOfRange(gzi, (int) at, (int) at + length), gzi.length);
    }

    /** Hops over all blocks, to see whether the file holds anything else. */
    public static boolean hasOnlyBlocks(RandomAccess file) throws IOException {
        long blocksEnd = blocksEnd(file);
        Place place = next(file, START);
        while (place != null && place.inFile < blocksEnd) {
            place = next(file, place);
        }
        return place != null;
    }

    public static boolean lacksEndOfFileBlock(RandomAccess file) throws IOException {
        return next(file, START) != null && afterEndOfFileBlock(file) == NOWHERE;
    }

    /** Hops over all blocks. As in bgzip, empty ones get no entry. */
    public static byte[] toGzi(RandomAccess file) throws IOException {
        byte[] gzi = new byte[Long.BYTES + ENTRY_BYTES];
        int length = Long.BYTES;
        long blocksEnd = blocksEnd(file);
        Place place = START;
        do {
            Place next = next(file, place);
            if (next == null) {
                throw Index.failure(
                        Reason.WRONG_FORMAT, "not BGZF, or cut short: no whole block starts here", place.inFile);
            }
            if (place.inFile > 0 && next.inData > place.inData) {
                gzi = length + ENTRY_BYTES > gzi.length ? Arrays.copyOf(gzi, 2 * gzi.length) : gzi;
                Words.putLong(gzi, length, place.inFile);
                Words.putLong(gzi, length + Long.BYTES, place.inData);
                length += ENTRY_BYTES;
            }
            place = next;
        } while (place.inFile < blocksEnd);
        Words.putLong(gzi, 0, length / ENTRY_BYTES);
        return Arrays.copyOf(gzi, length);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public Span spanAt(long position) throws IOException {
        Place start = verified(Index.search(entries, position, entry -> entry(entry).inData));
        Place end = hop(start);
        while (end.inData <= position) {
            start = end;
            end = hop(start);
        }
        byte[] block = file.read(start.inFile, (int) (end.inFile - start.inFile));
        byte[] data = new byte[(int) (end.inData - start.inData)];
        if (!decoder.decode(block, 0, block.length, data, 0, data.length)) {
            throw Index.failure(Reason.CHECKSUM_MISMATCH, "a BGZF block is damaged", start.inFile);
        }
        return new Block(start.inData, data);
    }

    /** Blocks say where they end, so from the first on they need no index. */
    @Override
    public InputStream streamFrom(long position, int threads) throws IOException {
        Place start = verified(Index.search(entries, position, entry -> entry(entry).inData));
        InputStream data = Deflate.bgzf().threads(threads).newInputStream(file.streamFrom(start.inFile));
        data.skipNBytes(position - start.inData);
        return data;
    }

    @Override
    public long firstPositionFrom(long offsetInFile) throws IOException {
        long first = Index.search(entries, offsetInFile - 1, entry -> entry(entry).inFile) + 1;
        return first < entries ? verified(first).inData : size;
    }

    private boolean countFits() throws IOException {
        long count = Words.getLong(table.read(0, Long.BYTES), 0);
        return count == entries - 1 || (count == COUNT_WITHOUT_DATA && entries == 1);
    }

    /** Zeros count as padding only after the end-of-file block. Elsewhere they may stand in for a block's lost end. */
    private static long blocksEnd(RandomAccess file) throws IOException {
        long end = afterEndOfFileBlock(file);
        return end == NOWHERE ? file.size : end;
    }

    private static long afterEndOfFileBlock(RandomAccess file) throws IOException {
        long end = file.lastZerosStart() + END_OF_FILE_ZEROS;
        boolean isThere = end >= END_OF_FILE_BYTES
                && end <= file.size
                && Bgzf.isEndOfFile(file.read(end - END_OF_FILE_BYTES, END_OF_FILE_BYTES));
        return isThere ? end : NOWHERE;
    }

    private Place verified(long entry) throws IOException {
        Place place = entry(Math.max(entry - 1, 0));
        for (long following = Math.max(entry, 1); following < Math.min(entry + 2, entries); following++) {
            Place expected = entry(following);
            while (place.inFile < expected.inFile) {
                place = hop(place);
            }
            Index.require(place.equals(expected), STALE, expected.inFile);
        }
        return entry(entry);
    }

    private Place entry(long entry) throws IOException {
        if (entry == 0) {
            return START;
        }
        long at = Long.BYTES + (entry - 1) * ENTRY_BYTES;
        byte[] bytes = table.read(at, ENTRY_BYTES);
        Place place = new Place(Words.getLong(bytes, 0), Words.getLong(bytes, Long.BYTES));
        Index.require(place.inFile > 0 && place.inFile <= file.size && place.inData >= 0, STALE, at);
        return place;
    }

    private Place hop(Place place) throws IOException {
        Place next = next(file, place);
        if (next == null) {
            throw Index.failure(Reason.BAD_INDEX, "the index " + STALE, place.inFile);
        }
        return next;
    }

    /** Returns where the block at a place ends, or null if there is no whole block. */
    private static @Nullable Place next(RandomAccess file, Place place) throws IOException {
        long left = file.size - place.inFile;
        if (left < Bgzf.OVERHEAD) {
            return null;
        }
        byte[] header = file.read(place.inFile, Bgzf.HEADER_BYTES);
        int headerLength = Bgzf.headerLength(header, 0);
        if (headerLength == Bgzf.NOT_A_BLOCK || headerLength > left) {
            return null;
        }
        header = headerLength > header.length ? file.read(place.inFile, headerLength) : header;
        int blockSize = Bgzf.blockSize(header, 0, headerLength);
        if (blockSize == Bgzf.NOT_A_BLOCK || blockSize > left) {
            return null;
        }
        int length =
                Bgzf.plainLength(file.read(place.inFile + blockSize - Integer.BYTES, Integer.BYTES), Integer.BYTES);
        return length == Bgzf.NOT_A_BLOCK ? null : new Place(place.inFile + blockSize, place.inData + length);
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Block(long start, byte[] data) implements Span {
        @Override
        public boolean reaches(long position) {
            return position >= start && position < start + data.length;
        }

        @Override
        public void read(long position, ByteBuffer dst) {
            int offset = (int) (position - start);
            dst.put(data, offset, Math.min(dst.remaining(), data.length - offset));
        }
    }
}
