package dev.pleat.internal.seek;

import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * An entry of a {@link CheckpointIndex}: the start of a DEFLATE block, or for entry 0 of the file.
 *
 * @param windowAt where in the index the 32 KiB before it are, as raw DEFLATE
 * @param spanCrc the CRC-32 of the file from here to the next checkpoint, with the bytes at both ends
 */
record Checkpoint(long inData, long bitInFile, long windowAt, int windowLength, int windowCrc, int spanCrc) {
    static final int BYTES = 3 * Long.BYTES + 4 * Integer.BYTES;

    static final Checkpoint FIRST = new Checkpoint(0, 0, 0, 0, 0, 0);

    static Checkpoint parse(byte[] bytes, long number, long at) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(bytes);
        Checkpoint parsed =
                new Checkpoint(in.getLong(), in.getLong(), in.getLong(), in.getInt(), in.getInt(), in.getInt());
        Index.require(in.getInt() == checksum(bytes, number), "is damaged: an entry's checksum is wrong", at);
        return parsed;
    }

    byte[] toBytes(long number) {
        ByteBuffer out = ByteBuffer.allocate(BYTES);
        out.putLong(inData)
                .putLong(bitInFile)
                .putLong(windowAt)
                .putInt(windowLength)
                .putInt(windowCrc)
                .putInt(spanCrc);
        return out.putInt(checksum(out.array(), number)).array();
    }

    Checkpoint withSpanCrc(int crc) {
        return new Checkpoint(inData, bitInFile, windowAt, windowLength, windowCrc, crc);
    }

    static int spanCrc(RandomAccess file, long fromBit, long toBit) throws IOException {
        return file.crc(fromBit / Byte.SIZE, (toBit + Byte.SIZE - 1) / Byte.SIZE);
    }

    /** The number counts too, so that an entry in the wrong place is noticed. */
    private static int checksum(byte[] bytes, long number) {
        return RandomAccess.crc(bytes, BYTES - Integer.BYTES) ^ (int) number;
    }
}
