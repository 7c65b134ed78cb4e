package dev.pleat.zip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.DataFormatException;
import org.junit.jupiter.api.Test;

/** The streams' own buffers, and the pooled memory behind them, never show one stream another's bytes. */
class MemoryTest {
    private static final byte[] LONG_DATA = noise(300_000);

    @Test
    void noTwoStreamsShowTheSameArray() throws IOException {
        Set<byte[]> shown = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 1; i <= 3; i++) {
            var sink = new ByteArrayOutputStream() {
                @Override
                public synchronized void write(byte[] bytes, int offset, int length) {
                    if (bytes.length >= StreamBuffer.SMALL_SIZE) {
                        shown.add(bytes);
                    }
                    super.write(bytes, offset, length);
                }
            };
            try (OutputStream out = new GZIPOutputStream(sink)) {
                out.write(LONG_DATA, 0, 200_000);
            }
            var source = new ByteArrayInputStream(sink.toByteArray()) {
                @Override
                public synchronized int read(byte[] bytes, int offset, int length) {
                    shown.add(bytes);
                    return super.read(bytes, offset, length);
                }
            };
            try (InputStream in = new GZIPInputStream(source)) {
                assertArrayEquals(Arrays.copyOf(LONG_DATA, 200_000), in.readAllBytes());
            }
            assertEquals(4 * i, shown.size(), "a small and a large array for each stream");
        }
    }

    @Test
    void theBufferIsSmallAgainAfterAFlush() throws IOException {
        var out = new GZIPOutputStream(OutputStream.nullOutputStream(), true);
        byte[] first = out.buf;
        out.write(LONG_DATA);
        out.flush();
        assertSame(first, out.buf);
    }

    @Test
    void aSubclassAndAGivenSizeKeepTheirBuffer() throws IOException {
        byte[] packed = Deflate.gzip().compress(LONG_DATA);
        for (GZIPInputStream in : List.of(
                new GZIPInputStream(new ByteArrayInputStream(packed)) {},
                new GZIPInputStream(new ByteArrayInputStream(packed), 4096))) {
            byte[] first = in.buf;
            in.skipNBytes(200_000);
            assertSame(first, in.buf);
        }
    }

    @Test
    void aMatchCannotReachTheDataBefore() throws DataFormatException {
        byte[] secret = Generator.PROSE.generate(1000, 1);
        byte[] reaching = Deflate.raw().dictionary(PresetDictionary.of(secret)).compress(secret);
        Inflater used = new Inflater(true);
        used.setInput(Deflate.raw().compress(secret));
        assertEquals(500, used.inflate(new byte[500]));
        used.reset();
        for (Inflater inflater : List.of(used, new Inflater(true))) {
            inflater.setInput(reaching);
            assertThrows(DataFormatException.class, () -> inflater.inflate(new byte[1000]));
            assertEquals(0, inflater.getBytesWritten());
        }
    }

    /** A stream that is closed under its reader may fail. What it did give is right, and its neighbours are whole. */
    @Test
    void closingTwiceAndFromAnotherThreadHarmsNoOtherStream() throws Exception {
        ExecutorService threads = Executors.newCachedThreadPool();
        try {
            List<Callable<Void>> users = new ArrayList<>();
            for (int seed = 0; seed < 3; seed++) {
                byte[] data = Generator.PROSE.generate(20_000, seed);
                users.add(() -> useWhileClosing(data, threads));
            }
            for (Future<Void> user : threads.invokeAll(users)) {
                user.get();
            }
        } finally {
            threads.shutdown();
        }
    }

    private static Void useWhileClosing(byte[] data, ExecutorService threads) throws Exception {
        byte[] packed = Deflate.gzip().compress(data);
        for (int i = 0; i < 60; i++) {
            InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed));
            OutputStream out = new GZIPOutputStream(OutputStream.nullOutputStream(), true);
            Future<?> closer = null;
            try {
                for (int at = 0; at < data.length; at += 100) {
                    closer = at == 100 * i ? threads.submit(() -> closeTwice(in, out)) : closer;
                    assertArrayEquals(Arrays.copyOfRange(data, at, at + 100), in.readNBytes(100));
                    out.write(data, at, 100);
                }
            } catch (IOException | IllegalStateException closed) {
                closeTwice(in, out);
            }
            var sink = new ByteArrayOutputStream();
            try (OutputStream neighbour = new GZIPOutputStream(sink)) {
                neighbour.write(data);
            }
            assertArrayEquals(packed, sink.toByteArray());
            assertArrayEquals(data, new GZIPInputStream(new ByteArrayInputStream(packed)).readAllBytes());
            closer.get();
        }
        return null;
    }

    private static void closeTwice(Closeable in, Closeable out) {
        for (Closeable stream : List.of(in, out, in, out)) {
            try {
                stream.close();
            } catch (IOException | IllegalStateException closedMeanwhile) {
                // Two threads that close one stream at once may see each other.
            }
        }
    }

    private static byte[] noise(int length) {
        byte[] bytes = new byte[length];
        new Random(1).nextBytes(bytes);
        return bytes;
    }
}
