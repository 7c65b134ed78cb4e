package dev.pleat.internal.lz77;

/** Turns the window's bytes into tokens, with the help of a match finder that it owns. */
public interface Parser {
    /** The most bytes in one call of {@link #parse}. */
    int MAX_STEP = 8192;

    /**
     * Forgets all data, and prepares for new data of at most {@code maxLength} bytes from position 0.
     * Using the dictionary is optional.
     */
    void start(int maxLength, Dictionary dictionary);

    /** Takes the {@link Histogram} of the open block, which covers {@code length} bytes, as a guide to what follows. */
    void learn(int[] counts, int length);

    /** Follows the window, whose positions have all moved down by {@code shift}. */
    void slide(int shift);

    /**
     * Adds tokens for the bytes from {@code from} on, at most one for each byte before {@code to}, and returns the
     * position after the last token. That is past {@code to} if the token is a match, but never past the window's end.
     */
    int parse(Window window, int from, int to, Tokens tokens);
}
