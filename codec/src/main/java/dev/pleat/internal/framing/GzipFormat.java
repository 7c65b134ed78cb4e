package dev.pleat.internal.framing;

import dev.pleat.GzipHeader;
import java.io.ByteArrayOutputStream;
import java.time.Instant;
import java.util.Optional;
import java.util.zip.CRC32;

/**
 * The layout of a gzip member (RFC 1952), and the writing of its header. Widths are in bytes, numbers are
 * little-endian, and a field in brackets is there when its flag is set. A file is one or more members.
 *
 * <pre>
 * 1f 8b  method:1 flags:1 time:4 effort:1 system:1  [length:2 extra] [name 00] [comment 00] [header CRC:2]
 * DEFLATE data
 * CRC-32:4  length modulo 2^32:4
 * </pre>
 */
public final class GzipFormat {
    public static final int MAGIC = 0x8B1F;
    static final int DEFLATE_METHOD = 8;
    static final int FIXED_HEADER_BYTES = 10;
    public static final int TRAILER_BYTES = 8;

    static final int HAS_HEADER_CRC = 1 << 1;
    static final int HAS_EXTRA = 1 << 2;
    static final int HAS_NAME = 1 << 3;
    static final int HAS_COMMENT = 1 << 4;
    static final int RESERVED_FLAGS = 0xE0;

    private static final int SMALLEST_EFFORT = 2;
    private static final int FASTEST_EFFORT = 4;

    private GzipFormat() {}

    public static byte[] headerBytes(GzipHeader header, int level) {
        Optional<byte[]> extra = header.extra();
        Optional<byte[]> name = header.nameBytes();
        Optional<byte[]> comment = header.commentBytes();
        var out = new ByteArrayOutputStream();
        writeNumber(out, MAGIC, 2);
        out.write(DEFLATE_METHOD);
        out.write((header.hasHeaderCrc() ? HAS_HEADER_CRC : 0)
                | (extra.isPresent() ? HAS_EXTRA : 0)
                | (name.isPresent() ? HAS_NAME : 0)
                | (comment.isPresent() ? HAS_COMMENT : 0));
        writeNumber(out, header.time().orElse(Instant.EPOCH).getEpochSecond(), 4);
        out.write(level >= 9 ? SMALLEST_EFFORT : level <= 1 ? FASTEST_EFFORT : 0);
        out.write(header.operatingSystem());
        if (extra.isPresent()) {
            writeNumber(out, extra.get().length, 2);
            out.writeBytes(extra.get());
        }
        writeText(out, name);
        writeText(out, comment);
        if (header.hasHeaderCrc()) {
            var crc = new CRC32();
            crc.update(out.toByteArray());
            writeNumber(out, crc.getValue(), 2);
        }
        return out.toByteArray();
    }

    private static void writeText(ByteArrayOutputStream out, Optional<byte[]> text) {
        if (text.isPresent()) {
            out.writeBytes(text.get());
            out.write(0);
        }
    }

    private static void writeNumber(ByteArrayOutputStream out, long value, int bytes) {
        for (int i = 0; i < bytes; i++) {
            out.write((int) (value >>> (i * Byte.SIZE)));
        }
    }
}
