package dev.pleat;

/**
 * The result is longer than {@link Deflate#maxOutput} allows, or than an array can hold. Streams carry it as the cause
 * of their {@code ZipException}.
 */
public final class OutputLimitException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final long limit;

    /** Creates an exception for the given limit, in bytes. */
    public OutputLimitException(String message, long limit) {
        super(message);
        this.limit = limit;
    }

    /** Returns the limit that was passed, in bytes. */
    public long limit() {
        return limit;
    }
}
