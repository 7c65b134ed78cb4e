package dev.pleat;

import static dev.pleat.Indexes.golden;
import static dev.pleat.Indexes.index;
import static dev.pleat.Indexes.open;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.NonWritableChannelException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.Deflater;
import java.util.zip.ZipException;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SeekingTest implements Inputs {
    private static final byte[] DATA = Generator.MIXED.generate(4 * MIB, 3);

    /** Counts what is read of it. */
    private static final class Memory extends SeekableInMemoryByteChannel {
        long bytesRead;

        Memory(byte[] bytes) {
            super(bytes);
        }

        @Override
        public int read(ByteBuffer dst) throws IOException {
            int count = super.read(dst);
            bytesRead += Math.max(count, 0);
            return count;
        }
    }

    @Test
    void anyGzipFileCanBeReadFromAnyPlace() throws IOException {
        byte[] first = Bytes.first(MIB, DATA);
        byte[] rest = Bytes.last(DATA.length - MIB, DATA);
        byte[] empty = Jdk.deflate(Container.GZIP, Bytes.NONE);
        List<byte[]> files = List.of(
                Jdk.deflate(Container.GZIP, 1, Deflater.DEFAULT_STRATEGY, Script.withFlushes(DATA, 1)),
                Bytes.join(
                        empty,
                        Deflate.gzip().compress(first),
                        empty,
                        Deflate.gzip().compress(rest),
                        empty,
                        new byte[99]),
                Deflate.gzip().level(0).compress(DATA),
                pack(GzipIndex.BLOCKS, DATA));
        for (byte[] file : files) {
            assertReadsAnywhere(open(file, index(GzipIndex.CHECKPOINTS, file)), DATA);
        }
        assertReadsAnywhere(open(empty, index(GzipIndex.CHECKPOINTS, empty)), Bytes.NONE);
    }

    @Test
    void bgzfCanBeReadFromAnyPlaceWithOrWithoutAnIndex() throws IOException {
        byte[] empty = pack(GzipIndex.BLOCKS, Bytes.NONE);
        byte[] file = Bytes.join(
                empty,
                pack(GzipIndex.BLOCKS, Bytes.first(MIB, DATA)),
                pack(GzipIndex.BLOCKS, Bytes.last(3 * MIB, DATA)));
        assertReadsAnywhere(open(file, index(GzipIndex.BLOCKS, file)), DATA);
        assertReadsAnywhere(SeekableGzip.openBgzf(new Memory(file)), DATA);
        assertReadsAnywhere(SeekableGzip.openBgzf(new Memory(empty)), Bytes.NONE);
        assertThrows(
                ZipException.class,
                () -> SeekableGzip.openBgzf(new Memory(Deflate.gzip().compress(new byte[99]))));
    }

    @Test
    void zerosMayFollowTheEndOfFileBlock() throws IOException {
        byte[] data = Bytes.first(70_000, DATA);
        byte[] bgzf = pack(GzipIndex.BLOCKS, data);
        for (int zeros : new int[] {1, 27, 4086, 4087, 4088, 70_000}) {
            byte[] file = Bytes.join(bgzf, new byte[zeros]);
            assertEquals(GzipIndex.BLOCKS, GzipIndex.suiting(new Memory(file)));
            assertArrayEquals(index(GzipIndex.BLOCKS, bgzf), index(GzipIndex.BLOCKS, file));
            for (SeekableGzip channel :
                    List.of(open(file, index(GzipIndex.BLOCKS, file)), SeekableGzip.openBgzf(new Memory(file)))) {
                assertFalse(channel.lacksEndOfFileBlock());
                assertReads(channel, data, 65_000, 9_000);
            }
        }
    }

    @Test
    void whateverFollowsBgzfBlocksTheSuitingIndexCoversIt() throws IOException {
        byte[] data = Bytes.first(70_000, DATA);
        byte[] bgzf = pack(GzipIndex.BLOCKS, data);
        byte[] unended = Bytes.first(bgzf.length - 28, bgzf);
        byte[] gzip = Jdk.deflate(Container.GZIP, data);
        byte[] falseSize = Bytes.flipBit(bgzf, 8 * 16);
        for (byte[] file : List.of(unended, Bytes.join(unended, new byte[99]), falseSize)) {
            SeekableGzip channel = open(file, index(GzipIndex.suiting(new Memory(file)), file));
            assertEquals(file != falseSize, channel.lacksEndOfFileBlock());
            assertReads(channel, data, 65_000, 9_000);
        }
        for (byte[] file : List.of(Bytes.join(bgzf, gzip), Bytes.join(gzip, bgzf))) {
            SeekableGzip channel = open(file, index(GzipIndex.suiting(new Memory(file)), file));
            assertReads(channel, Bytes.join(data, data), 65_000, 99_000);
        }
    }

    /** A download into a file of the final size leaves zeros where it stopped. */
    @Test
    void zerosInPlaceOfABlocksEndAreNoPadding() throws IOException {
        byte[] bgzf = pack(GzipIndex.BLOCKS, Bytes.first(70_000, DATA));
        byte[] file = Arrays.copyOf(Bytes.first(100, bgzf), bgzf.length);
        GzipIndex suiting = GzipIndex.suiting(new Memory(file));
        assertThrows(IOException.class, () -> index(suiting, file));
        assertThrows(ZipException.class, () -> SeekableGzip.openBgzf(new Memory(file)));
    }

    @Test
    void theIndexThatOlderBgzipWritesForEmptyDataOpens() throws IOException {
        byte[] minusOne = ByteBuffer.allocate(Long.BYTES).putLong(-1).array();
        assertReadsAnywhere(open(pack(GzipIndex.BLOCKS, Bytes.NONE), minusOne), Bytes.NONE);
        byte[] file = pack(GzipIndex.BLOCKS, Bytes.first(70_000, DATA));
        byte[] withEntry = Bytes.join(minusOne, Bytes.last(16, index(GzipIndex.BLOCKS, file)));
        assertThrows(ZipException.class, () -> open(file, withEntry));
    }

    @ParameterizedTest
    @EnumSource
    void aSeekReadsLittleMoreInAFileTenTimesAsLarge(GzipIndex kind) throws IOException {
        byte[] member = pack(kind, DATA);
        long[] read = new long[2];
        for (int copies : new int[] {1, 10}) {
            byte[][] members = new byte[copies][];
            Arrays.fill(members, member);
            Memory file = new Memory(Bytes.join(members));
            Memory index = new Memory(index(kind, Bytes.join(members)));
            try (SeekableGzip data = SeekableGzip.open(file, index)) {
                assertEquals(1, data.position(1_500_000).read(ByteBuffer.allocate(1)));
            }
            read[copies / 10] = file.bytesRead + index.bytesRead;
        }
        assertTrue(read[1] < read[0] + 500, Arrays.toString(read));
    }

    @ParameterizedTest
    @EnumSource
    void damageToTheIndexOrTheFileNeverGivesWrongBytes(GzipIndex kind) throws IOException {
        byte[] file = pack(kind, DATA);
        byte[] index = index(kind, file);
        Random random = new Random(1);
        int refusals = 0;
        for (int round = 0; round < 150; round++) {
            // The numbers of a checkpoint index are at its end.
            int back = 1 + random.nextInt(round % 3 == 0 ? index.length : Math.min(index.length, 250));
            byte[] badIndex = round % 10 == 1
                    ? Bytes.first(index.length - back, index)
                    : Bytes.flipBit(index, 8 * (index.length - back) + round % 8);
            boolean hitsFile = round % 10 == 0;
            try (SeekableGzip data = hitsFile
                    ? open(Bytes.flipBit(file, random.nextInt(8 * file.length)), index)
                    : open(file, badIndex)) {
                for (int at = random.nextInt(60_000);
                        at < DATA.length;
                        at += kind == GzipIndex.BLOCKS ? 60_000 : 900_000) {
                    assertReads(data, DATA, at, 10);
                }
            } catch (ZipException e) {
                assertTrue(
                        hitsFile || ((CorruptDataException) e.getCause()).reason() == Reason.BAD_INDEX, e.toString());
                refusals++;
            }
        }
        assertTrue(refusals > 130, refusals + " refusals");
    }

    @ParameterizedTest
    @EnumSource
    void anIndexOfOtherDataIsCalledStale(GzipIndex kind) throws IOException {
        byte[] index = index(kind, pack(kind, DATA));
        for (byte[] changed : List.of(Bytes.join(new byte[1], DATA), Bytes.first(MIB, DATA))) {
            String message = assertThrows(ZipException.class, () -> open(pack(kind, changed), index))
                    .getMessage();
            assertTrue(message.startsWith("the index is stale"), message);
        }
    }

    @Test
    void aBadFileGetsNoIndex() {
        byte[] file = pack(GzipIndex.CHECKPOINTS, DATA);
        assertThrows(EOFException.class, () -> index(GzipIndex.CHECKPOINTS, Bytes.first(file.length - 1, file)));
        assertThrows(ZipException.class, () -> index(GzipIndex.CHECKPOINTS, Bytes.flipBit(file, 8 * file.length - 40)));
        assertThrows(ZipException.class, () -> index(GzipIndex.BLOCKS, file));
    }

    @Test
    void theChannelOnlyReadsAndOwnsItsFiles() throws IOException {
        byte[] packed = pack(GzipIndex.CHECKPOINTS, new byte[10]);
        Memory file = new Memory(packed);
        Memory index = new Memory(index(GzipIndex.CHECKPOINTS, packed));
        SeekableGzip data = SeekableGzip.open(file, index);
        assertThrows(NonWritableChannelException.class, () -> data.write(ByteBuffer.allocate(1)));
        assertThrows(IllegalArgumentException.class, () -> data.position(-1));
        data.close();
        assertFalse(file.isOpen() || index.isOpen() || data.isOpen());
        assertThrows(ClosedChannelException.class, () -> data.read(ByteBuffer.allocate(1)));
    }

    /** If this fails, fix the code and leave the files alone. The data is the numbers from 0 to 999, again and again. */
    @Test
    void aVersion1IndexStillOpens() throws IOException {
        byte[] data = new byte[2_500_000];
        for (int i = 0; i < data.length; i++) {
            data[i] = (byte) (i % 1000);
        }
        assertReadsAnywhere(open(golden("version-1.gz"), golden("version-1.gz.pgi")), data);
    }

    private static byte[] pack(GzipIndex kind, byte[] data) {
        return (kind == GzipIndex.BLOCKS ? Deflate.bgzf() : Deflate.gzip())
                .level(1)
                .compress(data);
    }

    private static void assertReadsAnywhere(SeekableGzip channel, byte[] data) throws IOException {
        try (channel) {
            assertEquals(data.length, channel.size());
            Random random = new Random(1);
            for (int i = 0; i < 40; i++) {
                int at = i % 4 == 0 ? random.nextInt(5) * MIB + random.nextInt(3) : random.nextInt(data.length + 1);
                assertReads(channel, data, Math.min(at, data.length), random.nextInt(200_000));
            }
            assertReads(channel, data, 0, data.length + 1);
            assertEquals(-1, channel.position(data.length + 7L).read(ByteBuffer.allocate(1)));
        }
    }

    private static void assertReads(SeekableGzip channel, byte[] data, int at, int length) throws IOException {
        byte[] expected = Arrays.copyOfRange(data, at, Math.min(at + length, data.length));
        assertArrayEquals(
                expected, Channels.newInputStream(channel.position(at)).readNBytes(length));
        assertEquals(at + expected.length, channel.position());
    }
}
