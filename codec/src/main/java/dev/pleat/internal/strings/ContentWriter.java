package dev.pleat.internal.strings;

import dev.pleat.internal.stored.ContentReader;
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

    byte[] toFile(ModelFile.Kind kind) {
        return new ModelFile(kind, content.toByteArray()).toBytes();
    }
}
