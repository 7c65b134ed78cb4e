package dev.pleat.cli.io;

import java.io.IOException;

/** A failure with one file that ends the command. Unchecked, so that it passes through a library's iteration. */
public final class FileFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final IOException failure;

    /** Blames the file that the user knows by this name. */
    public FileFailure(String file, IOException failure) {
        super(failure);
        this.file = file;
        this.failure = failure;
    }

    /** Blames a file for a cause that the command found itself. */
    public FileFailure(String file, String cause) {
        this(file, new IOException(cause));
    }

    /** Returns the file's name. */
    public String file() {
        return file;
    }

    /** Returns what went wrong. */
    public IOException failure() {
        return failure;
    }
}
