package dev.pleat.internal.lz77;

/** Turns the bytes of a window's chunk into tokens. It is scratch, and keeps nothing from one chunk to the next. */
public interface Parser {
    /** The most bytes in one call of {@link #parse}. */
    int MAX_STEP = 8192;

    /** Forgets all data, and prepares for the window's chunk. The {@code effort} is the level's number for this parser. */
    void start(Window window, int effort);

    /** Takes the {@link Histogram} of a block that covers {@code length} bytes, as a guide to what follows. */
    void learn(int[] counts, int length);

    /**
     * Adds tokens for the bytes from {@code from} on, at most one for each byte before {@code to}, and returns the
     * position after the last token. That is past {@code to} if the token is a match, but never past the window's end.
     * Matches may reach bytes that this parser has not parsed.
     */
    int parse(Window window, int from, int to, Tokens tokens);
}
