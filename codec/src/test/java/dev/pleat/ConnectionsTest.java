package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.SocketTimeoutException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.Inflater;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a long-lived connection needs: many flushes, idle times, time-outs, and an end that shows a failure. */
class ConnectionsTest implements Inputs {
    private static final byte[] TEXT = Generator.PROSE.generate(1500 * KIB, 1);

    static List<Deflate> formats() {
        return List.of(
                Deflate.raw(),
                Deflate.zlib(),
                Deflate.gzip(),
                Deflate.gzip().threads(2),
                Deflate.bgzf(),
                Deflate.bgzf().threads(2));
    }

    @Property(seed = SEED, tries = 80)
    void trimmingChangesNoByte(@ForAll("setups") Setup setup, @ForAll Generator kind, @ForAll int seed) {
        var random = new Random(seed);
        byte[] data = kind.generate((setup.level() > 9 ? 70 : 160) * KIB, seed);
        byte[] dictionary = random.nextInt(3) == 0 ? Bytes.last(3000, data) : Bytes.NONE;
        Deflate codec = Deflate.raw()
                .level(setup.level())
                .windowBits(setup.windowBits())
                .dictionary(PresetDictionary.of(dictionary));
        PushCompressor busy = codec.newPushCompressor();
        PushCompressor idle = codec.newPushCompressor();
        PushDecompressor reader = codec.newPushDecompressor();
        var oracle = new Inflater(true);
        oracle.setDictionary(dictionary);
        for (int at = 0; at < data.length; ) {
            int end = Math.min(
                    data.length, at + random.nextInt(random.nextInt(30) == 0 ? 40 * KIB : 2 << random.nextInt(12)));
            byte[] message = Arrays.copyOfRange(data, at, end);
            Flush flush = random.nextInt(8) == 0 ? Flush.NONE : Flush.SYNC;
            byte[] packed = Pump.compress(busy, message, flush, Cuts.LARGE);
            assertArrayEquals(packed, Pump.compress(idle, message, flush, Cuts.LARGE));
            var out = new ByteArrayOutputStream();
            Pump.decompress(reader, packed, false, Cuts.LARGE, out);
            oracle.setInput(packed);
            assertArrayEquals(Jdk.drain(oracle), out.toByteArray());
            assertTrue(flush == Flush.NONE || reader.bytesWritten() == end);
            assertTrue(Arrays.equals(out.toByteArray(), 0, out.size(), data, end - out.size(), end));
            if (random.nextInt(4) == 0) {
                idle.trim();
                reader.trim();
            }
            at = end;
        }
    }

    @Test
    void aMessageMayReachBackIntoOneThatEndedWithAFinalBlock() {
        PushDecompressor reader = Deflate.raw().newPushDecompressor();
        var out = new ByteArrayOutputStream();
        // RFC 7692, 7.2.3.4 and 7.2.3.2: "Hello" with a final block, then "Hello" as a match.
        assertEquals(
                PushStatus.FINISHED,
                Pump.decompress(reader, Bytes.hex("f3 48 cd c9 c9 07 00"), false, Cuts.BYTEWISE, out));
        reader.resetKeepingHistory();
        reader.trim();
        Pump.decompress(reader, Bytes.hex("f2 00 11 00 00 00 00 ff ff"), false, Cuts.BYTEWISE, out);
        assertArrayEquals(Bytes.ascii("HelloHello"), out.toByteArray());
        assertEquals(5, reader.bytesWritten());

        assertThrows(
                CorruptDataException.class, () -> Pump.decompress(reader, Bytes.hex("07"), false, Cuts.LARGE, out));
        assertThrows(IllegalStateException.class, reader::resetKeepingHistory);
        assertThrows(IllegalStateException.class, Deflate.zlib().newPushDecompressor()::resetKeepingHistory);
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aReadThatTimedOutCanBeTriedAgain(Deflate codec) throws IOException {
        var random = new Random(1);
        InputStream source =
                new FilterInputStream(new Cuts(20_000, 1).source(codec.level(1).compress(TEXT))) {
                    @Override
                    public int read(byte[] bytes, int offset, int length) throws IOException {
                        if (random.nextInt(4) == 0) {
                            throw new SocketTimeoutException();
                        }
                        return super.read(bytes, offset, length);
                    }
                };
        var out = new ByteArrayOutputStream();
        int timeouts = 0;
        try (InputStream in = codec.newInputStream(source)) {
            for (boolean ended = false; !ended; ) {
                try {
                    in.transferTo(out);
                    ended = true;
                } catch (SocketTimeoutException e) {
                    timeouts++;
                }
            }
        }
        assertTrue(timeouts > 0);
        assertArrayEquals(TEXT, out.toByteArray());
    }

    @Test
    void aTimeOutThatLosesPartOfAGatheredAmountFailsTheStream() {
        byte[] half = Bytes.first(100_000, Deflate.gzip().level(1).compress(TEXT));
        InputStream in = Deflate.gzip().newInputStream(Cuts.LARGE.failingAfter(half, new SocketTimeoutException()));
        assertThrows(SocketTimeoutException.class, in::readAllBytes);
        assertTrue(assertThrows(IOException.class, in::read).getMessage().startsWith("the stream failed earlier"));
    }

    @ParameterizedTest
    @MethodSource("formats")
    void abortedDataIsCutShortWhereverItStops(Deflate codec) throws IOException {
        for (int length : new int[] {0, 100, 0xFF00, TEXT.length}) {
            for (boolean flushes : new boolean[] {false, true}) {
                var closes = new AtomicInteger();
                var sink = new ByteArrayOutputStream() {
                    @Override
                    public void close() {
                        closes.incrementAndGet();
                    }
                };
                try (DeflateOutputStream out = codec.level(1).newOutputStream(sink)) {
                    out.write(TEXT, 0, length);
                    if (flushes) {
                        out.flush();
                    }
                    out.abort();
                    out.abort();
                    out.flush();
                    assertThrows(IOException.class, () -> out.write(1));
                    assertThrows(IOException.class, out::finish);
                }
                assertEquals(1, closes.get());
                assertEquals(List.of(), ThreadsTest.workers());
                assertThrows(
                        EOFException.class, codec.newInputStream(Cuts.LARGE.source(sink.toByteArray()))::readAllBytes);
            }
        }
    }

    @Test
    void withoutSyncFlushOnlyTheSinkIsFlushed() throws IOException {
        var flushes = new AtomicInteger();
        var sink = new ByteArrayOutputStream() {
            @Override
            public void flush() {
                flushes.incrementAndGet();
            }
        };
        try (OutputStream out = Deflate.gzip().syncFlush(false).newOutputStream(sink)) {
            for (int at = 0; at < 8000; at += 80) {
                out.write(TEXT, at, 80);
                out.flush();
            }
            assertEquals(100, flushes.get());
        }
        assertArrayEquals(Deflate.gzip().compress(Bytes.first(8000, TEXT)), sink.toByteArray());
    }
}
