package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.junit.jupiter.api.Test;

/** The life of a {@link DeflateOutputStream}, and what it does to its sink. */
class OutputStreamTest {
    private static final byte[] TEXT = Generator.PROSE.generate(1000, 1);

    private final Sink sink = new Sink();
    private final DeflateOutputStream out = Deflate.gzip().newOutputStream(sink);

    private static final class Sink extends OutputStream {
        final ByteArrayOutputStream received = new ByteArrayOutputStream();
        final IOException diskFull = new IOException("disk full");
        int capacity = Integer.MAX_VALUE;
        boolean failFlush;
        boolean failClose;
        int sizeAtLastFlush;
        int closes;

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            assertEquals(0, closes, "written after close");
            if (length > capacity - received.size()) {
                throw diskFull;
            }
            received.write(bytes, offset, length);
        }

        @Override
        public void flush() throws IOException {
            if (failFlush) {
                throw diskFull;
            }
            sizeAtLastFlush = received.size();
        }

        @Override
        public void close() throws IOException {
            closes++;
            if (failClose) {
                throw new IOException("cannot close");
            }
        }
    }

    @Test
    void nothingIsWrittenUntilAskedAndNoDataIsAValidFile() throws IOException {
        assertEquals(0, sink.received.size());
        out.close();
        assertArrayEquals(Bytes.NONE, Jdk.gunzip(sink.received.toByteArray()));
    }

    @Test
    void flushReachesTheSinkAndASecondOneWritesNothing() throws IOException {
        out.write(TEXT);
        out.flush();
        assertArrayEquals(
                TEXT, Jdk.judge(Container.GZIP, sink.received.toByteArray()).bytes());
        int size = sink.received.size();
        assertEquals(size, sink.sizeAtLastFlush);
        out.flush();
        out.write(Bytes.NONE);
        out.flush();
        assertEquals(size, sink.received.size());
    }

    @Test
    void finishEndsTheDataAndLeavesTheSinkOpen() throws IOException {
        out.write(TEXT);
        out.finish();
        byte[] finished = sink.received.toByteArray();
        assertArrayEquals(TEXT, Jdk.inflate(Container.GZIP, finished));
        assertEquals(0, sink.closes);
        assertThrows(IOException.class, () -> out.write(1));
        out.finish();
        out.flush();
        out.close();
        assertArrayEquals(finished, sink.received.toByteArray());
        assertEquals(1, sink.closes);
    }

    @Test
    void closingTwiceIsHarmlessAndWritingAfterwardsIsNot() throws IOException {
        out.write(TEXT);
        out.close();
        out.close();
        assertEquals(1, sink.closes);
        assertThrows(IOException.class, () -> out.write(1));
        assertThrows(IOException.class, () -> out.write(TEXT));
        assertArrayEquals(TEXT, Jdk.inflate(Container.GZIP, sink.received.toByteArray()));
    }

    @Test
    void failureDuringCloseIsReportedAndTheSinkIsStillClosed() throws IOException {
        out.write(TEXT);
        sink.capacity = 20;
        sink.failClose = true;
        assertSame(sink.diskFull, assertThrows(IOException.class, out::close));
        out.close();
        assertEquals(1, sink.closes);
    }

    @Test
    void failureOfTheSinksCloseIsReported() {
        sink.failClose = true;
        assertEquals("cannot close", assertThrows(IOException.class, out::close).getMessage());
    }

    @Test
    void streamStaysFailedAfterAFailedWrite() {
        sink.capacity = 1000;
        byte[] noise = Generator.RANDOM.generate(2 * Inputs.MIB, 1);
        assertSame(sink.diskFull, assertThrows(IOException.class, () -> out.write(noise)));
        assertStaysFailed();
    }

    @Test
    void streamStaysFailedAfterAFailedFlush() throws IOException {
        out.write(TEXT);
        sink.failFlush = true;
        assertSame(sink.diskFull, assertThrows(IOException.class, out::flush));
        assertStaysFailed();
    }

    @Test
    void sinksErrorSurvivesTryWithResources() {
        sink.capacity = 0;
        IOException error = assertThrows(IOException.class, () -> {
            try (out) {
                out.write(TEXT);
                out.flush();
            }
        });
        assertSame(sink.diskFull, error);
        assertEquals(1, sink.closes);
    }

    @Test
    void uncheckedFailureOfTheSinkAlsoFailsTheStream() throws IOException {
        var broken = new IllegalStateException("broken");
        DeflateOutputStream stream = Deflate.gzip().newOutputStream(new FilterOutputStream(sink) {
            private boolean failed;

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                if (!failed) {
                    failed = true;
                    throw broken;
                }
                sink.write(bytes, offset, length);
            }
        });
        assertSame(broken, assertThrows(IllegalStateException.class, () -> stream.write(TEXT)));
        assertThrows(IOException.class, stream::finish);
        assertEquals(0, sink.received.size());
    }

    @Test
    void badRangeIsRefusedAndHarmsNothing() throws IOException {
        assertThrows(IndexOutOfBoundsException.class, () -> out.write(TEXT, 1, TEXT.length));
        assertThrows(IndexOutOfBoundsException.class, () -> out.write(TEXT, 0, -1));
        out.write(0x141);
        out.close();
        assertArrayEquals(Bytes.ascii("A"), Jdk.gunzip(sink.received.toByteArray()));
    }

    /** Even once the sink has recovered, no trailer may make the damaged data look whole. */
    private void assertStaysFailed() {
        sink.capacity = Integer.MAX_VALUE;
        sink.failFlush = false;
        int size = sink.received.size();
        assertThrows(IOException.class, () -> out.write(1));
        assertThrows(IOException.class, () -> out.write(TEXT));
        assertThrows(IOException.class, out::flush);
        assertThrows(IOException.class, out::fullFlush);
        assertThrows(IOException.class, out::finish);
        try {
            out.close();
        } catch (IOException optional) {
            // The failure has been reported; close() may or may not repeat it.
        }
        assertEquals(1, sink.closes);
        assertEquals(size, sink.received.size());
    }
}
