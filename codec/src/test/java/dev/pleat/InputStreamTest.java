package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.zip.ZipException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The life of a {@link DeflateInputStream}, and what it does to its source. */
class InputStreamTest implements Inputs {
    private static final byte[] TEXT = Generator.PROSE.generate(5000, 1);
    private static final byte[] PACKED = Jdk.deflate(Container.GZIP, TEXT);

    /** Gives {@link #PACKED}, but fails once on the way. */
    private static final class FlakySource extends ByteArrayInputStream {
        int closes;

        FlakySource() {
            super(PACKED);
        }

        InputStream failingAt(int position, IOException failure) {
            return new FilterInputStream(this) {
                private boolean failed;

                @Override
                public int read(byte[] buffer, int offset, int length) throws IOException {
                    if (pos == position && !failed) {
                        failed = true;
                        throw failure;
                    }
                    return super.read(buffer, offset, pos < position ? Math.min(length, position - pos) : length);
                }
            };
        }

        @Override
        public void close() {
            closes++;
        }
    }

    @Property(seed = SEED, tries = 60)
    void readChangesNoBytePastItsCount(@ForAll("samples") Sample sample, @ForAll("cuts") Cuts cuts) throws IOException {
        byte[] data = sample.bytes();
        InputStream in = Deflate.raw().newInputStream(cuts.source(Deflate.raw().compress(data)));
        int room = cuts.maxSize() < 300 ? 300 : 4 * cuts.maxSize();
        byte[] guards = Bytes.guards(room + 40);
        byte[] buffer = guards.clone();
        int total = 0;
        for (int count; (count = in.read(buffer, 20, room)) >= 0; total += count) {
            assertTrue(Arrays.equals(data, total, total + count, buffer, 20, 20 + count));
            Arrays.fill(buffer, 20, 20 + count, Bytes.GUARD);
            assertEquals(-1, Arrays.mismatch(guards, buffer));
        }
        assertEquals(data.length, total);
        assertArrayEquals(guards, buffer);
    }

    @Test
    void singleReadsSkipsAndTransfersCanBeMixed() throws IOException {
        byte[] data = Generator.EXECUTABLE.generate(MIB, 1);
        InputStream in =
                Deflate.zlib().newInputStream(Cuts.LARGE.source(Deflate.zlib().compress(data)));
        for (int i = 0; i < 1000; i++) {
            assertEquals(data[i] & 0xFF, in.read());
        }
        assertEquals(0, in.read(new byte[1], 1, 0));
        assertEquals(0, in.skip(-1));
        in.skipNBytes(600_000);
        assertArrayEquals(Arrays.copyOfRange(data, 601_000, 601_010), in.readNBytes(10));
        var rest = new ByteArrayOutputStream();
        assertEquals(MIB - 601_010, in.transferTo(rest));
        assertArrayEquals(Bytes.last(MIB - 601_010, data), rest.toByteArray());
        assertEquals(List.of(-1, -1, 0, 0L), List.of(in.read(), in.read(new byte[1]), in.available(), in.skip(1)));
    }

    @Test
    void availableBytesCanBeReadWithoutWaiting() throws IOException {
        InputStream in = Deflate.gzip().newInputStream(Cuts.LARGE.openConnection(Bytes.first(500, PACKED)));
        assertEquals(0, in.available());
        assertEquals(TEXT[0], in.read());
        int available = in.available();
        assertArrayEquals(Arrays.copyOfRange(TEXT, 1, 1 + available), in.readNBytes(available));
    }

    @Test
    void creatingTheStreamAndReadingNoBytesTouchNoInput() throws IOException {
        DeflateInputStream in = Deflate.auto().newInputStream(Cuts.LARGE.openConnection(Bytes.NONE));
        assertEquals(0, in.read(Bytes.NONE));
        assertEquals(0, in.bytesRead());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 1000})
    void sourcesFailurePassesThroughAndTheStreamStaysFailed(int position) throws IOException {
        var reset = new IOException("connection reset");
        var source = new FlakySource();
        InputStream in = Deflate.gzip().newInputStream(source.failingAt(position, reset));
        var delivered = new ByteArrayOutputStream();
        assertSame(reset, assertThrows(IOException.class, () -> in.transferTo(delivered)));
        assertArrayEquals(
                Jdk.judge(Container.GZIP, Bytes.first(position, PACKED)).bytes(), delivered.toByteArray());
        assertThrows(IOException.class, in::read);
        in.close();
        assertEquals(1, source.closes);
    }

    @Test
    void badDataFailsEveryLaterRead() {
        InputStream in =
                Deflate.gzip().newInputStream(Cuts.LARGE.source(Bytes.flipBit(PACKED, 8 * (PACKED.length - 8))));
        String message = assertThrows(ZipException.class, in::readAllBytes).getMessage();
        assertEquals(message, assertThrows(ZipException.class, in::read).getMessage());
        assertThrows(ZipException.class, () -> in.skip(1));
        assertThrows(ZipException.class, () -> in.transferTo(OutputStream.nullOutputStream()));
    }

    @Test
    void closingTwiceIsHarmlessAndReadingAfterwardsIsNot() throws IOException {
        var source = new FlakySource();
        InputStream in = Deflate.gzip().newInputStream(source);
        assertEquals(TEXT[0], in.read());
        in.close();
        in.close();
        assertEquals(1, source.closes);
        assertThrows(IOException.class, in::read);
        assertThrows(IOException.class, () -> in.read(new byte[10]));
    }

    @Test
    void badRangeIsRefusedAndHarmsNothing() throws IOException {
        InputStream in = Deflate.gzip().newInputStream(Cuts.LARGE.source(PACKED));
        assertThrows(IndexOutOfBoundsException.class, () -> in.read(new byte[10], 1, 10));
        assertThrows(IndexOutOfBoundsException.class, () -> in.read(new byte[10], 0, -1));
        assertArrayEquals(TEXT, in.readAllBytes());
    }
}
