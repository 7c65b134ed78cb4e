package dev.pleat.servlet;

import dev.pleat.Flush;
import dev.pleat.PushCompressor;
import dev.pleat.PushStatus;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** A growing array that is read in place, and that a compressor can write to. */
final class Bytes {
    private static final byte[] NONE = {};
    private static final int MIN_ROOM = 256;

    private byte[] array = NONE;
    private int length;

    byte[] array() {
        return array;
    }

    int length() {
        return length;
    }

    void add(byte[] bytes, int offset, int count) {
        makeRoom(count);
        System.arraycopy(bytes, offset, array, length, count);
        length += count;
    }

    void addCompressed(PushCompressor compressor, byte[] bytes, int offset, int count, Flush flush) {
        ByteBuffer in = ByteBuffer.wrap(bytes, offset, count);
        PushStatus status;
        do {
            makeRoom(in.remaining() / 2 + MIN_ROOM);
            ByteBuffer room = ByteBuffer.wrap(array, length, array.length - length);
            status = compressor.compress(in, room, flush);
            length = room.position();
        } while (status == PushStatus.NEEDS_OUTPUT);
    }

    /** Drops all but the last {@code count} bytes. */
    void keepLast(int count) {
        System.arraycopy(array, length - count, array, 0, count);
        length = count;
    }

    /** Drops the bytes and their array, which a container may then keep. */
    void release() {
        array = NONE;
        length = 0;
    }

    private void makeRoom(int count) {
        if (count > array.length - length) {
            array = Arrays.copyOf(array, Math.max(Math.addExact(length, count), 2 * array.length));
        }
    }
}
