package dev.pleat.bench.suites;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import dev.pleat.commons.PleatStreamProvider;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A new commons-compress stream for a small body borrows its working memory. */
class CommonsAllocationTest {
    private static final int MAX_BYTES = 4096;

    private final CompressorStreamFactory factory = new CompressorStreamFactory();

    @ParameterizedTest
    @ValueSource(strings = {PleatStreamProvider.GZIP, PleatStreamProvider.DEFLATE})
    void aStreamAllocatesLittle(String name) throws Throwable {
        for (int length : new int[] {300, 4096, 65_536}) {
            byte[] body = Generator.JSON.generate(length, 1);
            var sink = new ByteArrayOutputStream(length);
            assertAllocatesLittle(name + " writing " + length, () -> {
                sink.reset();
                try (OutputStream out = factory.createCompressorOutputStream(name, sink)) {
                    out.write(body);
                    out.flush();
                }
            });
            byte[] packed = sink.toByteArray();
            byte[] read = new byte[length];
            assertAllocatesLittle(name + " reading " + length, () -> {
                try (InputStream in = factory.createCompressorInputStream(name, new ByteArrayInputStream(packed))) {
                    in.readNBytes(read, 0, length);
                    assertTrue(in.read() < 0);
                }
            });
            assertArrayEquals(body, read);
        }
    }

    /** Takes the least of some runs, since the first ones fill the pool. */
    private static void assertAllocatesLittle(String what, Executable work) throws Throwable {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int i = 0; i < 8; i++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            work.execute();
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertTrue(least <= MAX_BYTES, what + " allocates " + least + " bytes");
    }
}
