package dev.pleat.zip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.Deflate;
import dev.pleat.GzipHeader;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StreamsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Deflater",
                "Inflater",
                "DeflaterOutputStream",
                "InflaterInputStream",
                "DeflaterInputStream",
                "InflaterOutputStream",
                "GZIPInputStream",
                "GZIPOutputStream"
            })
    void hasEveryMemberOfTheJdksClass(String name) throws ClassNotFoundException {
        Set<String> missing = members(Class.forName("java.util.zip." + name));
        missing.removeAll(members(Class.forName("dev.pleat.zip." + name)));
        assertEquals(Set.of(), missing);
    }

    @Property(tries = 100, seed = "1")
    void theJdkReadsWhatIsWrittenAndFlushed(@ForAll long seed, @ForAll boolean gzip) throws IOException {
        Random random = new Random(seed);
        var sink = new ByteArrayOutputStream();
        var plain = new ByteArrayOutputStream();
        int size = Twins.size(random);
        DeflaterOutputStream out = gzip
                ? new GZIPOutputStream(sink, size, true)
                : new DeflaterOutputStream(sink, new Deflater(1), size, true);
        for (int i = 0; i < 3; i++) {
            byte[] piece = Twins.data(random, 300_000);
            for (OutputStream each : List.of(out, plain)) {
                each.write(piece);
                each.write(i);
                each.flush();
            }
            assertArrayEquals(
                    plain.toByteArray(), jdkStream(sink.toByteArray(), gzip).readNBytes(plain.size()));
        }
        out.finish();
        out.close();
        out.close();
        assertArrayEquals(
                plain.toByteArray(), jdkStream(sink.toByteArray(), gzip).readAllBytes());
        assertThrows(IOException.class, () -> out.write(1));
    }

    @Property(tries = 600, seed = "2")
    void readingEndsAsTheJdksDoes(@ForAll long seed, @ForAll boolean gzip) throws IOException {
        Random random = new Random(seed);
        var file = new ByteArrayOutputStream();
        GzipHeader full = GzipHeader.empty()
                .withName("a")
                .withComment("bc")
                .withExtra(new byte[5])
                .withHeaderCrc(true);
        for (int members = random.nextInt(3); members >= 0; members--) {
            Deflate format =
                    gzip ? Deflate.gzip().header(random.nextBoolean() ? full : GzipHeader.empty()) : Deflate.zlib();
            file.write(format.compress(Twins.data(random, 50_000)));
        }
        file.write(new byte[random.nextInt(2) * 40]);
        int fault = random.nextInt(3);
        byte[] bytes = Arrays.copyOf(file.toByteArray(), fault == 0 ? random.nextInt(file.size()) : file.size());
        if (fault == 1) {
            bytes[random.nextInt(bytes.length)] ^= 4;
        }
        int size = Twins.size(random);
        InputStream source = new ByteArrayInputStream(bytes);
        assertEquals(
                outcome(() -> jdkStream(bytes, gzip)),
                outcome(() -> gzip
                        ? new GZIPInputStream(source, size)
                        : new InflaterInputStream(source, new Inflater(), size)));
    }

    @Test
    void theSmallMethodsAgree() throws IOException {
        byte[] packed = Deflate.gzip().compress(Generator.PROSE.generate(1000, 1));
        Twins twins = new Twins(new GZIPInputStream(new ByteArrayInputStream(packed)), jdkStream(packed, true));
        twins.agreeOn("available", "read", "markSupported", "reset");
        assertEquals(IllegalArgumentException.class, twins.both("skip", -1L));
        assertEquals(0, twins.both("read", new byte[0]));
        assertEquals(999L, twins.both("skip", 5000L));
        twins.agreeOn("read", "available", "close", "close", "read", "available");
    }

    @Test
    void aMemberThatComesLateIsNotLost() throws IOException {
        byte[] member = Deflate.gzip().compress(new byte[] {7});
        var late = new SequenceInputStream(new ByteArrayInputStream(member), new ByteArrayInputStream(member));
        assertArrayEquals(new byte[] {7, 7}, new GZIPInputStream(late).readAllBytes());
    }

    private static InputStream jdkStream(byte[] bytes, boolean gzip) throws IOException {
        // JDK 17 looks for another member only if bytes are said to be available.
        InputStream source = new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int available() {
                return 1;
            }
        };
        return gzip ? new java.util.zip.GZIPInputStream(source) : new java.util.zip.InflaterInputStream(source);
    }

    private static Object outcome(Callable<InputStream> stream) {
        try (InputStream in = stream.call()) {
            return ByteBuffer.wrap(in.readAllBytes());
        } catch (Exception e) {
            return e.getClass();
        }
    }

    private static Set<String> members(Class<?> type) {
        Set<String> found = new TreeSet<>();
        for (Member[] kind : List.<Member[]>of(
                type.getDeclaredConstructors(),
                type.getDeclaredMethods(),
                type.getDeclaredFields(),
                type.getMethods())) {
            for (Member member : kind) {
                if ((member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0) {
                    found.add(member.toString().replaceAll("synchronized |[\\w.]+\\.", ""));
                }
            }
        }
        return found;
    }
}
