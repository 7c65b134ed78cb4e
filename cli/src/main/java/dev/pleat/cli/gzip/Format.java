package dev.pleat.cli.gzip;

import dev.pleat.Deflate;
import dev.pleat.GzipHeader;
import java.util.Optional;

/** The framings that the command writes and reads. */
enum Format {
    GZIP(".gz"),
    ZLIB(".zz");

    private static final int GZIP_FIXED_BYTES = 10 + 8;
    private static final int ZLIB_FIXED_BYTES = 2 + 4;

    final String suffix;

    Format(String suffix) {
        this.suffix = suffix;
    }

    Deflate codec() {
        return this == GZIP ? Deflate.gzip() : Deflate.zlib();
    }

    /** Returns the size of a header and a trailer, which gzip leaves out of its ratios. */
    int framingBytes(GzipHeader header) {
        if (this == ZLIB) {
            return ZLIB_FIXED_BYTES;
        }
        return GZIP_FIXED_BYTES
                + fieldBytes(header.extra(), Short.BYTES)
                + fieldBytes(header.nameBytes(), 1)
                + fieldBytes(header.commentBytes(), 1)
                + (header.hasHeaderCrc() ? Short.BYTES : 0);
    }

    private static int fieldBytes(Optional<byte[]> field, int lengthOrTerminator) {
        return field.isPresent() ? field.get().length + lengthOrTerminator : 0;
    }
}
