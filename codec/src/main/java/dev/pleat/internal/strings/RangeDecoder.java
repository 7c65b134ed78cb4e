package dev.pleat.internal.strings;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.Ranges;

/** Follows a {@link RangeEncoder}'s interval by seeing where in it the code lies. */
final class RangeDecoder extends Interval {
    private byte[] src = Ranges.NO_BYTES;
    private int from;
    private int position;
    private int to;

    /** The code, counted from {@code low}. */
    private long code;

    private long unit;

    void start(byte[] source, int start, int end) {
        open();
        src = source;
        from = start;
        position = start;
        to = end;
        code = 0;
        for (int i = 0; i < WINDOW_BITS / Byte.SIZE; i++) {
            shift();
        }
    }

    /** Lets go of the caller's array. */
    void stop() {
        src = Ranges.NO_BYTES;
    }

    /** Where the code lies, if the interval is cut into {@code total} parts. Follow it with {@link #take}. */
    int place(int total) {
        unit = range / total;
        long place = code / unit;
        if (place >= total) {
            throw corrupt();
        }
        return (int) place;
    }

    void take(int before, int weight) {
        code -= unit * before;
        narrow(unit * before, unit * weight);
    }

    boolean isAtEnd() {
        return code == claim && position == to;
    }

    CorruptDataException corrupt() {
        return Coder.notACode(position - 1 - from);
    }

    @Override
    void shift() {
        code = code << Byte.SIZE | (position < to ? src[position++] & 0xFF : 0);
    }
}
