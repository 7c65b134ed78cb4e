package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest implements Inputs {
    private static final byte[] DATA = Generator.MIXED.generate(5 * MIB, 1);
    private static final Deflate THREADED = Deflate.gzip().level(1).threads(3);
    private static final byte[] PACKED = THREADED.compress(DATA);

    private final IOException diskFull = new IOException("disk full");

    static List<Thread> workers() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("pleat-worker"))
                .toList();
    }

    @AfterEach
    void noThreadIsLeft() {
        assertEquals(List.of(), workers());
    }

    @Property(seed = SEED, tries = 30)
    void everyThreadCountAndApiWritesTheSameOrdinaryStream(
            @ForAll("setups") Setup setup,
            @ForAll @IntRange(max = 3) int pieces,
            @ForAll @IntRange(min = -1, max = 1) int extra,
            @ForAll boolean rsyncable,
            @ForAll int flushSeed)
            throws IOException {
        Deflate plain = setup.codec().level(setup.level() > 9 && pieces > 1 ? 1 : setup.level());
        Deflate codec = rsyncable ? plain.rsyncable() : plain;
        byte[] data = Bytes.first(Math.max(0, pieces * 512 * KIB + extra), DATA);
        byte[] packed = codec.threads(1).compress(data);
        assertArrayEquals(data, Jdk.inflate(setup.container(), packed));
        assertArrayEquals(packed, Bytes.join(Script.of(data).streamed(codec.threads(2), Cuts.LARGE)));
        ByteBuffer dst = ByteBuffer.allocate(packed.length);
        codec.threads(5).newCompressor().compress(ByteBuffer.wrap(data).asReadOnlyBuffer(), dst);
        assertArrayEquals(packed, Bytes.written(dst));

        Script script = Script.withFlushes(data, flushSeed);
        byte[][] steps = script.streamed(codec.threads(3), Cuts.LARGE);
        assertArrayEquals(steps, script.pushed(codec.threads(3).newPushCompressor(), new Cuts(5000, 1)));
        assertArrayEquals(data, Jdk.inflate(setup.container(), Bytes.join(steps)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 6, 10})
    void eachPieceIsPrimedWithWhatCameBefore(int level) {
        byte[] period = Generator.RANDOM.generate(20_000, 1);
        byte[] data = new byte[600 * KIB];
        Arrays.setAll(new int[data.length], i -> data[i] = period[i % period.length]);
        Deflate codec = Deflate.raw().level(level);
        assertTrue(codec.threads(2).compress(data).length < codec.compress(data).length + 1000);
    }

    @Test
    void aDictionaryServesTheFirstPieceAndAFullFlushForgets() throws IOException {
        byte[] noise = Generator.RANDOM.generate(KIB, 1);
        Deflate codec = Deflate.raw().dictionary(PresetDictionary.of(noise)).threads(2);
        assertTrue(codec.compress(noise).length < 30);
        byte[] data = Bytes.join(noise, Bytes.first(MIB, DATA));
        assertArrayEquals(data, codec.decompress(codec.compress(data)));
        var steps = List.of(new Script.Step(noise, Flush.FULL), new Script.Step(noise, Flush.FINISH));
        assertArrayEquals(noise, Jdk.inflate(Container.RAW, new Script(steps).streamed(codec, Cuts.LARGE)[1]));
    }

    @Test
    void noiseStaysWithinTheStatedBound() {
        byte[] noise = Generator.RANDOM.generate(3 * MIB, 1);
        for (Deflate codec : List.of(
                THREADED, THREADED.rsyncable(), Deflate.bgzf(), Deflate.bgzf().rsyncable())) {
            for (int length : new int[] {0, 1, noise.length}) {
                assertTrue(codec.compress(Bytes.first(length, noise)).length <= codec.maxCompressedLength(length));
            }
        }
    }

    @Test
    void anInsertionChangesOnlyTheRsyncableOutputNearIt() {
        byte[] data = Generator.PROSE.generate(2 * MIB, 1);
        byte[] changed =
                Bytes.join(Bytes.first(300_000, data), Bytes.ascii("new"), Bytes.last(data.length - 300_000, data));
        byte[] before = Deflate.raw().rsyncable().compress(data);
        byte[] after = Deflate.raw().rsyncable().compress(changed);
        int shared = before.length - Arrays.mismatch(before, after) - 80_000;
        assertTrue(shared > before.length / 2);
        assertArrayEquals(Bytes.last(shared, before), Bytes.last(shared, after));
    }

    @Test
    void smallInputsStartNoThreads() throws IOException {
        Executor refusing = task -> {
            throw new AssertionError("a task for a small input");
        };
        byte[] data = Bytes.first(60_000, DATA);
        for (Deflate codec : List.of(THREADED, Deflate.bgzf().threads(3))) {
            Deflate guarded = codec.executor(refusing);
            ReadApi.assertAllRead(data, guarded, Bytes.join(Script.of(data).streamed(guarded, Cuts.LARGE)), Cuts.LARGE);
        }
    }

    @Test
    void anExecutorThatNeverGetsRoundToItCausesNoHangAndNoPile() throws IOException {
        AtomicInteger tasks = new AtomicInteger();
        Deflate codec = THREADED.threads(2).executor(task -> tasks.incrementAndGet());
        var sink = new ByteArrayOutputStream() {
            int tasksAtFirstPiece;

            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                tasksAtFirstPiece = size() < 100 ? tasks.get() : tasksAtFirstPiece;
                super.write(bytes, offset, length);
            }
        };
        try (OutputStream out = codec.newOutputStream(sink)) {
            out.write(DATA);
        }
        assertArrayEquals(PACKED, sink.toByteArray());
        assertEquals(9, tasks.get());
        assertEquals(5, sink.tasksAtFirstPiece);
        ReadApi.TRANSFER.assertReads(DATA, codec, PACKED, Cuts.LARGE);
    }

    @Test
    void theExecutorsAndTheSinksFailuresReachTheCaller() throws IOException {
        var rejected = new RejectedExecutionException();
        OutputStream refused = THREADED.executor(task -> {
                    throw rejected;
                })
                .newOutputStream(OutputStream.nullOutputStream());
        assertSame(rejected, assertThrows(RejectedExecutionException.class, () -> refused.write(DATA)));
        assertThrows(IOException.class, refused::close);

        OutputStream out = THREADED.newOutputStream(sinkFor(1000));
        assertSame(diskFull, assertThrows(IOException.class, () -> out.write(DATA)));
        assertEquals(List.of(), workers());

        InputStream in = THREADED.newInputStream(new ByteArrayInputStream(PACKED));
        assertSame(diskFull, assertThrows(IOException.class, () -> in.transferTo(sinkFor(2 * MIB))));
        assertThrows(IOException.class, in::read);

        assertThrows(BufferTooSmallException.class, () -> THREADED.newCompressor()
                .compress(DATA, 0, DATA.length, new byte[99], 0, 99));
    }

    @Test
    void anInterruptFailsAStreamAndLetsAnArrayCallFinish() {
        byte[] blocks = Deflate.bgzf().level(1).compress(DATA);
        Thread.currentThread().interrupt();
        try {
            OutputStream out = THREADED.newOutputStream(OutputStream.nullOutputStream());
            assertThrows(InterruptedIOException.class, () -> out.write(DATA));
            assertThrows(IOException.class, out::close);
            for (byte[] packed : List.of(PACKED, blocks)) {
                InputStream in = THREADED.newInputStream(new ByteArrayInputStream(packed));
                assertThrows(InterruptedIOException.class, () -> in.transferTo(OutputStream.nullOutputStream()));
            }
            assertArrayEquals(PACKED, THREADED.compress(DATA));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void threadsAreDaemonsAndEndWithTheirStream() throws IOException {
        try (OutputStream out = THREADED.newOutputStream(OutputStream.nullOutputStream())) {
            out.write(DATA);
            assertFalse(workers().isEmpty());
            assertTrue(workers().stream().allMatch(Thread::isDaemon));
        }
        try (InputStream in = THREADED.newInputStream(
                new ByteArrayInputStream(Deflate.bgzf().level(1).compress(DATA)))) {
            in.skipNBytes(MIB);
            assertFalse(workers().isEmpty());
        }
    }

    @Test
    void overlappedReadingStillChecksEveryMember() {
        byte[] twice = Bytes.join(PACKED, Deflate.gzip().compress(Bytes.NONE), PACKED);
        ReadApi.TRANSFER.assertReads(Bytes.join(DATA, DATA), THREADED, twice, Cuts.LARGE);
        ReadApi.TRANSFER.assertReads(
                DATA, Deflate.zlib().threads(2), Deflate.zlib().level(1).compress(DATA), Cuts.LARGE);
        var out = new ByteArrayOutputStream();
        InputStream in =
                THREADED.newInputStream(new ByteArrayInputStream(Bytes.flipBit(twice, 8 * (PACKED.length - 6))));
        assertTrue(assertThrows(ZipException.class, () -> in.transferTo(out))
                .getMessage()
                .startsWith("checksum of member 1"));
        assertArrayEquals(DATA, out.toByteArray());
    }

    private OutputStream sinkFor(int capacity) {
        return new OutputStream() {
            private int room = capacity;

            @Override
            public void write(int b) throws IOException {
                if (room-- <= 0) {
                    throw diskFull;
                }
            }
        };
    }
}
