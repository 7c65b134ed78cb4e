package dev.pleat.commons.zip;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Path;

/** Follows the work on an archive. It is called only in the thread that asked for the work, which ends if it throws. */
public interface ZipListener {
    /** Tells how many of the uncompressed bytes are done. It is called at the start, and then some ten times a second. */
    default void advanced(long doneBytes, long totalBytes) {}

    /** Tells that an entry was written, extracted or tested. */
    default void finished(ZipItem item) {}

    /**
     * Tells that an entry could not be read, extracted or tested. If this returns, the work goes on without that entry. By
     * default it throws the failure.
     */
    default void failed(String name, IOException failure) throws IOException {
        throw failure;
    }

    /**
     * Returns whether to replace a file that exists, or that an earlier entry of the same name would make. If not, the entry is
     * skipped. It is asked before any file is written. By default it throws {@link FileAlreadyExistsException}.
     */
    default boolean replaces(ZipItem item, Path file) throws IOException {
        throw new FileAlreadyExistsException(file.toString());
    }
}
