package dev.pleat.internal.seek;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.ZipException;

/** Finds the {@link Span} of a position. It reads only the entries that a binary search meets, however many there are. */
public interface Index {
    /** An entry's place in the uncompressed data. */
    interface Starts {
        long of(long entry) throws IOException;
    }

    /** The length of the uncompressed data. */
    long size();

    /** For a position below the size. */
    Span spanAt(long position) throws IOException;

    /** The data from a position below the size to its end. */
    InputStream streamFrom(long position, int threads) throws IOException;

    /** Where in the data the first entry is that lies at or after a positive offset of the file, or the size if none. */
    long firstPositionFrom(long offsetInFile) throws IOException;

    /** The last of the entries that starts at or before the position. Entry 0 starts at 0. */
    static long search(long entries, long position, Starts starts) throws IOException {
        long low = 0;
        for (long high = entries; high - low > 1; ) {
            long middle = (low + high) >>> 1;
            if (starts.of(middle) <= position) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    static void require(boolean holds, String problem, long offset) throws ZipException {
        if (!holds) {
            throw failure(Reason.BAD_INDEX, "the index " + problem, offset);
        }
    }

    static ZipException failure(Reason reason, String detail, long offset) {
        CorruptDataException cause = new CorruptDataException(reason, detail, offset);
        ZipException failure = new ZipException(cause.getMessage());
        failure.initCause(cause);
        return failure;
    }
}
