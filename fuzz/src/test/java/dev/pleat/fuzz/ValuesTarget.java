package dev.pleat.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.corpus.values.ValueFormat.Layout;
import dev.pleat.corpus.values.ValueReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** The value readers give the same rows or the same refusal, however the file comes in. The setting is the format. */
final class ValuesTarget implements Target {
    private static final ValueFormat SECOND_COLUMN =
            ValueFormat.of(Layout.TABLE).columns(List.of("2"));
    private static final List<ValueFormat> FORMATS = List.of(
            ValueFormat.of(Layout.LINES),
            ValueFormat.of(Layout.NUL),
            ValueFormat.of(Layout.JSONL),
            ValueFormat.of(Layout.AUTO).columns(List.of("b", "a")),
            SECOND_COLUMN,
            SECOND_COLUMN.noHeader().noQuotes().rawBytes(),
            SECOND_COLUMN.headerLine(2).separator(';').maxValueBytes(50),
            ValueFormat.of(Layout.LINES).encoding(ISO_8859_1).maxValueBytes(200),
            ValueFormat.of(Layout.AUTO),
            ValueFormat.of(Layout.FASTQ).columns(List.of("name", "quality")),
            ValueFormat.of(Layout.AUTO).columns(List.of("a")).skipMissing(),
            ValueFormat.of(Layout.AUTO).everyColumn());

    @Override
    public List<byte[]> seeds() {
        List<String> texts = List.of(
                new String(Generator.LOGS.generate(200, 1), UTF_8),
                "a\0b\0",
                "\"a\\n\"\n\"\\u00e9\"\n",
                "{\"a\":\"x\",\"b\":\"y\",\"c\":[1]}\n",
                "a,b\r\n1,\"x,\"\"y\"\r\n2,z\r\n",
                "a\tb\n1\t2\n",
                "title\na;b\n1;2\n",
                "é\n",
                ">a b\nACGTacgt\nAC\n>c\nTTGA\n",
                "@a\nACGT\n+\n@III\n",
                "[{\"a\":null},{\"a\":\"x\"},{}]",
                "a,b\n1, \"x\n2,y\" \n\n3,z\n");
        List<byte[]> seeds = new ArrayList<>();
        for (int i = 0; i < texts.size(); i++) {
            seeds.add(Bytes.join(Bytes.of(i), texts.get(i).getBytes(UTF_8)));
        }
        seeds.add(Bytes.join(Bytes.of(3), texts.get(4).getBytes(UTF_16)));
        seeds.add(Bytes.join(Bytes.of(3), Deflate.gzip().compress(texts.get(4).getBytes(UTF_8))));
        seeds.add(Bytes.join(Bytes.of(3), workbook()));
        return seeds;
    }

    private static byte[] workbook() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "fuzz", "1.0")) {
            Worksheet sheet = book.newWorksheet("S");
            sheet.value(0, 0, "a");
            sheet.value(0, 1, "b");
            sheet.value(2, 1, 1.5);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return file.toByteArray();
    }

    @Override
    public boolean test(byte[] input) {
        ValueFormat format = FORMATS.get(Bytes.setting(input, 0) % FORMATS.size());
        List<ByteBuffer> values = read(format, Bytes.from(input, 1), Integer.MAX_VALUE);
        assertEquals(values, read(format, Bytes.from(input, 1), 1 + input.length % 7));
        return values != null;
    }

    private static List<ByteBuffer> read(ValueFormat format, byte[] file, int pieceSize) {
        try (ValueReader reader = format.newReader(Reading.inPieces(file, pieceSize), "")) {
            List<ByteBuffer> values = new ArrayList<>();
            for (List<byte[]> row; (row = reader.nextRow()) != null; ) {
                row.forEach(value -> values.add(ByteBuffer.wrap(value)));
            }
            reader.notes().forEach(note -> values.add(ByteBuffer.wrap(note.getBytes(UTF_8))));
            return values;
        } catch (IOException e) {
            assertNotNull(e.getMessage());
            return null;
        }
    }
}
