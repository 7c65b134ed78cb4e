package dev.pleat.corpus.values;

import static dev.pleat.corpus.values.Reading.AUTO;
import static dev.pleat.corpus.values.Reading.assertRefused;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.pleat.corpus.values.ValueFormat.Layout;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

class ValueWriterTest {
    private static final ValueFormat NUL = ValueFormat.of(Layout.NUL);
    private static final ValueFormat JSON = ValueFormat.of(Layout.JSONL);

    @Provide
    Arbitrary<List<byte[]>> awkwardValues() {
        return Arbitraries.of("61", "0a", "0d", "00", "20", "22", "5c", "c3a9", "efbbbf", "fffe", "1f8b08", "c3bfc3be")
                .list()
                .ofMaxSize(3)
                .map(parts -> HexFormat.of().parseHex(String.join("", parts)))
                .list()
                .ofMaxSize(5);
    }

    @Property(seed = "1", tries = 300)
    void whatIsWrittenReadsBackTheSame(@ForAll("awkwardValues") List<byte[]> values) throws IOException {
        for (ValueFormat format : List.of(
                AUTO, NUL, JSON, AUTO.rawBytes(), NUL.rawBytes(), AUTO.encoding(ISO_8859_1), AUTO.encoding(UTF_16))) {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            ValueWriter writer = format.newWriter(file);
            List<byte[]> accepted = new ArrayList<>();
            for (byte[] value : values) {
                try {
                    writer.write(value);
                    accepted.add(value);
                } catch (BadInput refused) {
                    // A refused value must leave no trace, which reading back shows.
                }
            }
            writer.flush();
            try (ValueReader reader = format.newReader(new ByteArrayInputStream(file.toByteArray()), "")) {
                for (byte[] value : accepted) {
                    assertArrayEquals(value, reader.next());
                }
                assertNull(reader.next());
            }
        }
    }

    @Property(seed = "2", tries = 100)
    void jsonTakesAnyText(@ForAll @Size(max = 5) List<String> texts) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        ValueWriter writer = JSON.newWriter(file);
        for (String text : texts) {
            writer.write(text.getBytes(UTF_8));
        }
        writer.flush();
        assertEquals(texts, Reading.read(JSON, file.toByteArray()));
    }

    @Test
    void refusalPointsToAFormatThatFits() {
        assertRefused(() -> write(AUTO, "a\nb".getBytes(UTF_8)), "line break", "--json or -0");
        assertRefused(() -> write(AUTO, "a\r".getBytes(UTF_8)), "carriage return", "--json or -0");
        assertRefused(() -> write(AUTO, "\uFEFFa".getBytes(UTF_8)), "byte-order mark", "--json");
        assertRefused(() -> write(NUL, new byte[1]), "NUL", "--json");
        assertRefused(() -> write(JSON, new byte[] {-1}), "--encoding bytes");
        assertRefused(() -> write(AUTO.encoding(ISO_8859_1), "語".getBytes(UTF_8)), "ISO-8859-1");
    }

    private static void write(ValueFormat format, byte[] value) throws IOException {
        format.newWriter(OutputStream.nullOutputStream()).write(value);
    }
}
