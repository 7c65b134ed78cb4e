package dev.pleat.netty;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.InflaterInputStream;

/** The JDK's zlib, by the names of HTTP's codings and "raw". */
public final class Zlib {
    /** Decodes to one byte more than the default limit. */
    public static final byte[] BOMB = pack("gzip", new byte[(16 << 20) + 1]);

    private Zlib() {}

    public static byte[] pack(String coding, byte[] data) {
        var packed = new ByteArrayOutputStream();
        try (OutputStream out = coding.equals("gzip")
                ? new GZIPOutputStream(packed)
                : new DeflaterOutputStream(packed, new Deflater(6, coding.equals("raw")))) {
            out.write(data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }

    public static byte[] unpack(String coding, byte[] packed) throws IOException {
        var source = new ByteArrayInputStream(packed);
        try (InputStream in = coding.equals("gzip") ? new GZIPInputStream(source) : new InflaterInputStream(source)) {
            return in.readAllBytes();
        }
    }

    /** Returns gzip data that a reader must refuse, for a fault that is "bomb", "cut" or "checksum". */
    public static byte[] faulty(String fault, byte[] data) {
        if (fault.equals("bomb")) {
            return BOMB;
        }
        byte[] packed = pack("gzip", data);
        if (fault.equals("cut")) {
            return Arrays.copyOf(packed, packed.length - 1);
        }
        packed[packed.length - 6] ^= 1;
        return packed;
    }
}
