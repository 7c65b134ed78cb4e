package dev.pleat.internal.framing;

/** What is wrapped around the DEFLATE data. */
public enum Format {
    RAW,
    ZLIB,
    GZIP,
    /** gzip in {@link Bgzf} blocks. To a decoder it is plain gzip. */
    BGZF,
    /** Any of the others, told by the first two bytes. Only for reading. */
    AUTO
}
