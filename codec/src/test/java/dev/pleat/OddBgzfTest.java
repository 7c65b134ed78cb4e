package dev.pleat;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.util.List;
import java.util.zip.ZipException;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;

/** Blocks built from the SAM specification, in ways that bgzip never writes. */
class OddBgzfTest {
    private static final int ALL = Integer.MAX_VALUE;
    private static final byte[] TEXT = Generator.PROSE.generate(1000, 1);
    private static final byte[] BLOCK = block("", TEXT, "");
    private static final byte[] EMPTY = block("", Bytes.NONE, "");

    @Test
    void otherSubfieldsAndFullBlocksAreRead() throws IOException {
        byte[] full = Generator.PROSE.generate(1 << 16, 2);
        // The first subfield holds what looks like a size.
        byte[] file = Bytes.join(block("5859 0700 42430200010000 5a5a 0000", TEXT, ""), block("", full, ""), EMPTY);
        byte[] data = Bytes.join(TEXT, full);
        ReadApi.assertAllRead(data, Deflate.bgzf().threads(2), file, Cuts.LARGE);
        try (SeekableGzip channel = SeekableGzip.openBgzf(new SeekableInMemoryByteChannel(file))) {
            assertArrayEquals(data, Channels.newInputStream(channel).readAllBytes());
        }
    }

    @Test
    void onlyLaterBlocksWithDataGetAnEntry() throws IOException {
        byte[] file = Bytes.join(BLOCK, EMPTY, BLOCK, EMPTY);
        assertArrayEquals(numbers(1, BLOCK.length + EMPTY.length, TEXT.length), Indexes.index(GzipIndex.BLOCKS, file));
    }

    @Test
    void anIndexMayLeaveBlocksOut() throws IOException {
        byte[] file = Bytes.join(BLOCK, EMPTY, BLOCK, BLOCK, EMPTY);
        assertArrayEquals(Bytes.join(TEXT, TEXT), Indexes.read(file, numbers(0), TEXT.length, ALL));
    }

    @Test
    void anEntryOutsideTheFileIsRefused() {
        byte[] file = Bytes.join(BLOCK, BLOCK, BLOCK, EMPTY);
        for (long place : new long[] {-1, 0, file.length + 1L, Long.MIN_VALUE}) {
            byte[] index = numbers(2, place, 0, 2L * BLOCK.length, 2L * TEXT.length);
            Indexes.assertRefused(Reason.BAD_INDEX, file, index, 0, ALL);
        }
    }

    @Test
    void aCutBlockIsRefused() {
        for (int length = 1; length < BLOCK.length; length++) {
            byte[] file = Bytes.join(BLOCK, Bytes.first(length, BLOCK));
            ZipException e = assertThrows(
                    ZipException.class, () -> SeekableGzip.openBgzf(new SeekableInMemoryByteChannel(file)));
            assertEquals(BLOCK.length, ((CorruptDataException) e.getCause()).offset());
        }
    }

    /** The last four bytes of each pass for its data's length, and the member before them is whole. */
    @Test
    void aBlockWithMoreThanItsMemberIsRefused() {
        for (byte[] block : List.of(block("", TEXT, "e8030000"), block("", TEXT, "e9030000"))) {
            byte[] file = Bytes.join(block, EMPTY);
            Indexes.assertRefused(Reason.CHECKSUM_MISMATCH, file, numbers(0), 0, ALL);
            CorruptDataException e =
                    ReadApi.STREAM.assertRefuses(TEXT, Deflate.bgzf().threads(2), file, Cuts.LARGE);
            assertEquals(Reason.TRAILING_DATA, e.reason());
        }
    }

    private static byte[] block(String subfieldsHex, byte[] data, String slackHex) {
        byte[] extra = Bytes.hex(subfieldsHex + "4243 0200 0000");
        byte[] block = Bytes.join(
                Bytes.hex("1f8b0804 00000000 00ff 0000"),
                extra,
                Jdk.deflate(Container.RAW, data),
                Container.GZIP.trailer(data),
                Bytes.hex(slackHex));
        return ByteBuffer.wrap(block)
                .order(LITTLE_ENDIAN)
                .putShort(10, (short) extra.length)
                .putShort(10 + extra.length, (short) (block.length - 1))
                .array();
    }

    private static byte[] numbers(long... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * values.length).order(LITTLE_ENDIAN);
        bytes.asLongBuffer().put(values);
        return bytes.array();
    }
}
