package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The output depends on the input, the settings and the flush points, and on nothing else. */
class SameBytesTest implements Inputs {
    @Property(seed = SEED, tries = 120)
    void everyApiWritesTheSameBytesHoweverTheInputIsCut(
            @ForAll("samples") Sample sample, @ForAll("setups") Setup setup, @ForAll("cuts") Cuts cuts)
            throws IOException {
        assertApisAgree(setup.codec(), sample.bytes(), cuts);
    }

    @ParameterizedTest
    @ValueSource(ints = {32, 64, 256, 512, 768})
    void apisAgreeWhenTheInputEndsAtABufferEdge(int kib) throws IOException {
        for (int offset = -1; offset <= 1; offset++) {
            byte[] data = Generator.MIXED.generate(kib * KIB + offset, kib);
            for (int level : new int[] {0, 1, 6}) {
                assertApisAgree(Deflate.zlib().level(level), data, Cuts.LARGE);
            }
        }
    }

    @Property(seed = SEED, tries = 120)
    void streamAndPushAgreeAtEveryFlushPoint(
            @ForAll("samples") Sample sample,
            @ForAll("setups") Setup setup,
            @ForAll int flushSeed,
            @ForAll("cuts") Cuts writes,
            @ForAll("cuts") Cuts pushes)
            throws IOException {
        Script script = Script.withFlushes(sample.bytes(), flushSeed);
        assertArrayEquals(
                script.streamed(setup.codec(), writes),
                script.pushed(setup.codec().newPushCompressor(), pushes));
    }

    @Test
    void threadsThatShareAConfigurationGetTheSameBytes() throws InterruptedException, ExecutionException {
        Deflate shared = Deflate.gzip();
        List<Callable<Void>> tasks = new ArrayList<>();
        for (Generator kind : Generator.values()) {
            byte[] data = kind.generate(20 * KIB, 1);
            byte[] expected = shared.compress(data);
            tasks.add(() -> {
                for (int i = 0; i < 10; i++) {
                    assertArrayEquals(expected, shared.compress(data));
                    assertArrayEquals(data, shared.decompress(expected));
                }
                return null;
            });
        }
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            for (Future<Void> result : pool.invokeAll(tasks)) {
                result.get();
            }
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void jvmWithOtherCodeGenerationWritesTheSameBytes() throws IOException, InterruptedException {
        String theirs = ChildJvm.run(ChildJvm.THIS_JDK, Fingerprint.class, "-XX:TieredStopAtLevel=1");
        assertEquals(Fingerprint.compute(), theirs);
    }

    @Test
    @EnabledIfSystemProperty(named = "pleat.otherJdk", matches = ".+", disabledReason = "needs -Dpleat.otherJdk=FOLDER")
    void anotherJdkWritesTheSameBytes() throws IOException, InterruptedException {
        assertEquals(
                Fingerprint.compute(), ChildJvm.run(Path.of(System.getProperty("pleat.otherJdk")), Fingerprint.class));
    }

    private static void assertApisAgree(Deflate codec, byte[] data, Cuts cuts) throws IOException {
        byte[] expected = codec.compress(data);
        assertArrayEquals(data, codec.decompress(expected));
        ByteBuffer dst = ByteBuffer.allocateDirect(expected.length);
        codec.newCompressor().compress(ByteBuffer.wrap(data).asReadOnlyBuffer(), dst);
        assertArrayEquals(expected, Bytes.written(dst), "buffer");
        assertArrayEquals(expected, Bytes.join(Script.of(data).streamed(codec, cuts)), "stream");
        assertArrayEquals(expected, Pump.compress(codec.newPushCompressor(), data, Flush.FINISH, cuts), "push");
    }

    /** A checksum of every level's output, which no test pins because it may change between releases. */
    static final class Fingerprint {
        private Fingerprint() {}

        public static void main(String[] args) {
            System.out.print(compute());
        }

        static String compute() {
            byte[] data = Generator.MIXED.generate(300 * KIB, 11);
            var crc = new CRC32();
            Inputs.allLevels()
                    .forEach(level -> crc.update(Deflate.zlib().level(level).compress(data)));
            for (Deflate codec : List.of(
                    Deflate.gzip().threads(2),
                    Deflate.bgzf(),
                    Deflate.gzip().rsyncable(),
                    Deflate.raw().windowBits(10),
                    Deflate.zlib().dictionary(PresetDictionary.of(Generator.JSON.generate(5000, 1))))) {
                crc.update(codec.compress(data));
                crc.update(Bytes.join(Script.withFlushes(data, 1).pushed(codec.newPushCompressor(), Cuts.LARGE)));
            }
            return Long.toHexString(crc.getValue());
        }
    }
}
