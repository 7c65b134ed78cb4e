package dev.pleat;

/** What a {@link PushCompressor} does once it has taken the input of a call. */
public enum Flush {
    /** Nothing: input may be held back, which compresses best. */
    NONE,
    /** Writes all input so far and then the marker {@code 00 00 ff ff}, so that a reader gets all of it at once. */
    SYNC,
    /** As {@link #SYNC}, and no later match reaches back past the marker, so that a raw reader can start there. */
    FULL,
    /** Ends the data. */
    FINISH
}
