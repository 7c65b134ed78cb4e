package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each call to the sink or the source fails in turn. */
class FaultsTest {
    private static final byte[] DATA = Generator.LOGS.generate(1_700_000, 1);

    private final IOException fault = new IOException("the planted fault");
    private int callsLeft;

    interface Work {
        void run() throws IOException;
    }

    static List<Deflate> formats() {
        return Stream.of(
                        Deflate.raw(),
                        Deflate.gzip(),
                        Deflate.gzip().threads(2),
                        Deflate.bgzf(),
                        Deflate.bgzf().threads(2))
                .map(format -> format.level(1))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void writingReportsEveryFault(Deflate format) throws InterruptedException {
        failAtEachCall(() -> {
            try (OutputStream out = format.newOutputStream(sink())) {
                out.write(DATA, 0, 1000);
                out.flush();
                out.write(DATA);
            }
        });
    }

    @ParameterizedTest
    @MethodSource("formats")
    void readingReportsEveryFault(Deflate format) throws InterruptedException {
        byte[] packed = format.compress(DATA);
        failAtEachCall(() -> {
            InputStream source = new FilterInputStream(new ByteArrayInputStream(packed)) {
                @Override
                public int read(byte[] bytes, int offset, int length) throws IOException {
                    call();
                    return super.read(bytes, offset, length);
                }
            };
            try (InputStream in = format.newInputStream(source)) {
                assertEquals(DATA.length, in.transferTo(sink()));
            }
        });
    }

    private void failAtEachCall(Work work) throws InterruptedException {
        for (int calls = 0; ; calls++) {
            callsLeft = calls;
            Set<Thread> before = Thread.getAllStackTraces().keySet();
            IOException thrown = null;
            try {
                work.run();
            } catch (IOException e) {
                thrown = e;
            }
            for (Thread thread : Thread.getAllStackTraces().keySet()) {
                if (!before.contains(thread) && thread.getName().startsWith("pleat")) {
                    thread.join(60_000);
                    assertFalse(thread.isAlive(), "a thread is left after the fault in call " + calls);
                }
            }
            if (callsLeft >= 0) {
                assertTrue(thrown == null && calls > 3);
                return;
            }
            assertSame(fault, thrown, "call " + calls);
        }
    }

    private synchronized void call() throws IOException {
        if (callsLeft-- == 0) {
            throw fault;
        }
    }

    private OutputStream sink() {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                call();
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                call();
            }

            @Override
            public void flush() throws IOException {
                call();
            }

            @Override
            public void close() throws IOException {
                call();
            }
        };
    }
}
