package dev.pleat.internal.seek;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.OutputLimitException;
import dev.pleat.internal.Alphabet;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Pleat's own index, for any gzip file. docs/formats.md specifies it.
 *
 * <pre>
 * magic:4 version:1   windows   {@link Checkpoint}s   count:8 data size:8 file size:8 fingerprint:4 CRC-32:4
 * </pre>
 *
 * <p>The whole file was checked when the index was made. So if a span's compressed bytes and its window still have the
 * checksums that they had then, what they decode to is right, and can be handed out before the span's end is reached.
 */
public final class CheckpointIndex implements Index {
    static final byte[] HEADER = {(byte) 0x89, 'P', 'G', 'I', 1};
    static final int FOOTER_BYTES = 3 * Long.BYTES + 2 * Integer.BYTES;

    private static final int VERSION_AT = 4;
    private static final int FINGERPRINT_BYTES = 4096;
    private static final int MAX_WINDOW_BYTES = 2 * Alphabet.MAX_DISTANCE;
    private static final String STALE = "is stale: the file has changed since it was made";
    private static final String INVALID = "is damaged: its numbers do not fit together";

    private final RandomAccess file;
    private final RandomAccess index;
    private final long count;
    private final long size;
    private final long tableAt;

    public CheckpointIndex(RandomAccess file, RandomAccess index) throws IOException {
        this.file = file;
        this.index = index;
        long footerAt = index.size - FOOTER_BYTES;
        Index.require(footerAt >= HEADER.length, "is cut short", index.size);
        int version = Byte.toUnsignedInt(index.read(VERSION_AT, 1)[0]);
        Index.require(
                version == HEADER[VERSION_AT],
                "has version " + version + ", and needs a later release of Pleat",
                VERSION_AT);
        ByteBuffer footer = ByteBuffer.wrap(index.read(footerAt, FOOTER_BYTES));
        int crcAt = FOOTER_BYTES - Integer.BYTES;
        Index.require(
                footer.getInt(crcAt) == RandomAccess.crc(footer.array(), crcAt),
                "is damaged or cut: its checksum is wrong",
                footerAt);
        count = footer.getLong();
        size = footer.getLong();
        Index.require(
                count > 0 && count <= (footerAt - HEADER.length) / Checkpoint.BYTES && size >= 0, INVALID, footerAt);
        Index.require(footer.getLong() == file.size && footer.getInt() == fingerprint(file), STALE, footerAt);
        tableAt = footerAt - count * Checkpoint.BYTES;
    }

    /** As the start of a {@code .gzi}, these bytes would count over a billion blocks. */
    public static boolean hasMagic(RandomAccess index) throws IOException {
        return index.size >= VERSION_AT
                && Arrays.equals(index.read(0, VERSION_AT), 0, VERSION_AT, HEADER, 0, VERSION_AT);
    }

    /** The file's end holds the checksum of its last member, which is usually all of it. */
    static int fingerprint(RandomAccess file) throws IOException {
        return file.crc(Math.max(0, file.size - FINGERPRINT_BYTES), file.size);
    }

    @Override
    public long size() {
        return size;
    }

    @Override
    public Span spanAt(long position) throws IOException {
        Bounds span = boundsAt(position);
        Checkpoint from = span.from;
        Index.require(
                from.spanCrc() == Checkpoint.spanCrc(file, from.bitInFile(), span.to.bitInFile()),
                STALE,
                from.bitInFile() / Byte.SIZE);
        FileDecoder decoder =
                from.bitInFile() == 0 ? new FileDecoder(file) : new FileDecoder(file, from.bitInFile(), window(from));
        return new Stretch(decoder, from.inData(), span.to.inData());
    }

    @Override
    public InputStream streamFrom(long position, int threads) {
        return new SpanStream(this, position, threads);
    }

    @Override
    public long firstPositionFrom(long offsetInFile) throws IOException {
        long first =
                Index.search(count, offsetInFile - 1, entry -> checkpoint(entry).bitInFile() / Byte.SIZE) + 1;
        return first < count ? checkpoint(first).inData() : size;
    }

    /** Gives a job the span of a position, and returns whether that is short enough for one. */
    boolean load(long position, SpanJob job) throws IOException {
        Bounds span = boundsAt(position);
        if (!SpanJob.suits(span.from, span.to)) {
            return false;
        }
        job.load(file, span.from, span.to, packedWindow(span.from));
        return true;
    }

    static byte[] unpackWindow(byte[] packed) {
        return Deflate.raw().maxOutput(Alphabet.MAX_DISTANCE).decompress(packed);
    }

    private Bounds boundsAt(long position) throws IOException {
        long number = Index.search(count, position, entry -> checkpoint(entry).inData());
        Checkpoint from = checkpoint(number);
        Checkpoint to =
                number + 1 < count ? checkpoint(number + 1) : new Checkpoint(size, file.size * Byte.SIZE, 0, 0, 0, 0);
        boolean isInOrder = from.inData() >= 0
                && from.inData() <= position
                && position < to.inData()
                && (number == 0 ? from.bitInFile() == 0 : from.bitInFile() > 0)
                && from.bitInFile() < to.bitInFile()
                && to.bitInFile() <= file.size * Byte.SIZE;
        Index.require(isInOrder, INVALID, tableAt);
        return new Bounds(from, to);
    }

    private Checkpoint checkpoint(long number) throws IOException {
        long at = tableAt + number * Checkpoint.BYTES;
        return Checkpoint.parse(index.read(at, Checkpoint.BYTES), number, at);
    }

    private byte[] packedWindow(Checkpoint checkpoint) throws IOException {
        long at = checkpoint.windowAt();
        int length = checkpoint.windowLength();
        Index.require(length >= 0 && length <= MAX_WINDOW_BYTES && at >= 0 && at <= tableAt - length, INVALID, tableAt);
        byte[] packed = index.read(at, length);
        Index.require(
                checkpoint.windowCrc() == RandomAccess.crc(packed, length),
                "is damaged: a window's checksum is wrong",
                at);
        return packed;
    }

    private byte[] window(Checkpoint checkpoint) throws IOException {
        try {
            return unpackWindow(packedWindow(checkpoint));
        } catch (CorruptDataException | OutputLimitException e) {
            throw Index.failure(
                    CorruptDataException.Reason.BAD_INDEX,
                    "the index has a bad window: " + e.getMessage(),
                    checkpoint.windowAt());
        }
    }

    private record Bounds(Checkpoint from, Checkpoint to) {}

    /** The data between two checkpoints, decoded as it is asked for. */
    private static final class Stretch implements Span {
        private final FileDecoder decoder;
        private final long end;
        private long next;

        Stretch(FileDecoder decoder, long start, long end) {
            this.decoder = decoder;
            this.next = start;
            this.end = end;
        }

        @Override
        public boolean reaches(long position) {
            return position >= next && position < end;
        }

        @Override
        public void read(long position, ByteBuffer dst) throws IOException {
            while (next + decoder.plain.available() <= position) {
                advance(decoder.plain.available());
                Index.require(FileDecoder.decodeSome(decoder.plain), INVALID, 0);
            }
            advance((int) (position - next));
            int length = (int) Math.min(Math.min(dst.remaining(), decoder.plain.available()), end - next);
            dst.put(decoder.plain.bytes(), decoder.plain.position(), length);
            advance(length);
        }

        private void advance(int length) {
            decoder.plain.skip(length);
            next += length;
        }
    }
}
