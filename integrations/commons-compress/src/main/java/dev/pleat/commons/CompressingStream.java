package dev.pleat.commons;

import dev.pleat.DeflateOutputStream;
import java.io.Flushable;
import java.io.IOException;
import org.apache.commons.compress.compressors.CompressorOutputStream;

/** Pleat's output stream as the type that commons-compress expects. */
final class CompressingStream extends CompressorOutputStream<DeflateOutputStream> {
    private final DeflateOutputStream pleat;
    private final Flushable flushed;

    /** The base class tells this only since commons-compress 1.28. */
    private boolean closed;

    /** A flush goes to {@code flushed}, which is the stream or its sink. */
    CompressingStream(DeflateOutputStream pleat, Flushable flushed) {
        super(pleat);
        this.pleat = pleat;
        this.flushed = flushed;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        pleat.write(bytes, offset, length);
    }

    @Override
    public void flush() throws IOException {
        if (!closed) {
            flushed.flush();
        }
    }

    @Override
    public void finish() throws IOException {
        pleat.finish();
        super.finish();
    }

    /** The inherited method would flush first. This skips that, as closing the stream flushes too. */
    @Override
    public void close() throws IOException {
        closed = true;
        super.close();
    }
}
