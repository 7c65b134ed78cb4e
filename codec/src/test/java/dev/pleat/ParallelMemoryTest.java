package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The memory of parallel reading does not grow with the ratio. */
@Tag("long")
class ParallelMemoryTest implements Inputs {
    private static final long LENGTH = 3L << 30;
    private static final int LIMIT = 400 * MIB + 1;
    private static final byte[] ZEROS = new byte[64 * KIB];

    @TempDir
    static Path folder;

    /** zlib's blocks of zeros are too long for a worker's room. Flushed ones fit, so that the workers fill it. */
    @BeforeAll
    static void writeZeros() throws IOException {
        for (String shape : new String[] {"plain", "flushed"}) {
            var member = new ByteArrayOutputStream();
            try (OutputStream out = new GZIPOutputStream(member, shape.equals("flushed"))) {
                for (long at = 0; at < LENGTH / 6; at += ZEROS.length) {
                    out.write(ZEROS);
                    out.flush();
                }
            }
            try (OutputStream file = Files.newOutputStream(folder.resolve(shape))) {
                for (int i = 0; i < 6; i++) {
                    member.writeTo(file);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"plain, 2", "plain, 8", "flushed, 2", "flushed, 8"})
    void gigabytesOfZerosDecodeInASmallHeapAndMaxOutputStopsThemEarly(String shape, int threads) throws Exception {
        assertEquals(
                LENGTH + " " + LIMIT,
                ChildJvm.run(
                        ChildJvm.THIS_JDK,
                        InSmallHeap.class,
                        "-Xmx64m",
                        "-XX:+ExitOnOutOfMemoryError",
                        "-Dthreads=" + threads,
                        "-Dzeros=" + folder.resolve(shape)));
    }

    /** Prints how many zeros it gets without the limit, and with it. */
    static final class InSmallHeap {
        private InSmallHeap() {}

        public static void main(String[] args) throws IOException {
            byte[] packed = Files.readAllBytes(Path.of(System.getProperty("zeros")));
            Deflate codec = Deflate.gzip().threads(Integer.getInteger("threads"));
            var all = new ZeroCounter();
            try (InputStream in = codec.newInputStream(new ByteArrayInputStream(packed))) {
                in.transferTo(all);
            }
            assertTrue(all.sawWorkers, "no thread was started");

            var some = new ZeroCounter();
            var source = new ByteArrayInputStream(packed);
            try (InputStream in = codec.maxOutput(LIMIT).newInputStream(source)) {
                var refusal = assertThrows(ZipException.class, () -> in.transferTo(some));
                assertInstanceOf(OutputLimitException.class, refusal.getCause());
            }
            assertTrue(source.available() > packed.length / 2, source.available() + " bytes were left unread");
            assertThrows(OutputLimitException.class, () -> codec.maxOutput(MIB).decompress(packed));
            System.out.print(all.count + " " + some.count);
        }
    }

    private static final class ZeroCounter extends OutputStream {
        long count;
        boolean sawWorkers;

        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            for (int done = 0; done < length; done += ZEROS.length) {
                int step = Math.min(ZEROS.length, length - done);
                assertTrue(Arrays.equals(bytes, offset + done, offset + done + step, ZEROS, 0, step));
            }
            count += length;
            sawWorkers = sawWorkers || !ThreadsTest.workers().isEmpty();
        }
    }
}
