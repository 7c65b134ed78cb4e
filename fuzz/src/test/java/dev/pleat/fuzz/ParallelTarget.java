package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.OutputLimitException;
import dev.pleat.corpus.Generator;
import dev.pleat.internal.ahead.ParallelDecoder;
import dev.pleat.internal.ahead.Sizes;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.PlainDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.Source;
import dev.pleat.internal.framing.StreamDecoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Parallel reading in tiny chunks, against one thread: the same bytes, and the same error at the same offset. The settings
 * are the flags below, the size of a chunk, the threads and chunks, the size of a read, and the limit on output.
 */
final class ParallelTarget implements Target {
    private static final List<Format> FORMATS = List.of(Format.RAW, Format.ZLIB, Format.GZIP, Format.AUTO);
    private static final int RAW = 0;
    private static final int ZLIB = 1;
    private static final int GZIP = 2;
    private static final int SINGLE_MEMBER = 4;
    private static final int IGNORE_TRAILING_DATA = 8;
    private static final int BLOCKWISE = 16;
    private static final int STREAM = 32;
    private static final int LATE_WORKERS = 64;
    private static final int SETTINGS = 5;

    /** The end is the error, or else the count of bytes read and a hash of those that are left. */
    record Outcome(ByteBuffer data, String end, boolean isAccepted, int fromWorkers) {}

    @Override
    public List<byte[]> seeds() throws IOException {
        byte[] text = Generator.PROSE.generate(20_000, 1);
        byte[] flushed = flushed(Deflate.gzip(), text, 1500);
        // Once the window is full of known bytes, a worker goes on with the ordinary decoder.
        byte[] longer = Bytes.join(text, new byte[40_000], Generator.LOGS.generate(9000, 1), new byte[40_000], text);
        byte[] mixed = Bytes.join(Arrays.copyOf(text, 3000), Generator.RANDOM.generate(2500, 1), text);
        var members = new ByteArrayOutputStream();
        for (int at = 0; at < text.length; at += 1000) {
            members.write(Deflate.gzip().level(at / 1000 % 7).compress(Arrays.copyOfRange(text, at, at + 1000)));
            members.write(Deflate.gzip().compress(new byte[at % 3]));
        }
        List<byte[]> seeds = new ArrayList<>();
        addSeeds(seeds, GZIP, members.toByteArray());
        addSeeds(seeds, GZIP, flushed);
        addSeeds(seeds, ZLIB, flushed(Deflate.zlib(), text, 1000));
        addSeeds(seeds, RAW, flushed(Deflate.raw(), longer, 2500));
        addSeeds(seeds, RAW, storedFixedAndDynamic(mixed));
        addSeeds(seeds, RAW, Deflate.raw().compress(Arrays.copyOf(text, 9000))); // One block that outlasts the chunks.
        addSeeds(seeds, GZIP, flushed(Deflate.gzip().level(0), flushed, 1500));
        return seeds;
    }

    @Override
    public List<String> options() {
        return COVERAGE_ONLY;
    }

    @Override
    public boolean test(byte[] input) throws IOException {
        Outcome expected = read(input, false);
        Outcome actual = read(input, true);
        assertEquals(expected.end(), actual.end());
        assertEquals(-1, expected.data().mismatch(actual.data()), "the first byte that differs");
        return expected.isAccepted();
    }

    static Outcome read(byte[] input, boolean isParallel) throws IOException {
        int flags = Bytes.setting(input, 0);
        Settings settings = settings(input);
        int pieceSize = isParallel ? 1 + Bytes.setting(input, 3) * Bytes.setting(input, 3) : Integer.MAX_VALUE;
        InputStream source = Reading.inPieces(Bytes.from(input, SETTINGS), pieceSize);
        var frames = new FrameDecoder(settings);
        var plain = new PlainDecoder(frames, new Source(source));
        int chunkSize = Bytes.setting(input, 1);
        var sizes = new Sizes(0, 64 + 2 * chunkSize * chunkSize, 1 + Bytes.setting(input, 2) / 16 % 6);
        StreamDecoder decoder = isParallel
                ? new ParallelDecoder(settings, (flags & STREAM) != 0, (flags & BLOCKWISE) != 0, sizes, plain)
                : plain;
        var data = new ByteArrayOutputStream();
        int fromWorkers = 0;
        String end;
        try {
            while (!decoder.hasEnded()) {
                decoder.decodeSome();
                fromWorkers += decoder.available() - plain.available();
                data.write(decoder.bytes(), decoder.position(), decoder.available());
                decoder.skip(decoder.available());
            }
            end = frames.bytesRead() + " read, then "
                    + Arrays.hashCode(Bytes.join(decoder.unusedInput(), source.readAllBytes()));
        } catch (CorruptDataException e) {
            end = e.reason() + " at " + e.offset() + ": " + e.getMessage();
        } catch (OutputLimitException e) {
            end = e.toString();
        } finally {
            decoder.stop();
        }
        return new Outcome(ByteBuffer.wrap(data.toByteArray()), end, decoder.hasEnded(), fromWorkers);
    }

    private static Settings settings(byte[] input) {
        int flags = Bytes.setting(input, 0);
        int limit = Bytes.setting(input, 4);
        return new Settings(FORMATS.get(flags % FORMATS.size())).with(draft -> {
            draft.singleMember = (flags & SINGLE_MEMBER) != 0;
            draft.ignoreTrailingData = (flags & IGNORE_TRAILING_DATA) != 0;
            draft.maxOutput = limit == 0 ? Reading.MAX_OUTPUT : limit * limit;
            draft.threads = 2 + Bytes.setting(input, 2) % 16;
            draft.executor = (flags & LATE_WORKERS) == 0 ? Runnable::run : missingEveryThirdTask();
        });
    }

    /** No real threads are used, so that a finding can be repeated. The caller must do without what this never starts. */
    private static Executor missingEveryThirdTask() {
        int[] tasks = {0};
        return task -> {
            if (++tasks[0] % 3 != 0) {
                task.run();
            }
        };
    }

    /** With many threads the chunks overlap, and with two the caller decodes between them. Reads are short. */
    private static void addSeeds(List<byte[]> seeds, int format, byte[] packed) {
        seeds.add(Bytes.join(Bytes.of(format, 50, 0x3F, 8, 0), packed));
        seeds.add(Bytes.join(Bytes.of(format | LATE_WORKERS, 40, 0x20, 5, 0), packed));
        seeds.add(Bytes.join(Bytes.of(format | BLOCKWISE, packed.length > 12_000 ? 200 : 45, 0x2F, 8, 0), packed));
    }

    private static byte[] flushed(Deflate format, byte[] data, int step) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = format.newOutputStream(packed)) {
            for (int at = 0; at < data.length; at += step) {
                out.write(data, at, Math.min(step, data.length - at));
                out.flush();
            }
        }
        return packed.toByteArray();
    }

    /** zlib stores a piece of noise, and gives a very short piece the fixed codes. */
    private static byte[] storedFixedAndDynamic(byte[] data) throws IOException {
        var packed = new ByteArrayOutputStream();
        var deflater = new Deflater(Deflater.DEFAULT_COMPRESSION, true);
        try (var out = new DeflaterOutputStream(packed, deflater, true)) {
            for (int at = 0, step = 20; at < data.length; at += step, step = step == 20 ? 1200 : 20) {
                out.write(data, at, Math.min(step, data.length - at));
                out.flush();
            }
        }
        deflater.end();
        return packed.toByteArray();
    }
}
