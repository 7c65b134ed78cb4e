package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jcraft.jzlib.JZlib;
import dev.pleat.Deflate;
import dev.pleat.DeflateOutputStream;
import dev.pleat.Flush;
import dev.pleat.PresetDictionary;
import dev.pleat.PushCompressor;
import dev.pleat.fuzz.WritePlan.Step;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Writes a {@link WritePlan} twice: through a stream, in its pieces, and through another API, in one piece for each flush.
 * Other data uses the pool in between, and the bytes must be the same. Two outside readers then check them.
 */
final class DeflateTarget implements Target {
    private final Inflater zlib = new Inflater(true);

    /** How much was written, and how much came out, when a flush or the end was done. */
    private record Mark(Flush flush, int written, int packed) {}

    @Override
    public List<byte[]> seeds() {
        return WritePlan.seeds();
    }

    @Override
    public List<String> options() {
        return Stream.concat(COVERAGE_ONLY.stream(), Stream.of("-max_len=" + WritePlan.MAX_INPUT))
                .toList();
    }

    @Override
    public boolean test(byte[] input) throws IOException, DataFormatException {
        WritePlan plan = WritePlan.of(input);
        Deflate format = Deflate.raw()
                .level(plan.level())
                .windowBits(plan.windowBits())
                .dictionary(PresetDictionary.of(plan.dictionary()));
        List<Mark> marks = new ArrayList<>();
        byte[] packed = writeInPieces(format, plan, marks);
        dirtyThePool(plan);
        assertArrayEquals(packed, writeWhole(format, plan.data(), marks), "the second time");
        checkFlushes(plan, packed, marks);
        assertArrayEquals(plan.data(), readInWindow(plan.windowBits(), plan.dictionary(), packed, plan.data().length));
        return true;
    }

    private static byte[] writeInPieces(Deflate format, WritePlan plan, List<Mark> marks) throws IOException {
        var sink = new ByteArrayOutputStream();
        int written = 0;
        try (DeflateOutputStream out = format.newOutputStream(sink)) {
            for (Step step : plan.steps()) {
                out.write(plan.data(), written, step.length());
                written += step.length();
                switch (step.flush()) {
                    case SYNC -> out.flush();
                    case FULL -> out.fullFlush();
                    case FINISH -> out.finish();
                    case NONE -> {}
                }
                if (step.flush() != Flush.NONE) {
                    marks.add(new Mark(step.flush(), written, sink.size()));
                }
                if (step.trims()) {
                    out.trim();
                }
            }
        }
        return sink.toByteArray();
    }

    /** The same data from another offset fills the tables with entries that have the right keys and the wrong positions. */
    private static void dirtyThePool(WritePlan plan) {
        byte[] data = plan.data();
        int from = data.length / 3;
        Deflate.raw().level(plan.neighbourLevel()).compress(Arrays.copyOfRange(data, from, from + data.length / 2));
    }

    private static byte[] writeWhole(Deflate format, byte[] data, List<Mark> marks) {
        if (marks.size() == 1) {
            byte[] packed = format.compress(data);
            assertTrue(packed.length <= format.maxCompressedLength(data.length));
            return packed;
        }
        PushCompressor compressor = format.newPushCompressor();
        ByteBuffer src = ByteBuffer.wrap(data);
        ByteBuffer dst = ByteBuffer.allocate(marks.get(marks.size() - 1).packed() + 1);
        for (Mark mark : marks) {
            compressor.compress(src.limit(mark.written()), dst, mark.flush());
        }
        return Arrays.copyOf(dst.array(), dst.position());
    }

    /** At each flush zlib must have all data so far. After a full flush it goes on with no history. */
    private void checkFlushes(WritePlan plan, byte[] packed, List<Mark> marks) throws DataFormatException {
        zlib.reset();
        zlib.setDictionary(plan.dictionary());
        byte[] back = new byte[plan.data().length + 1];
        int given = 0;
        int read = 0;
        for (Mark mark : marks) {
            zlib.setInput(packed, given, mark.packed() - given);
            given = mark.packed();
            read += zlib.inflate(back, read, back.length - read);
            assertEquals(mark.written(), read);
            assertEquals(mark.flush() == Flush.FINISH, zlib.finished());
            assertEquals(0, zlib.getRemaining());
            if (mark.flush() == Flush.FULL) {
                zlib.reset();
            }
        }
        assertEquals(packed.length, given);
        assertArrayEquals(plan.data(), Arrays.copyOf(back, read));
    }

    /**
     * The JDK's reader always allows 32 KiB. JZlib decodes in a ring of the window's size, so a match from further back gives
     * wrong bytes. It would keep one byte too few of a dictionary, which therefore goes first as a stored block.
     */
    static byte[] readInWindow(int windowBits, byte[] dictionary, byte[] packed, int length) throws IOException {
        int size = dictionary.length;
        var ring = new com.jcraft.jzlib.Inflater(windowBits, true);
        // JZlib may look one byte past the end of raw data.
        ring.setInput(Bytes.join(Bytes.of(0, size, size >> 8, ~size, ~size >> 8), dictionary, packed, new byte[1]));
        byte[] back = new byte[size + length + 1];
        ring.setOutput(back);
        assertEquals(JZlib.Z_STREAM_END, ring.inflate(JZlib.Z_NO_FLUSH));
        return Arrays.copyOfRange(back, size, (int) ring.getTotalOut());
    }
}
