package dev.pleat.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.zip.ZipInputStream;

/**
 * The JDK's {@link ZipInputStream}, with a {@link PleatInflater} in place of zlib. It reads its source up to 16 KiB
 * ahead, where the JDK's reads 512 bytes.
 */
public class PleatZipInputStream extends ZipInputStream {
    /** Reads names in UTF-8. */
    public PleatZipInputStream(InputStream in) {
        this(in, UTF_8);
    }

    /** Reads names in a character set, unless an entry says that its own is in UTF-8. */
    public PleatZipInputStream(InputStream in, Charset charset) {
        super(in, charset);
        inf.end();
        inf = new PleatInflater(true);
        // After each entry the JDK pushes back what is left of the buffer, so both must grow together.
        buf = new byte[StreamBuffer.LARGE_SIZE];
        this.in = new ReadAhead(in, buf.length);
    }

    /** Gives the bytes that were pushed back by themselves. Waiting for more could hold up entries that have arrived. */
    private static final class ReadAhead extends PushbackInputStream {
        ReadAhead(InputStream in, int size) {
            super(in, size);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int pushedBack = buf == null ? 0 : buf.length - pos;
            return super.read(bytes, offset, pushedBack > 0 ? Math.min(length, pushedBack) : length);
        }
    }
}
