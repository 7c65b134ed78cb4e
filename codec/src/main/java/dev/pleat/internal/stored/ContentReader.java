package dev.pleat.internal.stored;

import dev.pleat.CorruptDataException;
import java.nio.ByteBuffer;

/** Reads a file's content, and allocates nothing for a count that the bytes left cannot back. */
public final class ContentReader {
    private final String kind;
    private final ByteBuffer content;

    /** Starts at the buffer's position. Errors call the file by its {@code kind}, such as "model". */
    public ContentReader(String kind, ByteBuffer content) {
        this.kind = kind;
        this.content = content;
    }

    public static CorruptDataException invalid(String kind, String part, int offset) {
        return new CorruptDataException(
                CorruptDataException.Reason.BAD_CONTENT, "the " + kind + " is invalid in " + part, offset);
    }

    public void require(boolean holds, String part) {
        if (!holds) {
            throw invalid(kind, part, content.position());
        }
    }

    /** Reads a big-endian number of four bytes. */
    public int number(int min, int max, String part) {
        require(content.remaining() >= Integer.BYTES, "its length");
        int number = content.getInt();
        require(number >= min && number <= max, part);
        return number;
    }

    /** Returns a view of the next bytes. */
    public ByteBuffer slice(long count) {
        require(count >= 0 && count <= content.remaining(), "its length");
        ByteBuffer slice = content.slice(content.position(), (int) count);
        content.position(content.position() + (int) count);
        return slice;
    }

    public byte[] bytes(int count) {
        ByteBuffer slice = slice(count);
        byte[] bytes = new byte[count];
        slice.get(bytes);
        return bytes;
    }

    public int remaining() {
        return content.remaining();
    }

    public void requireEnd() {
        require(!content.hasRemaining(), "its length");
    }
}
