package dev.pleat.internal.strings;

import dev.pleat.internal.stored.ContentReader;
import dev.pleat.strings.StringMode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** Writes what a {@link ContentReader} reads. */
final class ContentWriter {
    private final ByteArrayOutputStream content = new ByteArrayOutputStream();

    void number(int number) {
        bytes(ByteBuffer.allocate(Integer.BYTES).putInt(number).array());
    }

    void bytes(byte[] bytes) {
        content.writeBytes(bytes);
    }

    byte[] toFile(StringMode mode) {
        return new ModelFile(mode, content.toByteArray()).toBytes();
    }
}
