package dev.pleat.commons.zip;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** A file that gets its name only when it is whole. Closing it before {@link #commit} must leave no trace. */
public interface PendingFile extends Closeable {
    /** Starts files. Several threads call it at once. */
    @FunctionalInterface
    interface Factory {
        /** Starts a file for {@code target}, which only its owner can read if it {@code isPrivate}. */
        PendingFile start(Path target, boolean isPrivate) throws IOException;
    }

    /** Returns where to write the content, without buffering. The caller does not close it. */
    OutputStream content();

    /** Returns where the file lies until it is committed, so that it can be checked and given a mode and a time. */
    Path path();

    /** Gives the file its name. Unless {@code replace} is set, a file of that name is an error. */
    void commit(boolean replace) throws IOException;
}
