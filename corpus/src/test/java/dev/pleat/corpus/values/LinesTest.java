package dev.pleat.corpus.values;

import static dev.pleat.corpus.values.Reading.AUTO;
import static dev.pleat.corpus.values.Reading.assertRefused;
import static dev.pleat.corpus.values.Reading.columns;
import static dev.pleat.corpus.values.Reading.read;
import static dev.pleat.corpus.values.Reading.stream;
import static dev.pleat.corpus.values.Reading.trickle;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.corpus.values.ValueFormat.Layout;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lines, and what all formats share: encodings, gzip and the size limit. */
class LinesTest {
    private static final List<String> VALUES = List.of("Zoë 😀", "", "  two  ", "a\rb", "", "last");
    private static final String TEXT = String.join("\n", VALUES);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void byteOrderMarkDecidesWhateverTheLineEnds(String charset) throws IOException {
        for (String text : List.of(TEXT, TEXT + "\n", TEXT.replace("\n", "\r\n") + "\r\n")) {
            byte[] file = ("\uFEFF" + text).getBytes(Charset.forName(charset));
            assertEquals(VALUES, read(AUTO, trickle(file), ""));
            assertEquals(VALUES, read(AUTO.encoding(ISO_8859_1), file));
        }
    }

    @Test
    void binaryFilesAreNamedForWhatTheyAre() throws IOException {
        Map<String, String> names = Map.of(
                "PAR1\25\4\25\220",
                "Parquet",
                "SQLite format 3\0\20\0\1\1",
                "SQLite",
                "\320\317\21\340\241\261",
                ".xls",
                "(\265/\375\0",
                "Zstandard",
                "a.txt" + "\0".repeat(252) + "ustar\0",
                "tar archive",
                "%PDF-1.7\n",
                "PDF",
                "\1\2\3\4\5\377\0\7",
                "a binary file");
        names.forEach((start, name) -> {
            assertRefused(() -> read(AUTO, start.getBytes(ISO_8859_1)), name, "not text");
            assertRefused(() -> read(Reading.columns("a"), start.getBytes(ISO_8859_1)), name, "not text");
        });
        assertEquals(List.of("PAR1", "ORC"), read(AUTO, "PAR1\nORC\n"));
    }

    @Test
    void emptyFileHasNoValuesAndEmptyLineIsOne() throws IOException {
        assertEquals(List.of(), read(AUTO, ""));
        assertEquals(List.of(""), read(AUTO, "\n"));
    }

    @Test
    void nulSeparatedValuesKeepTheirLineEnds() throws IOException {
        assertEquals(List.of("a", "b", "", "c\r\n", "d\r"), read(ValueFormat.of(Layout.NUL), "a\0b\0\0c\r\n\0d\r\0"));
    }

    @Test
    void invalidByteIsPlacedOnItsLine() throws IOException {
        byte[] file = ("plain\n".repeat(30_000) + "café\n").getBytes(ISO_8859_1);
        assertRefused(() -> read(AUTO, file), "line 30001: byte 0xe9", "--encoding");
        assertRefused(() -> read(columns("plain"), file), "line 30001: byte 0xe9");
        assertEquals("café", read(AUTO.encoding(ISO_8859_1), file).get(30_000));
        assertRefused(() -> read(AUTO, new byte[] {'a', '\n', (byte) 0xc3}), "line 2: byte 0xc3");
    }

    @Test
    void rawBytesKeepMarksAndCarriageReturns() throws IOException {
        assertEquals(List.of("\uFEFFé\r", "b"), read(AUTO.rawBytes(), "\uFEFFé\r\nb"));
    }

    @Test
    void whatWouldBeMisreadAsLinesIsRefused() {
        assertRefused(() -> read(AUTO, "one\ntwo\n".getBytes(UTF_16LE)), "--encoding UTF-16LE");
        assertRefused(() -> read(AUTO, "one\ntwo\n".getBytes(UTF_16BE)), "--encoding UTF-16BE");
        assertRefused(() -> read(AUTO, "one\rtwo\r"), "CR alone");
        assertRefused(() -> read(AUTO, "one\0two\0"), "-0");
        assertRefused(() -> read(AUTO, "PK\3\4sheet\n"), "workbook");
        assertRefused(() -> read(AUTO, stream("id;name\n1;Ann\n"), "A.CSV.gz"), "--column", "'id', 'name'");
    }

    @Test
    void allGzipMembersAreReadFromASlowPipe() throws IOException {
        byte[] file = gzip("a\nb", "", "c\nd\n");
        assertEquals(List.of("a", "bc", "d"), read(AUTO, trickle(file), ""));
        assertEquals(List.of("a", "bc", "d"), read(AUTO, Arrays.copyOf(file, file.length + 512)));
    }

    @Test
    void gzipCutAnywhereWithinAMemberIsRefused() throws IOException {
        byte[] file = gzip("one\n", "two\n");
        int firstMember = gzip("one\n").length;
        for (int length = 3; length < file.length; length++) {
            byte[] cut = Arrays.copyOf(file, length);
            if (length != firstMember) {
                assertRefused(() -> read(AUTO, cut), "gzip");
                assertRefused(() -> read(AUTO, trickle(cut), ""), "gzip");
            }
        }
        file[firstMember - 5] ^= 1;
        assertRefused(() -> read(AUTO, file), "damaged");
    }

    @Test
    void limitCountsBytesOfUtf8() throws IOException {
        assertEquals(List.of("éé"), read(AUTO.maxValueBytes(4), trickle("éé\r\n".getBytes(UTF_8)), ""));
        assertRefused(() -> read(AUTO.maxValueBytes(4), "a\nééa\n"), "line 2", "limit of 4 bytes");
    }

    @Test
    void endlessValueIsRefusedInEveryFormat() {
        assertRefused(() -> read(AUTO, endlessAfter("a\n"), ""), "line 2", "16 MiB");
        assertRefused(() -> read(columns("a").maxValueBytes(99), endlessAfter("a,b\n1,\""), ""), "line 2", "limit");
        assertRefused(() -> read(AUTO.maxValueBytes(99), endlessAfter("\"a\"\n\""), "a.jsonl"), "line 2", "limit");
    }

    private static InputStream endlessAfter(String start) {
        return new SequenceInputStream(stream(start), new InputStream() {
            @Override
            public int read() {
                return 'x';
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                Arrays.fill(target, offset, offset + length, (byte) 'x');
                return length;
            }
        });
    }

    private static byte[] gzip(String... members) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (String member : members) {
            try (OutputStream out = new GZIPOutputStream(file)) {
                out.write(member.getBytes(UTF_8));
            }
        }
        return file.toByteArray();
    }
}
