package dev.pleat.commons;

import dev.pleat.DeflateOutputStream;
import java.io.IOException;
import org.apache.commons.compress.compressors.CompressorOutputStream;

/** Pleat's output stream as the type that commons-compress expects. */
final class CompressingStream extends CompressorOutputStream<DeflateOutputStream> {
    private final DeflateOutputStream pleat;

    CompressingStream(DeflateOutputStream pleat) {
        super(pleat);
        this.pleat = pleat;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        pleat.write(bytes, offset, length);
    }

    @Override
    public void finish() throws IOException {
        pleat.finish();
        super.finish();
    }

    /** The inherited method alone would flush first, and so send a small body in two parts. */
    @Override
    public void close() throws IOException {
        try {
            pleat.close();
        } finally {
            super.close();
        }
    }
}
