package dev.pleat.internal;

import dev.pleat.internal.Pool.Loan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A byte array that is borrowed from the {@link Pool}, and exchanged for another when it has to grow or shrink.
 *
 * <p>These arrays are shown to callers' sources and sinks, so they go back wiped: a borrowed one holds only zeros.
 */
public final class PooledBytes {
    /** The pooled lengths are the powers of two in this range, and those halfway between. */
    private static final int MIN_BITS = 9;

    private static final int MAX_BITS = 23;
    public static final int MAX_POOLED_LENGTH = 1 << MAX_BITS;

    private static final List<Pool<byte[]>> POOLS = new ArrayList<>();

    static {
        for (int size = 0; size <= sizeClass(MAX_POOLED_LENGTH); size++) {
            int length = (2 + size % 2) << (MIN_BITS - 1 + size / 2);
            POOLS.add(new Pool<>(() -> new byte[length]));
        }
    }

    private byte[] bytes = Ranges.NO_BYTES;
    private @Nullable Loan<byte[]> loan;
    private int used;

    public byte[] bytes() {
        return bytes;
    }

    /** Notes that the bytes up to {@code end} may have been written. The owner must say so before each exchange. */
    public void markUsed(int end) {
        used = Math.max(used, Math.min(end, bytes.length));
    }

    /** Exchanges the array for one of at least {@code minLength}, which starts with the old {@code [from..to)}. */
    public byte[] exchange(int minLength, int from, int to) {
        if (minLength > MAX_POOLED_LENGTH) {
            return exchangeForExactly(minLength, from, to);
        }
        Loan<byte[]> next = POOLS.get(sizeClass(minLength)).borrow();
        moveTo(next.item(), from, to);
        loan = next;
        return bytes;
    }

    /** The same for a new array with no byte to spare. */
    public byte[] exchangeForExactly(int length, int from, int to) {
        moveTo(new byte[length], from, to);
        return bytes;
    }

    /** Gives the array back, and returns the empty one that takes its place. */
    public byte[] release() {
        if (bytes.length == 0) {
            return bytes;
        }
        Loan<byte[]> last = loan;
        loan = null;
        bytes = Ranges.NO_BYTES;
        if (last != null) {
            Arrays.fill(last.item(), 0, used, (byte) 0);
            last.close();
        }
        used = 0;
        return bytes;
    }

    /** Never gives this array back, since someone else may still be using it. */
    public void abandon() {
        loan = null;
    }

    private void moveTo(byte[] next, int from, int to) {
        System.arraycopy(bytes, from, next, 0, to - from);
        release();
        bytes = next;
        used = to - from;
    }

    /** The top two bits of {@code length - 1} tell the smallest pooled length that is enough. */
    private static int sizeClass(int length) {
        int last = Math.max(length, 1 << MIN_BITS) - 1;
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(last);
        return 2 * (bits - MIN_BITS) - 1 + (last >>> (bits - 2) & 1);
    }
}
