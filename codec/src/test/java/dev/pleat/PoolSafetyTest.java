package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ref.WeakReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Streams share their working memory, and none can tell. */
class PoolSafetyTest implements Inputs {
    private static final String SECRET = "another user's secret;";

    /** Ways to treat a stream that must harm no other. */
    enum Abuse {
        NEVER_CLOSED,
        CLOSED_TWICE,
        USED_AFTER_CLOSING,
        FAILS_IN_MID_CALL,
        ABORTED
    }

    @Property(seed = SEED, tries = 60)
    void streamsThatTakeTurnsWriteAndReadWhatEachWouldAlone(
            @ForAll("samples") Sample sample, @ForAll("setups") Setup setup, @ForAll int seed) throws IOException {
        Deflate codec = setup.codec().level(sample.length() > 20 * KIB ? setup.level() % 10 : setup.level());
        Script script = Script.withFlushes(sample.bytes(), seed);
        byte[][] alone = script.streamed(codec, Cuts.LARGE);
        var random = new Random(seed);
        PushCompressor writer = codec.newPushCompressor();
        InputStream reader = codec.newInputStream(Cuts.LARGE.source(Bytes.join(alone)));
        for (int i = 0; i < alone.length; i++) {
            Script.Step step = script.steps().get(i);
            abuseAnotherStream(codec, random);
            assertArrayEquals(alone[i], Pump.compress(writer, step.bytes(), step.flush(), Cuts.LARGE));
            assertArrayEquals(step.bytes(), reader.readNBytes(step.bytes().length));
        }
        assertEquals(-1, reader.read());
    }

    @Property(seed = SEED, tries = 40)
    void noArrayThatASourceOrSinkSeesHoldsAnotherStreamsBytes(
            @ForAll @IntRange(min = 1, max = 15) int sizeBits, @ForAll @IntRange(max = 1) int level, @ForAll int seed)
            throws IOException {
        Deflate codec = Deflate.gzip().level(level);
        byte[] secrets = Bytes.ascii(SECRET.repeat(1 + new Random(seed).nextInt(1 << sizeBits)));
        Script script = Script.withFlushes(secrets, seed);
        byte[] packed = Bytes.join(script.streamed(codec, Cuts.LARGE));
        ReadApi.assertAllRead(secrets, codec, packed, Cuts.LARGE);
        assertArrayEquals(secrets, codec.decompress(codec.compress(secrets)));

        // Whatever the size of the secrets, some arrays of these streams are of the same sizes.
        for (int length = 300; length < 2 * secrets.length + 600; length += length / 2) {
            var sink = new ByteArrayOutputStream() {
                @Override
                public synchronized void write(byte[] bytes, int offset, int count) {
                    assertHoldsNoSecret(bytes);
                    super.write(bytes, offset, count);
                }
            };
            try (OutputStream out = codec.level(0).newOutputStream(sink)) {
                out.write(new byte[length]);
            }
            var source = new ByteArrayInputStream(sink.toByteArray()) {
                @Override
                public synchronized int read(byte[] bytes, int offset, int count) {
                    assertHoldsNoSecret(bytes);
                    return super.read(bytes, offset, count);
                }
            };
            assertEquals(length, codec.newInputStream(source).transferTo(sink));
        }
    }

    @Test
    void aMatchThatReachesBeforeTheStartIsRefused() {
        byte[] secrets = Bytes.ascii(SECRET.repeat(5000));
        for (int distance : new int[] {2, 100, 32_768}) {
            ReadApi.assertAllRead(secrets, Deflate.raw(), Deflate.raw().compress(secrets), Cuts.LARGE);
            byte[] reachesBack = new BlockBuilder()
                    .fixed(true)
                    .text("a")
                    .match(20, distance)
                    .text(SECRET)
                    .end()
                    .bytes();
            ReadApi.assertAllRefuse(Reason.DISTANCE_TOO_FAR, Bytes.ascii("a"), Deflate.raw(), reachesBack);
        }
    }

