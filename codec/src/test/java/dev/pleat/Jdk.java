package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;

/** The oracle: zlib, by way of {@code java.util.zip}. */
final class Jdk {
    private static final int BUFFER_SIZE = 16 * 1024;

    /** What zlib made of some input: whether it is a whole stream, the bytes that it gave, and the input it took. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Verdict(boolean accepted, byte[] bytes, int inputUsed) {}

    private Jdk() {}

    static byte[] deflate(Container container, byte[] data) {
        return deflate(container, 6, Deflater.DEFAULT_STRATEGY, Script.of(data));
    }

    static byte[] deflate(Container container, int level, int strategy, Script script) {
        var deflater = new Deflater(level, true);
        var body = new ByteArrayOutputStream();
        byte[] buffer = new byte[BUFFER_SIZE];
        deflater.setStrategy(strategy);
        deflater.deflate(buffer); // The first call after a change of strategy only applies it.
        for (Script.Step step : script.steps()) {
            deflater.setInput(step.bytes());
            if (step.flush() == Flush.FINISH) {
                deflater.finish();
            }
            int mode =
                    switch (step.flush()) {
                        case NONE, FINISH -> Deflater.NO_FLUSH;
                        case SYNC -> Deflater.SYNC_FLUSH;
                        case FULL -> Deflater.FULL_FLUSH;
                    };
            int count;
            do {
                count = deflater.deflate(buffer, 0, buffer.length, mode);
                body.write(buffer, 0, count);
            } while (step.flush() == Flush.FINISH ? !deflater.finished() : count > 0 || !deflater.needsInput());
        }
        deflater.end();
        return Bytes.join(container.header(), body.toByteArray(), container.trailer(script.data()));
    }

    /** Decodes input that must be exactly one valid stream. */
    static byte[] inflate(Container container, byte[] packed) {
        Verdict verdict = judge(container, packed);
        assertTrue(verdict.accepted(), "zlib accepts the stream");
        assertEquals(packed.length, verdict.inputUsed(), "where the stream ends");
        return verdict.bytes();
    }

    static byte[] gunzip(byte[] packed) throws IOException {
        try (var in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        }
    }

    /** An {@code Inflater} knows no gzip, so there the header is skipped and the trailer is compared here. */
    static Verdict judge(Container container, byte[] packed) {
        boolean gzip = container == Container.GZIP;
        int start = gzip ? Math.min(container.headerLength, packed.length) : 0;
        var inflater = new Inflater(container != Container.ZLIB);
        inflater.setInput(packed, start, packed.length - start);
        byte[] bytes = drain(inflater);
        boolean finished = inflater.finished();
        int end = packed.length - inflater.getRemaining();
        inflater.end();
        byte[] trailer = gzip ? container.trailer(bytes) : Bytes.NONE;
        byte[] found = Arrays.copyOfRange(packed, end, Math.min(end + trailer.length, packed.length));
        return new Verdict(finished && Arrays.equals(trailer, found), bytes, end + trailer.length);
    }

    /** Returns all that the inflater gives before it ends, starves or fails. */
    static byte[] drain(Inflater inflater) {
        var out = new ByteArrayOutputStream();
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER_SIZE);
        try {
            while (inflater.inflate(buffer.clear()) > 0) {
                out.write(buffer.array(), 0, buffer.position());
            }
        } catch (DataFormatException e) {
            out.write(buffer.array(), 0, buffer.position());
        }
        return out.toByteArray();
    }
}
