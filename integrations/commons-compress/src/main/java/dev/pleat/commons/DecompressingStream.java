package dev.pleat.commons;

import dev.pleat.Deflate;
import dev.pleat.DeflateInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.CompressorInputStream;
import org.apache.commons.compress.utils.InputStreamStatistics;

/** Pleat's input stream as the type that commons-compress expects. A source with marks is left just past the data. */
final class DecompressingStream extends CompressorInputStream implements InputStreamStatistics {
    private final Rewindable source;
    private final DeflateInputStream pleat;
    private final byte[] oneByte = new byte[1];
    private boolean ended;

    DecompressingStream(Deflate format, InputStream in) {
        source = new Rewindable(in);
        pleat = format.newInputStream(source);
    }

    @Override
    public int read() throws IOException {
        return read(oneByte, 0, 1) < 0 ? -1 : oneByte[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        int count = pleat.read(bytes, offset, length);
        count(count);
        if (count < 0 && !ended) {
            ended = true;
            source.giveBack(pleat.unusedInput().length);
        }
        return count;
    }

    @Override
    public int available() throws IOException {
        return pleat.available();
    }

    @Override
    public long getCompressedCount() {
        return pleat.bytesRead();
    }

    @Override
    public void close() throws IOException {
        pleat.close();
    }

    /** Marks each read, since whatever follows the data came with the last one. */
    private static final class Rewindable extends FilterInputStream {
        private int lastCount;

        Rewindable(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            in.mark(length);
            lastCount = in.read(bytes, offset, length);
            return lastCount;
        }

        void giveBack(int count) throws IOException {
            if (count > 0 && count <= lastCount && in.markSupported()) {
                in.reset();
                in.skipNBytes(lastCount - count);
            }
        }
    }
}
