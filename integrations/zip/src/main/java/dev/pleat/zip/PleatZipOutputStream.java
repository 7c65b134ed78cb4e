package dev.pleat.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.zip.ZipOutputStream;

/** The JDK's {@link ZipOutputStream}, with a {@link PleatDeflater} in place of zlib. */
public class PleatZipOutputStream extends ZipOutputStream {
    /** Writes names and comments in UTF-8. */
    public PleatZipOutputStream(OutputStream out) {
        this(out, UTF_8);
    }

    /** Writes names and comments in a character set. */
    public PleatZipOutputStream(OutputStream out, Charset charset) {
        super(out, charset);
        def.end();
        def = new PleatDeflater(Deflater.DEFAULT_COMPRESSION, true);
        buf = new byte[StreamBuffer.LARGE_SIZE];
    }
}
