package dev.pleat;

/** The result does not fit the destination. The destination's range may have been written to. */
public final class BufferTooSmallException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates an exception with the given message. */
    public BufferTooSmallException(String message) {
        super(message);
    }
}
