package dev.pleat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Random;
import java.util.function.IntSupplier;

/** A way to cut bytes into pieces, each from 1 to {@code maxSize} long. */
record Cuts(int maxSize, int seed) {
    static final Cuts BYTEWISE = new Cuts(1, 0);
    static final Cuts LARGE = new Cuts(100_000, 0);

    IntSupplier sizes() {
        var random = new Random(seed);
        return () -> 1 + random.nextInt(maxSize);
    }

    /** Returns a source that gives one piece a read, and that must not be asked what is available. */
    InputStream source(byte[] bytes) {
        IntSupplier sizes = sizes();
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, sizes.getAsInt()));
            }

            @Override
            public synchronized int available() {
                throw new AssertionError("available() says nothing about what follows");
            }
        };
    }

    /** As {@link #source}, but it fails where it would end. */
    InputStream failingAfter(byte[] bytes, IOException failure) {
        return new SequenceInputStream(source(bytes), new InputStream() {
            @Override
            public int read() throws IOException {
                throw failure;
            }

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                throw failure;
            }
        });
    }

    /** As {@link #source}, but like a connection that stays open: a read past the bytes would wait for ever. */
    InputStream openConnection(byte[] bytes) {
        return new SequenceInputStream(source(bytes), new InputStream() {
            @Override
            public int read() {
                throw new AssertionError("the reader waits for bytes that were never sent");
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return read();
            }
        });
    }
}
