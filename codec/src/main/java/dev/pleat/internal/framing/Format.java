package dev.pleat.internal.framing;

/** What is wrapped around the DEFLATE data. */
public enum Format {
    RAW,
    ZLIB,
    GZIP,
    /** Any of the others, told by the first two bytes. Only for reading. */
    AUTO
}
