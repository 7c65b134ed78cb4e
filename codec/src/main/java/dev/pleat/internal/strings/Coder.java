package dev.pleat.internal.strings;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;

/** One mode's work on one value. Ranges are checked already. Both directions may use all their room as scratch. */
public interface Coder {
    int NO_ROOM = -1;

    /** Codes {@code src[from..to)} into {@code dst[start..limit)}, and returns where it ends, or {@link #NO_ROOM}. */
    int encode(byte[] src, int from, int to, byte[] dst, int start, int limit);

    /** Decodes {@code src[from..to)} into {@code dst[start..limit)}, and returns where it ends, or {@link #NO_ROOM}. */
    int decode(byte[] src, int from, int to, byte[] dst, int start, int limit);

    /**
     * Decodes some rows of a column at once, from {@code row} on, and returns the first that it left. The rows before it are
     * decoded already. It leaves any row that is unusual, corrupt or short of room, and it may leave them all.
     */
    default int decodeRows(byte[] codes, int[] codeOffsets, int row, int count, byte[] values, int[] valueOffsets) {
        return row;
    }

    /** The most bytes that {@code count} values of this length in all become. */
    long maxLength(int totalLength, int count);

    static CorruptDataException notACode(int offset) {
        return new CorruptDataException(Reason.BAD_SYMBOL, "this is no code of this model", offset);
    }
}
