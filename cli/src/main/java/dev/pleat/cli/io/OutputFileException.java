package dev.pleat.cli.io;

import java.io.IOException;

/** A failure that is the output file's, and must be reported under its name rather than the input's. */
public final class OutputFileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String name;

    /** Blames the output that the user knows as {@code name}. */
    public OutputFileException(String name, IOException cause) {
        super(Causes.of(cause), cause);
        this.name = name;
    }

    String name() {
        return name;
    }
}
