package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import dev.pleat.internal.ahead.ParallelDecoder;
import dev.pleat.internal.ahead.Sizes;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.PlainDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.Source;
import dev.pleat.internal.framing.StreamDecoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Several threads read exactly what one reads. The chunks are tiny here, so that every seam is crossed. */
class ParallelReadingTest implements Inputs {
    /** A worker that is always ahead, so that every guess is made and none depends on timing. */
    private static final Executor AT_ONCE = Runnable::run;

    private static final byte[] TEXT = Generator.PROSE.generate(3 * MIB, 1);

    enum Shape {
        FLUSHED,
        MEMBERS,
        STORED_AND_FIXED,
        GZIP_INSIDE,
        ONE_BLOCK
    }

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Outcome(byte[] bytes, String end, int fromWorkers) {}

    @Property(seed = SEED, tries = 150)
    void anyDataAndAnyDamageGiveWhatOneThreadGives(
            @ForAll Shape shape, @ForAll Generator kind, @ForAll Container container, @ForAll long seed)
            throws IOException {
        var random = new Random(seed);
        byte[] packed = pack(shape, container, kind.generate(random.nextInt(200 * KIB), seed), random);
        byte[] input =
                switch (random.nextInt(5)) {
                    case 0 -> Bytes.flipBit(packed, random.nextInt(8 * packed.length));
                    case 1 -> Bytes.first(random.nextInt(packed.length), packed);
                    case 2 -> Bytes.join(packed, random.nextBoolean() ? new byte[9000] : Bytes.first(9000, TEXT));
                    default -> packed;
                };
        long limit = random.nextInt(4) == 0 ? random.nextInt(100 * KIB) : Long.MAX_VALUE;
        Executor executor = random.nextInt(3) == 0 ? null : AT_ONCE;
        Settings settings = new Settings(Format.AUTO).with(draft -> {
            draft.maxOutput = limit;
            draft.threads = 2 + random.nextInt(20);
            draft.executor = executor;
        });
        var sizes = new Sizes(random.nextInt(2000), 2000 << random.nextInt(7), 1 + random.nextInt(6));
        Outcome expected = read(settings, null, Cuts.LARGE.source(input));
        Outcome actual = read(settings, sizes, new Cuts(1 + random.nextInt(9000), 1).source(input));
        assertEquals(expected.end(), actual.end());
        assertArrayEquals(expected.bytes(), actual.bytes());
    }

    @ParameterizedTest
    @EnumSource(names = {"FLUSHED", "MEMBERS", "STORED_AND_FIXED"})
    void workersDecodeMostOfTheData(Shape shape) throws IOException {
        byte[] data = Bytes.first(MIB, TEXT);
        byte[] packed = pack(shape, Container.GZIP, data, new Random(1));
        Settings settings = new Settings(Format.GZIP).with(draft -> {
            draft.threads = 16;
            draft.executor = AT_ONCE;
        });
        Outcome outcome = read(settings, new Sizes(0, 64 * KIB, 4), Cuts.LARGE.source(packed));
        assertArrayEquals(data, outcome.bytes());
        assertTrue(outcome.fromWorkers() > data.length / 2, () -> outcome.fromWorkers() + " bytes");
    }

    @Test
    void manyWorkersKeepTheirShareWhenTheRatioLeaps() throws IOException {
        byte[] data = Bytes.join(Bytes.first(MIB, TEXT), Generator.LOGS.generate(24 * MIB, 1));
        byte[] packed = Deflate.gzip().level(4).compress(data);
        Settings settings = new Settings(Format.GZIP).with(draft -> {
            draft.threads = 8;
            draft.executor = AT_ONCE;
        });
        Outcome outcome = read(settings, new Sizes(64 * KIB, 2 * MIB, 15), new ByteArrayInputStream(packed));
        assertArrayEquals(data, outcome.bytes());
        assertTrue(outcome.fromWorkers() > 0.9 * data.length, () -> outcome.fromWorkers() + " bytes");
    }

    @Test
    void noWorkerStartsBeforeADynamicBlock() {
        AtomicInteger tasks = new AtomicInteger();
        Deflate codec = Deflate.gzip().threads(2).executor(task -> {
            tasks.incrementAndGet();
            task.run();
        });
        byte[] stored = Jdk.deflate(Container.GZIP, 0, Deflater.DEFAULT_STRATEGY, Script.of(TEXT));
        assertArrayEquals(TEXT, codec.decompress(stored));
        assertEquals(0, tasks.get());
        byte[] dynamic = Deflate.gzip().level(1).compress(TEXT);
        assertArrayEquals(Bytes.join(TEXT, TEXT), codec.decompress(Bytes.join(stored, dynamic)));
        assertTrue(tasks.get() > 0);
    }