    @Test
    void closingUnderABlockedReadLendsNothingThatIsInUse() throws Exception {
        var isBlocked = new Semaphore(0);
        var mayGoOn = new Semaphore(0);
        List<byte[]> given = new ArrayList<>();
        InputStream blocked = Deflate.raw().newInputStream(new ByteArrayInputStream(Bytes.NONE) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                given.add(bytes);
                isBlocked.release();
                mayGoOn.acquireUninterruptibly();
                return -1;
            }
        });
        var reading = CompletableFuture.runAsync(
                () -> assertThrows(IOException.class, blocked::read), task -> new Thread(task).start());
        isBlocked.acquire();
        assertTrue(assertThrows(IOException.class, blocked::read).getMessage().contains("another thread"));
        blocked.close();
        for (int i = 0; i < 100; i++) {
            // These are left open, so that between them they take every idle array.
            InputStream other = Deflate.raw().newInputStream(new ByteArrayInputStream(new byte[] {0x4b, 4}) {
                @Override
                public synchronized int read(byte[] bytes, int offset, int length) {
                    assertNotSame(given.get(0), bytes);
                    return super.read(bytes, offset, length);
                }
            });
            assertEquals('a', other.read());
        }
        mayGoOn.release();
        reading.get();
    }

    @Test
    void anArrayThatAFailedSinkKeepsIsNeverLentAgain() throws IOException {
        byte[] secrets = Bytes.ascii(SECRET.repeat(10));
        List<byte[]> kept = new ArrayList<>();
        var sink = new ByteArrayOutputStream() {
            @Override
            public synchronized void write(byte[] bytes, int offset, int count) {
                kept.add(bytes);
                throw new IllegalStateException("timed out, with the write still queued");
            }
        };
        try (InputStream in = Deflate.gzip()
                .newInputStream(new ByteArrayInputStream(Deflate.gzip().compress(new byte[200])))) {
            assertThrows(IllegalStateException.class, () -> in.transferTo(sink));
        }
        for (int i = 0; i < 100; i++) {
            assertEquals(
                    'a',
                    Deflate.gzip()
                            .newInputStream(
                                    new ByteArrayInputStream(Deflate.gzip().compress(secrets)))
                            .read());
            assertHoldsNoSecret(kept.get(0));
        }
    }

    @Test
    void manyThreadsGetWhatOneGets() {
        List<byte[]> bodies = new Random(1)
                .ints(300, 0, 20 * KIB)
                .mapToObj(length -> Generator.MIXED.generate(length, length))
                .toList();
        List<byte[]> alone = bodies.stream().map(Deflate.gzip()::compress).toList();
        List<CompletableFuture<Void>> threads = new ArrayList<>();
        for (int thread = 0; thread < 6; thread++) {
            Runnable work = () -> {
                for (int i = 0; i < bodies.size(); i++) {
                    assertArrayEquals(alone.get(i), Deflate.gzip().compress(bodies.get(i)));
                    ReadApi.STREAM.assertReads(bodies.get(i), Deflate.gzip(), alone.get(i), Cuts.LARGE);
                }
            };
            threads.add(CompletableFuture.runAsync(work, task -> new Thread(task).start()));
        }
        threads.forEach(CompletableFuture::join);
    }

    @Test
    void aClassLoaderThatUsedThePoolCanBeUnloaded() throws Exception {
        WeakReference<ClassLoader> loader = useInOwnLoader();
        for (int tries = 0; tries < 20 && loader.get() != null; tries++) {
            System.gc();
        }
        assertNull(loader.get());
    }

    private static WeakReference<ClassLoader> useInOwnLoader() throws Exception {
        URL classes = Deflate.class.getProtectionDomain().getCodeSource().getLocation();
        try (var loader = new URLClassLoader(new URL[] {classes}, null)) {
            Class<?> type = loader.loadClass(Deflate.class.getName());
            Object gzip = type.getMethod("gzip").invoke(null);
            Object packed = type.getMethod("compress", byte[].class).invoke(gzip, Generator.PROSE.generate(KIB, 1));
            type.getMethod("decompress", byte[].class).invoke(gzip, packed);
            return new WeakReference<>(loader);
        }
    }

    private static void assertHoldsNoSecret(byte[] bytes) {
        assertFalse(new String(bytes, StandardCharsets.ISO_8859_1).contains("secret"));
    }

    private static void abuseAnotherStream(Deflate codec, Random random) throws IOException {
        byte[] data = Generator.MIXED.generate(random.nextInt(2 << random.nextInt(15)), random.nextInt(3));
        byte[] packed = codec.level(1).compress(data);
        Abuse abuse = Abuse.values()[random.nextInt(Abuse.values().length)];
        if (abuse == Abuse.FAILS_IN_MID_CALL) {
            OutputStream closed = OutputStream.nullOutputStream();
            closed.close();
            assertThrows(IOException.class, () -> codec.newOutputStream(closed).finish());
            InputStream cut = Cuts.LARGE.failingAfter(Bytes.first(packed.length / 2, packed), new IOException());
            assertThrows(IOException.class, codec.newInputStream(cut)::readAllBytes);
            return;
        }
        DeflateOutputStream out = codec.newOutputStream(OutputStream.nullOutputStream());
        out.write(data);
        InputStream in = codec.newInputStream(Cuts.LARGE.source(packed));
        in.skipNBytes(data.length / 2);
        if (abuse == Abuse.ABORTED) {
            out.abort();
        }
        for (Closeable stream : abuse == Abuse.NEVER_CLOSED ? List.<Closeable>of() : List.of(out, in, out, in)) {
            stream.close();
        }
        if (abuse == Abuse.USED_AFTER_CLOSING) {
            assertThrows(IOException.class, () -> out.write(data));
            assertThrows(IOException.class, in::read);
            out.trim();
        }
    }
}
