package dev.pleat.commons;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.compressors.CompressorOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.io.input.BrokenInputStream;
import org.apache.commons.io.output.BrokenOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/** Each test runs on commons-compress's own streams too, which proves that it asks for what they do. */
@ParameterizedClass
@ValueSource(strings = {"gz", "pleat-gz", "deflate", "pleat-deflate"})
class StandInTest {
    private static final byte[] DATA = Generator.LOGS.generate(150_000, 1);
    private static final CompressorStreamFactory FACTORY = new CompressorStreamFactory();

    @Parameter
    String name;

    private static final class Sink extends ByteArrayOutputStream {
        int flushes;
        int closes;

        @Override
        public void flush() {
            flushes++;
        }

        @Override
        public void close() {
            closes++;
        }
    }

    @Test
    void flushReachesTheSinkAndChangesNoByte() throws IOException {
        Sink flushed = new Sink();
        Sink plain = new Sink();
        try (OutputStream often = create(flushed);
                OutputStream never = create(plain)) {
            for (int i = 0; i < 100; i++) {
                never.write(DATA, 100 * i, 100);
                often.write(DATA, 100 * i, 100);
                often.flush();
            }
            assertEquals(100, flushed.flushes);
        }
        assertArrayEquals(plain.toByteArray(), flushed.toByteArray());
    }

    @Test
    void closingShowsHappensOnceAndEndsWriting() throws IOException {
        Sink sink = new Sink();
        CompressorOutputStream<?> out = create(sink);
        out.write(1);
        assertFalse(out.isClosed());
        out.close();
        assertTrue(out.isClosed());
        out.close();
        out.flush();
        assertEquals(1, sink.closes);
        assertThrows(IOException.class, () -> out.write(2));
        assertArrayEquals(new byte[] {1}, open(sink.toByteArray()).readAllBytes());
    }

    @Test
    void finishEndsTheDataAndLeavesTheStreamOpen() throws IOException {
        Sink sink = new Sink();
        CompressorOutputStream<?> out = create(sink);
        out.write(DATA);
        out.finish();
        out.flush();
        assertFalse(out.isClosed());
        assertEquals(0, sink.closes);
        assertArrayEquals(DATA, open(sink.toByteArray()).readAllBytes());
    }

    @Test
    void aCloseThatFailsStillCloses() throws IOException {
        assumeTrue(!name.equals("gz"), "it writes on opening");
        CompressorOutputStream<?> out = create(new BrokenOutputStream(() -> new IOException("full")));
        assertThrows(IOException.class, out::close);
        assertTrue(out.isClosed());
    }

    @Test
    void theReadThatTakesTheLastByteReportsABadChecksum() throws IOException {
        for (int length : new int[] {1, 5000, DATA.length}) {
            byte[] packed = format().compress(Arrays.copyOf(DATA, length));
            packed[packed.length - (isGzip() ? 5 : 1)] ^= 1;
            InputStream in = open(packed);
            assertThrows(IOException.class, () -> in.readNBytes(new byte[length], 0, length));
        }
    }

    @Test
    void whatAPeerHasFlushedIsReadWithoutWaitingForMore() throws IOException {
        Sink sink = new Sink();
        OutputStream peer = format().newOutputStream(sink);
        peer.write(DATA, 0, 1000);
        peer.flush();
        var source = new SequenceInputStream(new ByteArrayInputStream(sink.toByteArray()), new BrokenInputStream());
        assertArrayEquals(
                Arrays.copyOf(DATA, 1000),
                FACTORY.createCompressorInputStream(name, source).readNBytes(1000));
    }

    @Test
    void readsOfAnySizeGiveTheDataAndCountIt() throws IOException {
        CompressorInputStream in = open(format().compress(DATA));
        Sink copy = new Sink();
        for (int size = 0; copy.size() < DATA.length; size = size * 3 % 9973 + 1) {
            copy.write(in.readNBytes(size));
            assertEquals(copy.size(), in.getBytesRead());
        }
        assertEquals(-1, in.read());
        assertArrayEquals(DATA, copy.toByteArray());
    }

    @Test
    void gzipFillsTheArrayAndLeavesTheSourceAfterTheMember() throws IOException {
        assumeTrue(isGzip());
        byte[] packed = format().compress(DATA);
        var source = new ByteArrayInputStream(Arrays.copyOf(packed, packed.length + 3));
        assertEquals(
                DATA.length, FACTORY.createCompressorInputStream(name, source).read(new byte[DATA.length]));
        assertEquals(3, source.available());
    }

    @Test
    void zlibIsAvailableUpToItsLastByteAndIsNotReadOnOpening() throws IOException {
        assumeTrue(!isGzip());
        InputStream in = open(format().compress(DATA));
        Sink copy = new Sink();
        while (in.available() > 0) {
            copy.write(in.read());
        }
        assertArrayEquals(DATA, copy.toByteArray());
        InputStream notZlib = open(DATA);
        assertThrows(IOException.class, notZlib::read);
    }

    private boolean isGzip() {
        return name.endsWith("gz");
    }

    private Deflate format() {
        return (isGzip() ? Deflate.gzip() : Deflate.zlib()).level(1);
    }

    private CompressorOutputStream<?> create(OutputStream sink) throws IOException {
        return FACTORY.createCompressorOutputStream(name, sink);
    }

    private CompressorInputStream open(byte[] packed) throws IOException {
        return FACTORY.createCompressorInputStream(name, new ByteArrayInputStream(packed));
    }
}