    @Test
    void aGuessThatReachesBeforeItsMemberIsNotUsed() throws IOException {
        byte[] tail = Bytes.first(30_000, TEXT);
        var deflater = new Deflater(6, true);
        deflater.setDictionary(tail);
        deflater.setInput(Bytes.join(Bytes.last(9000, TEXT), tail, Bytes.last(50_000, TEXT)));
        deflater.finish();
        byte[] needsDictionary = new byte[100_000];
        needsDictionary = Bytes.first(deflater.deflate(needsDictionary), needsDictionary);
        byte[] packed =
                Bytes.join(new BlockBuilder().stored(false, new byte[5000]).bytes(), needsDictionary);
        Settings settings = new Settings(Format.RAW).with(draft -> {
            draft.threads = 2;
            draft.executor = AT_ONCE;
        });
        Outcome expected = read(settings, null, Cuts.LARGE.source(packed));
        assertTrue(expected.end().contains("a match reaches back"), expected.end());
        for (int output = 64 * KIB; output <= 512 * KIB; output *= 2) {
            Outcome actual = read(settings, new Sizes(0, output, 2), new ByteArrayInputStream(packed));
            assertEquals(expected.end(), actual.end());
        }
    }

    @ParameterizedTest
    @EnumSource
    void everyApiUsesTheThreadsOnLargeData(Container container) {
        byte[] packed = Jdk.deflate(container, 1, Deflater.DEFAULT_STRATEGY, Script.of(TEXT));
        for (ReadApi api : List.of(ReadApi.ARRAY, ReadApi.RANGE, ReadApi.DIRECT_BUFFER, ReadApi.STREAM)) {
            AtomicInteger tasks = new AtomicInteger();
            Deflate codec = container.codec().threads(3).executor(task -> {
                tasks.incrementAndGet();
                task.run();
            });
            api.assertReads(TEXT, codec, packed, new Cuts(100 * MIB, 1));
            assertTrue(tasks.get() > 0, api.name());
        }
        Deflate codec = container.codec().threads(2);
        byte[] small = new byte[TEXT.length - 1];
        assertThrows(BufferTooSmallException.class, () -> codec.newDecompressor()
                .decompress(packed, 0, packed.length, small, 0, small.length));
        assertThrows(
                OutputLimitException.class, () -> codec.maxOutput(small.length).decompress(packed));
        byte[] followed = Bytes.join(packed, Bytes.ascii("more"));
        assertEquals(
                assertThrows(CorruptDataException.class, () -> container.codec().decompress(followed))
                        .getMessage(),
                assertThrows(CorruptDataException.class, () -> codec.decompress(followed))
                        .getMessage());
        assertEquals(List.of(), ThreadsTest.workers());
    }

    @Test
    void aSenderThatHasPausedIsNotWaitedFor() throws IOException {
        var flushed = new Script(List.of(new Script.Step(TEXT, Flush.SYNC)));
        byte[] gzip = flushed.streamed(Deflate.gzip().level(1), Cuts.LARGE)[0];
        try (InputStream in = Deflate.gzip().threads(2).newInputStream(Cuts.LARGE.openConnection(gzip))) {
            assertArrayEquals(TEXT, in.readNBytes(TEXT.length));
        }
        byte[] zlib = Deflate.zlib().level(1).compress(TEXT);
        try (InputStream in = Deflate.zlib().threads(2).newInputStream(Cuts.LARGE.openConnection(zlib))) {
            assertArrayEquals(TEXT, in.readAllBytes());
        }
    }

    @Test
    void theBytesBeforeASourcesFailureAreDelivered() {
        var failure = new IOException("connection reset");
        for (Deflate codec : List.of(Deflate.gzip(), Deflate.bgzf())) {
            byte[] sent = Bytes.first(MIB, codec.level(1).compress(TEXT));
            List<byte[]> delivered = Stream.of(1, 3)
                    .map(threads -> {
                        var out = new ByteArrayOutputStream();
                        InputStream in = codec.threads(threads).newInputStream(Cuts.LARGE.failingAfter(sent, failure));
                        assertSame(failure, assertThrows(IOException.class, () -> in.transferTo(out)));
                        return out.toByteArray();
                    })
                    .toList();
            assertTrue(delivered.get(0).length > MIB);
            assertArrayEquals(delivered.get(0), delivered.get(1));
        }
        assertEquals(List.of(), ThreadsTest.workers());
    }

