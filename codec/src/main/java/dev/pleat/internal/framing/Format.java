package dev.pleat.internal.framing;

import dev.pleat.internal.RunningChecksum;

/** What is wrapped around the DEFLATE data. */
public enum Format {
    RAW,
    ZLIB,
    GZIP,
    /** gzip in {@link Bgzf} blocks. To a decoder it is plain gzip. */
    BGZF,
    /** Any of the others, told by the first two bytes. Only for reading. */
    AUTO;

    public RunningChecksum.Kind checksum() {
        return this == RAW
                ? RunningChecksum.Kind.NONE
                : this == ZLIB ? RunningChecksum.Kind.ADLER_32 : RunningChecksum.Kind.CRC_32;
    }
}
