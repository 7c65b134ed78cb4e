package dev.pleat.zip;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The streams get the same calls as the JDK's. Where a subclass shows the protected fields, they are its {@code get}. */
class StreamTwinsTest {
    @Property(tries = 100, seed = "1")
    void gzipInputAgrees(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] data = Twins.data(random, 100_000);
        byte[] packed = Deflate.gzip().level(random.nextInt(10)).compress(data);
        int size = Twins.size(random);
        class Ours extends GZIPInputStream implements Supplier<List<Object>> {
            Ours() throws IOException {
                super(new ByteArrayInputStream(packed), size);
            }

            @Override
            public List<Object> get() {
                return List.of(ByteBuffer.wrap(buf), len, eos, crc.getValue(), inf.finished());
            }

            long sum() {
                return crc.getValue();
            }
        }
        class Theirs extends java.util.zip.GZIPInputStream implements Supplier<List<Object>> {
            private long sum;

            Theirs() throws IOException {
                super(new ByteArrayInputStream(packed), size);
            }

            /** Some JDKs clear the sum as they look for another member. */
            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                int count = super.read(bytes, offset, length);
                sum = count > 0 ? crc.getValue() : sum;
                return count;
            }

            @Override
            public List<Object> get() {
                return List.of(ByteBuffer.wrap(buf), len, eos, sum, inf.finished());
            }
        }
        Ours ours = new Ours();
        readAlike(ours, new Theirs(), random);
        var crc = new CRC32();
        crc.update(data);
        assertEquals(crc.getValue(), ours.sum());
    }

    @Property(tries = 100, seed = "2")
    void inflaterInputAgrees(@ForAll long seed, @ForAll boolean raw) throws IOException {
        Random random = new Random(seed);
        byte[] whole = (raw ? Deflate.raw() : Deflate.zlib()).compress(Twins.data(random, 100_000));
        byte[] packed = Arrays.copyOf(whole, whole.length + random.nextInt(2) * 30);
        int size = Twins.size(random);
        class Ours extends InflaterInputStream implements Supplier<List<Object>> {
            Ours() {
                super(new ByteArrayInputStream(packed), new Inflater(raw), size);
            }

            @Override
            public List<Object> get() {
                return List.of(
                        ByteBuffer.wrap(buf), len, inf.getBytesWritten(), inf.finished() ? inf.getRemaining() : -1);
            }
        }
        class Theirs extends java.util.zip.InflaterInputStream implements Supplier<List<Object>> {
            Theirs() {
                super(new ByteArrayInputStream(packed), new java.util.zip.Inflater(raw), size);
            }

            @Override
            public List<Object> get() {
                return List.of(
                        ByteBuffer.wrap(buf), len, inf.getBytesWritten(), inf.finished() ? inf.getRemaining() : -1);
            }
        }
        readAlike(new Ours(), new Theirs(), random);
    }

    @Property(tries = 20, seed = "3")
    void deflaterInputAgrees(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] data = Twins.data(random, 400_000);
        byte[] packed = new DeflaterInputStream(new ByteArrayInputStream(data)).readAllBytes();
        assertArrayEquals(data, new java.util.zip.InflaterInputStream(new ByteArrayInputStream(packed)).readAllBytes());
        // zlib's bytes differ, so the JDK's stream gets our deflater.
        int size = Twins.size(random);
        readAlike(
                new DeflaterInputStream(new ByteArrayInputStream(data), new Deflater(1), size),
                new java.util.zip.DeflaterInputStream(new ByteArrayInputStream(data), new PleatDeflater(1), size),
                random);
    }

    @Property(tries = 100, seed = "4")
    void inflaterOutputAgrees(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] whole = Deflate.zlib().compress(Twins.data(random, 100_000));
        byte[] packed = Arrays.copyOf(whole, Math.max(0, whole.length + 9 * (random.nextInt(3) - 1)));
        var ours = new ByteArrayOutputStream();
        var theirs = new ByteArrayOutputStream();
        Twins twins = new Twins(
                new InflaterOutputStream(ours, new Inflater(), Twins.size(random)),
                new java.util.zip.InflaterOutputStream(theirs));
        for (int at = 0, length; at < packed.length; at += length) {
            length = Math.min(Twins.size(random), packed.length - at);
            if (length == 1) {
                twins.both("write", (int) packed[at]);
            } else {
                twins.both("write", packed, at, length);
            }
            assertEquals(theirs.size(), ours.size());
        }
        assertEquals(IndexOutOfBoundsException.class, twins.both("write", new byte[1], 1, 1));
        twins.agreeOn("flush", "finish", "close", "close", "flush", "finish");
        assertEquals(IOException.class, twins.both("write", 1));
        assertArrayEquals(theirs.toByteArray(), ours.toByteArray());
    }

    @Test
    void inflaterOutputGoesOnOnceItHasTheDictionary() throws IOException {
        byte[] text = "some words and some more words".getBytes(UTF_8);
        byte[] packed = Deflate.zlib().dictionary(PresetDictionary.of(text)).compress(text);
        var sink = new ByteArrayOutputStream();
        Inflater inflater = new Inflater();
        OutputStream out = new InflaterOutputStream(sink, inflater);
        assertEquals(
                "ZLIB dictionary missing",
                assertThrows(ZipException.class, () -> out.write(packed, 0, 8)).getMessage());
        inflater.setDictionary(text);
        out.write(packed, 8, packed.length - 8);
        assertArrayEquals(text, sink.toByteArray());
        assertThrows(ZipException.class, () -> new InflaterOutputStream(sink).write(text));
    }

    @Property(tries = 20, seed = "5")
    void gzipOutputAgrees(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int size = Twins.size(random);
        var ourSink = new ByteArrayOutputStream();
        var theirSink = new ByteArrayOutputStream();
        class Ours extends GZIPOutputStream implements Supplier<List<Object>> {
            Ours() throws IOException {
                super(ourSink, size);
            }

            @Override
            public List<Object> get() {
                return List.of(buf.length, crc.getValue(), def.getBytesRead(), def.needsInput(), def.finished());
            }
        }
        class Theirs extends java.util.zip.GZIPOutputStream implements Supplier<List<Object>> {
            Theirs() throws IOException {
                super(theirSink, size);
            }

            @Override
            public List<Object> get() {
                return List.of(buf.length, crc.getValue(), def.getBytesRead(), def.needsInput(), def.finished());
            }
        }
        Twins twins = new Twins(new Ours(), new Theirs());
        assertArrayEquals(theirSink.toByteArray(), ourSink.toByteArray());
        for (int i = 0; i < 3; i++) {
            twins.both("write", Twins.data(random, 100_000));
            twins.both("write", i);
            twins.agreeOn("get", "flush");
        }
        twins.agreeOn("finish", "get", "close", "close");
        assertEquals(trailer(theirSink), trailer(ourSink));
    }

    private static ByteBuffer trailer(ByteArrayOutputStream sink) {
        return ByteBuffer.wrap(sink.toByteArray(), sink.size() - 8, 8);
    }

    private static void readAlike(InputStream ours, InputStream theirs, Random random) throws IOException {
        Twins twins = new Twins(ours, theirs);
        String[] state = ours instanceof Supplier ? new String[] {"get", "available"} : new String[] {"available"};
        twins.agreeOn("markSupported", "reset");
        assertEquals(IllegalArgumentException.class, twins.both("skip", -1L));
        for (int ends = 0; ends < 2; ) {
            twins.agreeOn(state);
            int length = Twins.size(random) - 1;
            switch (random.nextInt(3)) {
                case 0 -> twins.both("skip", (long) length);
                case 1 -> ends += twins.both("read").equals(-1) ? 1 : 0;
                default -> assertArrayEquals(theirs.readNBytes(length), ours.readNBytes(length));
            }
        }
        twins.agreeOn(state);
        twins.agreeOn("close", "close", "read", "available");
        assertEquals(IOException.class, twins.both("skip", 1L));
        if (ours instanceof Supplier) {
            twins.both("get");
        }
    }
}
