package dev.pleat.corpus.values;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.values.ValueFormat.Layout;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.function.Executable;

/** Reads whole files for the tests. A row's values are joined by a bar. */
final class Reading {
    static final ValueFormat AUTO = ValueFormat.of(Layout.AUTO);

    private Reading() {}

    static ValueFormat columns(String... columns) {
        return AUTO.columns(List.of(columns));
    }

    static List<String> read(ValueFormat format, String text) throws IOException {
        return read(format, text.getBytes(UTF_8));
    }

    static List<String> read(ValueFormat format, byte[] file) throws IOException {
        return read(format, new ByteArrayInputStream(file), "");
    }

    static List<String> read(ValueFormat format, InputStream source, String name) throws IOException {
        List<String> rows = new ArrayList<>();
        try (ValueReader reader = format.newReader(source, name)) {
            for (List<byte[]> row = reader.nextRow(); row != null; row = reader.nextRow()) {
                rows.add(String.join(
                        "|", row.stream().map(value -> new String(value, UTF_8)).toList()));
            }
        }
        return rows;
    }

    static List<String> notes(ValueFormat format, String text) throws IOException {
        return notes(format, text.getBytes(UTF_8));
    }

    static List<String> notes(ValueFormat format, byte[] file) throws IOException {
        try (ValueReader reader = format.newReader(new ByteArrayInputStream(file), "")) {
            while (reader.nextRow() != null) {}
            return reader.notes();
        }
    }

    static InputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(UTF_8));
    }

    /** Returns a stream that, like a slow pipe, gives one byte at a time and never has one ready. */
    static InputStream trickle(byte[] bytes) {
        return new ByteArrayInputStream(bytes) {
            @Override
            public synchronized int read(byte[] target, int offset, int length) {
                return super.read(target, offset, Math.min(length, 1));
            }

            @Override
            public synchronized int available() {
                return 0;
            }
        };
    }

    static void assertRefused(Executable reading, String... parts) {
        String message = assertThrows(IOException.class, reading).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }
}
