package dev.pleat.commons;

import dev.pleat.Deflate;
import dev.pleat.DeflateInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.utils.InputStreamStatistics;

/** Pleat's input stream as the type that commons-compress expects. A source with marks is left just past the data. */
final class DecompressingStream extends CompressorInputStream implements InputStreamStatistics {
    private static final int NONE = -1;

    private final Manner manner;
    private final Rewindable source;
    private final DeflateInputStream pleat;
    private final byte[] oneByte = new byte[1];

    /** A byte that was decoded in looking for the end, or {@link #NONE}. */
    private int ahead = NONE;

    /** Whether all members so far were BGZF blocks, and the last must therefore be the end-of-file block. */
    private boolean needsEndOfFile;

    private boolean ended;

    DecompressingStream(Manner manner, Deflate format, InputStream in, boolean needsEndOfFile) throws IOException {
        this.manner = manner;
        this.needsEndOfFile = needsEndOfFile;
        source = new Rewindable(in);
        pleat = format.newInputStream(source);
        if (manner != Manner.DEFLATE) {
            pleat.header(); // Fails unless the input starts as gzip.
        }
    }

    @Override
    public int read() throws IOException {
        return read(oneByte, 0, 1) < 0 ? -1 : oneByte[0] & 0xFF;
    }

    /** Like {@code gz}, a gzip stream fills the range unless the data ends. */
    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        if (length == 0) {
            return 0;
        }
        int total = 0;
        if (ahead != NONE) {
            bytes[offset + total++] = (byte) ahead;
            ahead = NONE;
        }
        while (total < length && (total == 0 || manner == Manner.GZ || pleat.available() > 0)) {
            int count = pleat.read(bytes, offset + total, length - total);
            if (count < 0) {
                end();
                break;
            }
            total += count;
            needsEndOfFile = needsEndOfFile && isInBlock();
        }
        count(total);
        if (manner != Manner.BGZF) {
            lookForEnd();
        }
        return total == 0 ? -1 : total;
    }

    /** Like {@code deflate}, a zlib stream has some until its last byte has been read. */
    @Override
    public int available() throws IOException {
        int count = pleat.available() + (ahead == NONE ? 0 : 1);
        return count == 0 && manner == Manner.DEFLATE && !isDecoded() ? 1 : count;
    }

    @Override
    public long getCompressedCount() {
        return pleat.bytesRead();
    }

    @Override
    public void close() throws IOException {
        ahead = NONE;
        pleat.close();
    }

    /**
     * A caller who knows the length, as a tar reader does, never reads on to -1. So the read that takes the last byte
     * must report a bad checksum, and leave the source after the data. This looks only where more input is at hand, since
     * a peer that has flushed may be waiting for an answer.
     */
    private void lookForEnd() throws IOException {
        if (!ended && pleat.available() == 0 && source.hasMoreThan(pleat.bytesRead())) {
            ahead = pleat.read();
            if (ahead == NONE) {
                end();
            }
        }
    }

    private void end() throws IOException {
        if (needsEndOfFile && pleat.lacksEndOfFileBlock()) {
            throw new EOFException("the BGZF end-of-file block is missing at byte " + pleat.bytesRead()
                    + ", so the data may be cut short; PleatStreamProvider.allowMissingEndOfFile() accepts that");
        }
        if (!ended) {
            ended = true;
            source.giveBack(pleat.unusedInput().length);
        }
    }

    private boolean isInBlock() {
        try {
            return pleat.virtualOffset() >= 0;
        } catch (IllegalStateException plainMember) {
            return false;
        }
    }

    private boolean isDecoded() {
        try {
            pleat.unusedInput();
            return true;
        } catch (IllegalStateException notYet) {
            return false;
        }
    }

    /** Marks each read, since whatever follows the data came with the last one. */
    private static final class Rewindable extends FilterInputStream {
        private int lastCount;
        private long total;

        Rewindable(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            in.mark(length);
            lastCount = in.read(bytes, offset, length);
            total += Math.max(lastCount, 0);
            return lastCount;
        }

        boolean hasMoreThan(long used) {
            try {
                return total > used || in.available() > 0;
            } catch (IOException cannotTell) { // As with a named pipe that was opened as a channel.
                return false;
            }
        }

        void giveBack(int count) throws IOException {
            if (count > 0 && count <= lastCount && in.markSupported()) {
                in.reset();
                in.skipNBytes(lastCount - count);
            }
        }
    }
}
