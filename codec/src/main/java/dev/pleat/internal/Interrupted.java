package dev.pleat.internal;

import java.io.InterruptedIOException;

/** Carries an interrupt through layers that do no I/O, to the stream that reports it. The thread's flag stays set. */
public final class Interrupted extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Interrupted() {
        super("interrupted while waiting for other threads");
    }

    public InterruptedIOException toIoException() {
        return new InterruptedIOException(getMessage());
    }
}
