package dev.pleat.internal.decoder;

/** Why a decoder, or one of its steps, stopped. */
public enum Progress {
    /** All input is used, and more is needed. */
    NEEDS_INPUT,
    /** There is another byte to write, and no room for it. */
    NEEDS_OUTPUT,
    /** A block is next, at or after the bit at which a pause was asked for. */
    PAUSED,
    DONE
}
