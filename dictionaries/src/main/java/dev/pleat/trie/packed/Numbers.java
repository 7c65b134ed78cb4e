package dev.pleat.trie.packed;

import dev.pleat.internal.stored.ContentReader;
import java.nio.ByteBuffer;

/** Numbers below a bound, each in as few bits as the bound needs. */
public final class Numbers {
    private final int bits;
    private final ByteBuffer bytes;

    Numbers(ContentReader in, int count, int bound) {
        bits = bitsFor(bound);
        bytes = in.slice(BitSink.paddedBytes((long) bits * count));
    }

    static ByteBuffer write(int[] numbers, int bound) {
        BitSink out = new BitSink();
        for (int number : numbers) {
            out.bits(number, bitsFor(bound));
        }
        return out.padded();
    }

    /** A faulty writer's number may be past the bound. */
    public int get(int index) {
        return (int) (BigEndian.bits(bytes, (long) index * bits) >>> 1 >>> (Long.SIZE - 1 - bits));
    }

    int byteCount() {
        return bytes.limit();
    }

    private static int bitsFor(int bound) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(0, bound - 1));
    }
}
