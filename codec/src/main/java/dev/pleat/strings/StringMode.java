package dev.pleat.strings;

/** The ways of compressing a short value. */
public enum StringMode {
    /** Learned substrings with codes of one or two bytes. The fastest to read. A value grows by one byte at most. */
    CODEBOOK,
    /**
     * A prefix code for each preceding byte. Codes sort as unsigned bytes exactly as their values do, so they can serve
     * as index keys. A value doubles at most.
     */
    SUCCESSOR,
    /** Longer contexts and an arithmetic coder. The smallest codes as a rule, and the largest model. A value grows by one byte at most. */
    CONTEXT
}
