package dev.pleat.internal.strings;

/** A coder whose codes never start with 0xFF. A value that it would make longer is sent as it is, after that byte. */
abstract class OrVerbatim implements Coder {
    static final byte MARK = (byte) 0xFF;

    /** As {@link #encode}, for a value that is not empty. */
    abstract int encodeModelled(byte[] src, int from, int to, byte[] dst, int start, int limit);

    /** As {@link #decode}, for a code that is not empty. */
    abstract int decodeModelled(byte[] src, int from, int to, byte[] dst, int start, int limit);

    @Override
    public final int encode(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        int length = to - from;
        if (length == 0) {
            return start;
        }
        int end = encodeModelled(src, from, to, dst, start, start + Math.min(length, limit - start));
        if (end != NO_ROOM || length >= limit - start) {
            return end;
        }
        dst[start] = MARK;
        System.arraycopy(src, from, dst, start + 1, length);
        return start + 1 + length;
    }

    @Override
    public final int decode(byte[] src, int from, int to, byte[] dst, int start, int limit) {
        if (from == to) {
            return start;
        }
        if (src[from] != MARK) {
            return decodeModelled(src, from, to, dst, start, limit);
        }
        int length = to - from - 1;
        if (length == 0) {
            throw Coder.notACode(0);
        }
        if (length > limit - start) {
            return NO_ROOM;
        }
        System.arraycopy(src, from + 1, dst, start, length);
        return start + length;
    }

    @Override
    public final long maxLength(int totalLength, int count) {
        return (long) totalLength + Math.min(count, totalLength);
    }
}
