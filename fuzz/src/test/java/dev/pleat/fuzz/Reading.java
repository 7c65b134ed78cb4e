package dev.pleat.fuzz;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.zip.ZipException;

/** What a reader delivered, and whether it ended well. Only the documented exceptions count as a refusal. */
record Reading(ByteBuffer data, IOException refusal) {
    static final int MAX_OUTPUT = 300_000;

    interface Opener {
        InputStream open() throws IOException;
    }

    static Reading of(Opener opener) throws IOException {
        var data = new ByteArrayOutputStream();
        IOException refusal = null;
        try (InputStream in = opener.open()) {
            byte[] piece = new byte[4096];
            for (int count; data.size() <= MAX_OUTPUT && (count = in.read(piece)) >= 0; ) {
                data.write(piece, 0, count);
            }
        } catch (ZipException | EOFException e) {
            refusal = e;
        }
        return new Reading(ByteBuffer.wrap(data.toByteArray()), refusal);
    }

    /** A source that gives at most this many bytes a read, and always claims to have more. */
    static InputStream inPieces(byte[] bytes, int size) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, size));
            }

            @Override
            public synchronized int available() {
                return 1;
            }
        };
    }

    /** Where a reader was stopped, it is chance whether it had met a fault just ahead. */
    boolean isTooLong() {
        return data.remaining() > MAX_OUTPUT - 70_000;
    }

    /** The data, or null after a refusal. */
    ByteBuffer verdict() {
        return refusal == null ? data : null;
    }
}
