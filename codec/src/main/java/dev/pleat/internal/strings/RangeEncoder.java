package dev.pleat.internal.strings;

import dev.pleat.internal.Ranges;

/** Writes the fraction that an {@link Interval} narrows down to. */
final class RangeEncoder extends Interval {
    private static final int NOTHING = -1;

    private byte[] dst = Ranges.NO_BYTES;
    private long position;
    private int limit;

    /** Just past the last byte that is not zero. */
    private long end;

    /** A carry can still change the last byte that left the window, and the run of 0xFF after it. */
    private int heldByte;

    private long heldOnes;

    void start(byte[] target, int from, int to) {
        open();
        dst = target;
        position = from;
        end = from;
        limit = to;
        heldByte = NOTHING;
        heldOnes = 0;
    }

    void encode(int before, int weight, int total) {
        long unit = range / total;
        narrow(unit * before, unit * weight);
    }

    boolean hasOverflowed() {
        return end > limit;
    }

    /** Writes the claim, and returns where the code ends, or {@link Coder#NO_ROOM}. */
    int finish() {
        low += claim;
        do {
            shift();
            low <<= Byte.SIZE;
        } while (low != 0);
        release(0);
        dst = Ranges.NO_BYTES;
        return hasOverflowed() ? Coder.NO_ROOM : (int) end;
    }

    @Override
    void shift() {
        int top = (int) (low >>> TOP_SHIFT);
        low &= (1L << TOP_SHIFT) - 1;
        if (top == 0xFF) {
            heldOnes++;
        } else {
            release(top >>> Byte.SIZE);
            heldByte = top & 0xFF;
        }
    }

    private void release(int carry) {
        if (heldByte != NOTHING) {
            put((byte) (heldByte + carry));
        }
        for (; heldOnes > 0; heldOnes--) {
            put((byte) (0xFF + carry));
        }
    }

    private void put(byte value) {
        if (position < limit) {
            dst[(int) position] = value;
        }
        position++;
        if (value != 0) {
            end = position;
        }
    }
}
