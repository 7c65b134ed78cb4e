package dev.pleat.internal.framing;

/** Bytes that have been decoded and not yet taken. They start at {@link #position} of {@link #bytes}. */
public interface Decoded {
    int available();

    byte[] bytes();

    int position();

    void skip(int count);
}
