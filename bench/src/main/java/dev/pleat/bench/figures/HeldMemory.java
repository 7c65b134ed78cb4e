package dev.pleat.bench.figures;

import dev.pleat.Deflate;
import dev.pleat.Flush;
import dev.pleat.PushCompressor;
import dev.pleat.PushDecompressor;
import dev.pleat.bench.run.Job;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;

/** The heap that an object holds while it waits for its next message. It is the mean over many, after a collection. */
final class HeldMemory {
    /** Together they are longer than the window. */
    private static final int MESSAGES = 100;

    private static final int MESSAGE_LENGTH = 1000;

    private interface Opener {
        Object open() throws IOException;
    }

    private final byte[] data = Generator.JSON.generate(MESSAGES * MESSAGE_LENGTH, 1);
    private final ByteBuffer room = ByteBuffer.allocate(Job.roomToCompress(data.length));
    private final int count;

    HeldMemory(int count) {
        this.count = count;
    }

    Table measure() throws IOException {
        var wire = new ByteArrayOutputStream();
        send(Deflate.gzip().newOutputStream(wire));
        byte[] sent = wire.toByteArray();
        String flushed = "After flushed messages";
        String trimmed = "The same, after `trim()`";

        var table = new Table("Object", "State", "KiB");
        table.add("`PushCompressor`", "New", held(Deflate.gzip()::newPushCompressor));
        table.add("`PushCompressor`", flushed, held(() -> push(Deflate.gzip())));
        table.add("`PushCompressor`", trimmed, held(() -> {
            PushCompressor compressor = push(Deflate.gzip());
            compressor.trim();
            return compressor;
        }));
        table.add(
                "`PushCompressor` with `windowBits(10)`",
                flushed,
                held(() -> push(Deflate.raw().windowBits(10))));
        table.add("`PushDecompressor`", flushed, held(() -> pull(sent)));
        table.add("`PushDecompressor`", trimmed, held(() -> {
            PushDecompressor decompressor = pull(sent);
            decompressor.trim();
            return decompressor;
        }));
        table.add(
                "Output stream",
                flushed,
                held(() -> send(Deflate.gzip().newOutputStream(OutputStream.nullOutputStream()))));
        table.add("Input stream", flushed, held(() -> receive(Deflate.gzip().newInputStream(idleAfter(sent)))));
        table.add(
                "Drop-in `GZIPOutputStream`",
                flushed,
                held(() -> send(new dev.pleat.zip.GZIPOutputStream(OutputStream.nullOutputStream(), true))));
        table.add(
                "Drop-in `GZIPInputStream`",
                flushed,
                held(() -> receive(new dev.pleat.zip.GZIPInputStream(idleAfter(sent)))));
        return table;
    }

    private long held(Opener opener) throws IOException {
        Object[] open = new Object[count];
        opener.open(); // It fills the pool that all objects share.
        long before = usedHeap();
        for (int i = 0; i < count; i++) {
            open[i] = opener.open();
        }
        try {
            return (long) Math.ceil((double) (usedHeap() - before) / 1024 / count);
        } finally {
            Reference.reachabilityFence(open);
        }
    }

    private PushCompressor push(Deflate format) {
        PushCompressor compressor = format.newPushCompressor();
        for (int at = 0; at < data.length; at += MESSAGE_LENGTH) {
            compressor.compress(ByteBuffer.wrap(data, at, MESSAGE_LENGTH), room.clear(), Flush.SYNC);
        }
        return compressor;
    }

    private PushDecompressor pull(byte[] sent) throws IOException {
        PushDecompressor decompressor = Deflate.gzip().newPushDecompressor();
        decompressor.decompress(ByteBuffer.wrap(sent), room.clear(), false);
        if (!room.flip().equals(ByteBuffer.wrap(data))) {
            throw new IOException("the messages do not survive the round trip");
        }
        return decompressor;
    }

    private OutputStream send(OutputStream out) throws IOException {
        for (int at = 0; at < data.length; at += MESSAGE_LENGTH) {
            out.write(data, at, MESSAGE_LENGTH);
            out.flush();
        }
        return out;
    }

    private InputStream receive(InputStream in) throws IOException {
        in.skipNBytes(data.length);
        try {
            throw new IOException("read a byte that was not sent: " + in.read());
        } catch (SocketTimeoutException idle) {
            return in;
        }
    }

    /** Stands for a socket on which nothing more arrives. */
    private static InputStream idleAfter(byte[] bytes) {
        return new FilterInputStream(new ByteArrayInputStream(bytes)) {
            @Override
            public int read(byte[] target, int offset, int length) throws IOException {
                if (in.available() == 0) {
                    throw new SocketTimeoutException();
                }
                return in.read(target, offset, length);
            }
        };
    }

    private static long usedHeap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
