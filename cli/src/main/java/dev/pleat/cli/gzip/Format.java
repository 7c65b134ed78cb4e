package dev.pleat.cli.gzip;

import dev.pleat.Deflate;
import dev.pleat.GzipHeader;
import java.util.Optional;

/** The framings that the command writes and reads. */
enum Format {
    GZIP(".gz"),
    BGZF(".gz"),
    ZLIB(".zz"),
    RAW(".deflate");

    private static final int GZIP_FIXED_BYTES = 10 + 8;
    private static final int ZLIB_FIXED_BYTES = 2 + 4;

    final String suffix;

    Format(String suffix) {
        this.suffix = suffix;
    }

    Deflate codec() {
        return switch (this) {
            case GZIP -> Deflate.gzip();
            case BGZF -> Deflate.bgzf();
            case ZLIB -> Deflate.zlib();
            case RAW -> Deflate.raw();
        };
    }

    boolean isGzip() {
        return this == GZIP || this == BGZF;
    }

    /** Returns the size of a header and a trailer, which gzip leaves out of its ratios. */
    int framingBytes(GzipHeader header) {
        if (this != GZIP) {
            return this == ZLIB ? ZLIB_FIXED_BYTES : 0;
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
