package dev.pleat.internal.columns;

import dev.pleat.Deflate;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** Writes what a {@link TableReader} reads. */
final class TableWriter {
    private static final int LEVEL = 4;

    private byte[] content = new byte[256];
    private int size;

    void number(int number) {
        makeRoom(TableReader.MAX_NUMBER_BYTES);
        int rest = number;
        for (; rest >= 0x80; rest >>>= 7) {
            content[size++] = (byte) (rest | 0x80);
        }
        content[size++] = (byte) rest;
    }

    void bytes(byte[] bytes, int from, int to) {
        makeRoom(to - from);
        System.arraycopy(bytes, from, content, size, to - from);
        size += to - from;
    }

    /** Each string is the start of the one before it and a tail. Like fields stand together, which suits DEFLATE. */
    void sortedStrings(List<byte[]> sorted) {
        int[] shared = new int[sorted.size()];
        number(sorted.size());
        for (int i = 0; i < shared.length; i++) {
            shared[i] = i == 0 ? 0 : Arrays.mismatch(sorted.get(i - 1), sorted.get(i));
            number(shared[i]);
        }
        for (int i = 0; i < shared.length; i++) {
            number(sorted.get(i).length - shared[i]);
        }
        for (int i = 0; i < shared.length; i++) {
            bytes(sorted.get(i), shared[i], sorted.get(i).length);
        }
    }

    void writeTo(ByteArrayOutputStream out) {
        byte[] packed = Deflate.raw().level(LEVEL).compress(Arrays.copyOf(content, size));
        out.writeBytes(ColumnFile.number(packed.length));
        out.writeBytes(packed);
    }

    private void makeRoom(int more) {
        if (size + more > content.length) {
            content = Arrays.copyOf(content, 2 * (size + more));
        }
    }
}