    @Test
    void anIndexIsTheSameAndServesEveryNumberOfThreads() throws IOException {
        byte[] data = Bytes.join(TEXT, new byte[5 * MIB], TEXT);
        byte[] file = Jdk.deflate(Container.GZIP, 1, Deflater.DEFAULT_STRATEGY, Script.of(data));
        byte[] index = Indexes.index(GzipIndex.CHECKPOINTS, file, 1);
        assertArrayEquals(index, Indexes.index(GzipIndex.CHECKPOINTS, file, 3));
        assertStreams(data, Indexes.open(file, index));
        byte[] blocks = Deflate.bgzf().level(1).compress(TEXT);
        assertStreams(TEXT, Indexes.open(blocks, Indexes.index(GzipIndex.BLOCKS, blocks)));

        var good = new ByteArrayOutputStream();
        try (InputStream in = Indexes.open(Bytes.flipBit(file, 8 * MIB), index).newInputStream(0, 3)) {
            assertTrue(assertThrows(ZipException.class, () -> in.transferTo(good))
                    .getMessage()
                    .contains("stale"));
        }
        assertTrue(good.size() >= MIB);
        assertArrayEquals(Bytes.first(good.size(), data), good.toByteArray());
    }

    private static void assertStreams(byte[] data, SeekableGzip file) throws IOException {
        for (int from : new int[] {0, 1_500_000, data.length}) {
            try (InputStream in = file.newInputStream(from, from == 0 ? 3 : 1 + from % 7)) {
                assertArrayEquals(Bytes.last(data.length - from, data), in.readAllBytes());
            }
        }
        assertEquals(0, file.firstPositionFrom(0));
        long second = file.firstPositionFrom(1);
        assertTrue(second > 0 && second < file.firstPositionFrom(800 * KIB));
        assertEquals(data.length, file.firstPositionFrom(Long.MAX_VALUE));
    }

    /** Reads on one thread if there are no sizes. The end is the error, or the counts and the unused input. */
    private static Outcome read(Settings settings, Sizes sizes, InputStream input) throws IOException {
        var frames = new FrameDecoder(settings);
        var plain = new PlainDecoder(frames, new Source(input));
        StreamDecoder decoder = sizes == null ? plain : new ParallelDecoder(settings, false, false, sizes, plain);
        var out = new ByteArrayOutputStream();
        int fromWorkers = 0;
        try {
            while (!decoder.hasEnded()) {
                decoder.decodeSome();
                fromWorkers += decoder.available() - plain.available();
                out.write(decoder.bytes(), decoder.position(), decoder.available());
                decoder.skip(decoder.available());
            }
            int rest = Arrays.hashCode(Bytes.join(decoder.unusedInput(), input.readAllBytes()));
            return new Outcome(out.toByteArray(), frames.bytesRead() + " read, then " + rest, fromWorkers);
        } catch (CorruptDataException | OutputLimitException e) {
            return new Outcome(out.toByteArray(), e.toString(), fromWorkers);
        } finally {
            decoder.stop();
        }
    }

    private static byte[] pack(Shape shape, Container container, byte[] data, Random random) {
        List<Script.Step> steps = new ArrayList<>();
        int longest = shape == Shape.STORED_AND_FIXED ? 600 : 200 << random.nextInt(8);
        for (int at = 0; at < data.length; ) {
            int end = Math.min(data.length, at + 1 + random.nextInt(longest));
            boolean isNoise = shape == Shape.STORED_AND_FIXED && random.nextInt(9) == 0;
            steps.add(new Script.Step(Arrays.copyOfRange(data, at, end), isNoise ? Flush.FULL : Flush.SYNC));
            at = end;
        }
        steps.add(new Script.Step(Bytes.NONE, Flush.FINISH));
        return switch (shape) {
            case FLUSHED, STORED_AND_FIXED -> Jdk.deflate(container, 6, Deflater.DEFAULT_STRATEGY, new Script(steps));
            case MEMBERS ->
                Bytes.join(steps.stream()
                        .map(step -> Jdk.deflate(Container.GZIP, step.bytes()))
                        .toArray(byte[][]::new));
            case GZIP_INSIDE ->
                Jdk.deflate(
                        container,
                        0,
                        Deflater.DEFAULT_STRATEGY,
                        Script.of(pack(Shape.FLUSHED, Container.GZIP, data, random)));
            case ONE_BLOCK -> {
                BlockBuilder block = new BlockBuilder().fixed(true);
                for (int i = 0; i < Math.min(data.length, 30_000); i++) {
                    block.symbol(data[i] & 0xFF);
                }
                yield block.end().bytes();
            }
        };
    }
}
