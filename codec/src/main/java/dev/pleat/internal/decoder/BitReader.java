package dev.pleat.internal.decoder;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.Words;

/**
 * The decoder's input: a range of bytes, read lowest bit first, and the bits held over from earlier ranges.
 *
 * <p>Decoding can stop at any byte because each step first asks {@link #has} for all its bits, and takes none unless
 * they are there. So bits that are held over always belong to the next step, and never lie past the end of the data.
 * Any others that were loaded early can be given back to the range that they came from.
 */
public final class BitReader {
    /** A refill leaves at least this many bits, unless the range runs out. */
    private static final int REFILLED_BITS = 56;

    byte[] bytes = Ranges.NO_BYTES;
    int position;
    int end;

    /** The next {@code count} bits. Those above them are zero, or the very bits that the next refill will put there. */
    long bits;

    int count;

    private final boolean explainsFaults;
    private int start;
    private long bytesBeforeStart;

    public BitReader() {
        this(true);
    }

    private BitReader(boolean explainsFaults) {
        this.explainsFaults = explainsFaults;
    }

    /** For a reader that meets many faults and reports none, so that a new exception for each would be a waste. */
    public static BitReader forGuessing() {
        return new BitReader(false);
    }

    /** Goes on reading in another range. What was left of the last one is dropped. */
    public void setRange(byte[] source, int from, int to) {
        bytesBeforeStart += position - start;
        bits &= ~(-1L << count);
        bytes = source;
        start = from;
        position = from;
        end = to;
    }

    /** Lets go of the caller's array. */
    public void dropRange() {
        setRange(Ranges.NO_BYTES, 0, 0);
    }

    public void reset() {
        count = 0;
        dropRange();
        bytesBeforeStart = 0;
    }

    /** The index in the range's array of the first byte not loaded. */
    public int position() {
        return position;
    }

    /** The bytes of the whole input that have been used, in full or in part. */
    public long offset() {
        return bytesBeforeStart + (position - start) - count / Byte.SIZE;
    }

    /** The bits of the whole input that have been used. */
    public long bitOffset() {
        return (bytesBeforeStart + position - start) * Byte.SIZE - count;
    }

    /** Where the range ends, in bytes of the whole input. */
    public long endOffset() {
        return bytesBeforeStart + (end - start);
    }

    /** The bytes of the range that are not loaded. */
    public int remaining() {
        return end - position;
    }

    /**
     * Goes on at a byte of the whole input that is not before the range. Returns how far that lies past the range's end;
     * the caller leaves out so many bytes before the next range.
     */
    public long skipToByte(long offset) {
        long beyond = Math.max(0, offset - endOffset());
        bytesBeforeStart += beyond;
        position = start + (int) (offset - bytesBeforeStart);
        bits = 0;
        count = 0;
        return beyond;
    }

    /** Whether {@code n} bits, at most 56, can be taken. If not, the whole range has been loaded. */
    public boolean has(int n) {
        if (count < n) {
            refill();
        }
        return count >= n;
    }

    void refill() {
        if (end - position >= Long.BYTES) {
            bits |= Words.getLong(bytes, position) << count;
            position += (63 - count) >>> 3;
            count |= REFILLED_BITS;
        } else {
            for (; count < REFILLED_BITS && position < end; count += Byte.SIZE) {
                bits |= (bytes[position++] & 0xFFL) << count;
            }
        }
    }

    /** Returns the next {@code n} bits, at most 32, and leaves them. */
    public int peek(int n) {
        return (int) (bits & ~(-1L << n));
    }

    public int take(int n) {
        int value = peek(n);
        skip(n);
        return value;
    }

    public void skip(int n) {
        bits >>>= n;
        count -= n;
    }

    public void skipToByteBoundary() {
        skip(count % Byte.SIZE);
    }

    /** Whether all bits that are held came from this range. */
    boolean isInRange() {
        return bitIndex() >= (long) Byte.SIZE * start;
    }

    /** Where the next bit is in the range's array, if it {@link #isInRange}. */
    long bitIndex() {
        return (long) Byte.SIZE * position - count;
    }

    /** Goes on at a bit of the range's array. */
    public void moveTo(long bitIndex) {
        position = (int) ((bitIndex + Byte.SIZE - 1) >>> 3);
        count = (int) -bitIndex & 7;
        bits = count == 0 ? 0 : (bytes[position - 1] & 0xFF) >>> (Byte.SIZE - count);
    }

    /** Returns to the range the whole bytes that were loaded from it and not used. */
    public void giveBack() {
        int spare = Math.min(count / Byte.SIZE, position - start);
        position -= spare;
        count -= spare * Byte.SIZE;
        bits &= ~(-1L << count);
    }

    /** Returns a copy of every whole byte not used: those held over, then the rest of the range. */
    public byte[] unusedBytes() {
        int held = count / Byte.SIZE;
        if (held + remaining() == 0) {
            return Ranges.NO_BYTES;
        }
        byte[] unused = new byte[held + end - position];
        for (int i = 0; i < held; i++) {
            unused[i] = (byte) (bits >>> (count % Byte.SIZE + i * Byte.SIZE));
        }
        System.arraycopy(bytes, position, unused, held, end - position);
        return unused;
    }

    /** Describes a fault at the next bit to be taken. */
    public CorruptDataException corrupt(Reason reason, String detail) {
        if (!explainsFaults) {
            return WrongGuess.FAULT;
        }
        return new CorruptDataException(reason, detail, count % Byte.SIZE == 0 ? offset() : offset() - 1);
    }

    private static final class WrongGuess {
        @SuppressWarnings("StaticAssignmentOfThrowable") // It never leaves the worker that made the guess.
        static final CorruptDataException FAULT = new CorruptDataException(Reason.BAD_SYMBOL, "a wrong guess", 0);
    }
}
