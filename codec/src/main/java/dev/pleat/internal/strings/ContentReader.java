package dev.pleat.internal.strings;

import dev.pleat.CorruptDataException;
import java.util.Arrays;

/** Reads a model's content, and allocates nothing for a count that the bytes left cannot back. */
final class ContentReader {
    private final byte[] content;
    private int position;

    ContentReader(byte[] content) {
        this.content = content;
    }

    static void require(boolean holds, String part, int offset) {
        if (!holds) {
            throw new CorruptDataException(
                    CorruptDataException.Reason.BAD_CONTENT, "the model is invalid in " + part, offset);
        }
    }

    void require(boolean holds, String part) {
        require(holds, part, position);
    }

    /** Reads a big-endian number of four bytes. */
    int number(int min, int max, String part) {
        int number = 0;
        for (byte next : bytes(Integer.BYTES)) {
            number = number << Byte.SIZE | Byte.toUnsignedInt(next);
        }
        require(number >= min && number <= max, part);
        return number;
    }

    byte[] bytes(int count) {
        require(count <= content.length - position, "its length");
        position += count;
        return Arrays.copyOfRange(content, position - count, position);
    }

    void requireEnd() {
        require(position == content.length, "its length");
    }
}
