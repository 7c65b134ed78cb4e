package dev.pleat;

/** Why a {@link PushCompressor} or a {@link PushDecompressor} returned. */
public enum PushStatus {
    /** The source is all taken, and all output that is due has been written. */
    NEEDS_INPUT,
    /** More output waits. Call again with room in the destination, and with what is left of the source. */
    NEEDS_OUTPUT,
    /** The data has ended, and all output has been written. */
    FINISHED
}
