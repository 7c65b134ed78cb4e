package dev.pleat.load;

import dev.pleat.corpus.Corpus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;

/** Cuts bodies from a text. A request's path, such as {@code /1024/7}, names a size and which body of that size. */
final class Bodies {
    static final int MAX_SIZE = 256 << 10;

    final byte[] text;

    private Bodies(byte[] text) {
        this.text = text;
    }

    static Bodies read(Path file) throws IOException {
        var text = new ByteArrayOutputStream();
        Corpus.read(file).values().forEach(text::writeBytes);
        if (text.size() < MAX_SIZE) {
            throw new IOException(file + " holds " + text.size() + " bytes, and a body needs " + MAX_SIZE);
        }
        return new Bodies(text.toByteArray());
    }

    static String path(int size, int number) {
        return "/" + size + "/" + number;
    }

    static int size(String path) {
        return Integer.parseInt(path, 1, path.lastIndexOf('/'), 10);
    }

    int offset(String path) {
        int size = size(path);
        return Integer.parseInt(path, path.lastIndexOf('/') + 1, path.length(), 10) % (text.length / size) * size;
    }
}
