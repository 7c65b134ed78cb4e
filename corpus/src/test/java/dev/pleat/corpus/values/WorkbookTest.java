package dev.pleat.corpus.values;

import static dev.pleat.corpus.values.Reading.AUTO;
import static dev.pleat.corpus.values.Reading.assertRefused;
import static dev.pleat.corpus.values.Reading.columns;
import static dev.pleat.corpus.values.Reading.notes;
import static dev.pleat.corpus.values.Reading.read;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;

class WorkbookTest {
    @Test
    void aTableIsFoundBelowATitleAndAcrossGaps() throws IOException {
        byte[] file = workbook(book -> {
            Worksheet sheet = book.newWorksheet("People");
            sheet.value(0, 1, "Customers");
            fill(sheet, 2, null, "id", "name", "city");
            fill(sheet, 3, null, "1", " Zoë, \"Z\"\n<b>", "Köln");
            fill(sheet, 6, null, "2", null, "Oslo");
            fill(sheet, 7, null, "3", "Bo_x000D_");
        });
        assertEquals(List.of(" Zoë, \"Z\"\n<b>|Köln", "|Oslo", "Bo\r|"), read(columns("name", "City"), file));
        assertEquals(List.of("1", "2", "3"), read(columns("2"), file));
        assertEquals(
                List.of("left out 2 blank rows, the first at row 5", "skipped 1 row with a missing value, at row 8"),
                notes(columns("city").skipMissing(), file));
        assertRefused(() -> read(AUTO, file), "--column", "'name', 'city'");
    }

    @Test
    void numbersAndDatesAreNotReadAsTheyAreStored() throws IOException {
        byte[] file = workbook(book -> {
            Worksheet sheet = book.newWorksheet("S");
            sheet.value(0, 0, "value");
            sheet.value(1, 0, 0.1 + 0.2);
            sheet.value(2, 0, 1e10);
            sheet.value(3, 0, 2134);
            sheet.style(3, 0).format("00000").set();
            sheet.value(4, 0, LocalDate.of(2024, 2, 29));
            sheet.style(4, 0).format("dd/mm/yy").set();
            sheet.value(5, 0, LocalDateTime.of(1999, 12, 31, 23, 59, 58));
            sheet.style(5, 0).format("m/d/yy h:mm").set();
            sheet.value(6, 0, 1.5);
            sheet.style(6, 0).format("[h]:mm").set();
            sheet.value(7, 0, 7);
            sheet.style(7, 0).format("[Red]0 \"days\"").set();
            sheet.value(8, 0, true);
            sheet.formula(9, 0, "A2+1");
        });
        assertEquals(
                List.of(
                        "0.3",
                        "10000000000",
                        "02134",
                        "2024-02-29",
                        "1999-12-31 23:59:58",
                        "36:00:00",
                        "7",
                        "TRUE",
                        ""),
                read(columns("value"), file));
        assertEquals(
                "1 formula has an empty result, at row 10",
                notes(columns("value"), file).get(0).split(";", -1)[0]);
    }

    @Test
    void theSheetIsChosenOrNamed() throws IOException {
        byte[] file = workbook(book -> {
            book.newWorksheet("Empty");
            for (String name : List.of("Hidden", "2024", "Old")) {
                Worksheet sheet = book.newWorksheet(name);
                fill(sheet, 0, "id", "from");
                fill(sheet, 1, "1", name);
                sheet.setVisibilityState(name.equals("Hidden") ? VisibilityState.HIDDEN : VisibilityState.VISIBLE);
            }
        });
        assertEquals(List.of("2024"), read(columns("from"), file));
        assertEquals(List.of("read the sheet '2024'; give --sheet for another ('Old')"), notes(columns("from"), file));
        assertEquals(List.of("2024"), read(columns("from").sheet("2024"), file));
        assertEquals(List.of("Old"), read(columns("from").sheet("old"), file));
        assertEquals(List.of("Hidden"), read(columns("from").sheet("2"), file));
        assertRefused(() -> read(columns("from").sheet("New"), file), "no sheet 'New'", "'Old'");
        assertRefused(() -> read(columns("to"), file), "no column 'to'", "--sheet");
        assertRefused(() -> read(columns("a").sheet("1"), "a,b\n1,2\n"), "only an .xlsx workbook");
    }

    @Test
    void damageAndOtherArchivesAreNamed() throws IOException {
        byte[] file = workbook(book -> fill(book.newWorksheet("S"), 0, "name"));
        assertRefused(() -> read(columns("name"), Arrays.copyOf(file, file.length / 2)), "damaged");

        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get();
                ZipOutputStream out = new ZipOutputStream(stored)) {
            out.setLevel(0);
            for (ZipEntry entry : Collections.list(zip.getEntries())) {
                out.putNextEntry(new ZipEntry(entry.getName()));
                zip.getInputStream(zip.getEntry(entry.getName())).transferTo(out);
            }
        }
        byte[] changed = stored.toString(ISO_8859_1).replace(">name<", ">nome<").getBytes(ISO_8859_1);
        assertRefused(() -> read(columns("nome"), changed), "wrong checksum");

        assertRefused(() -> read(AUTO, zipOf("a.csv", new byte[1])), "a zip archive", "unpack");
        assertRefused(() -> read(AUTO, zipOf("word/document.xml", new byte[1])), "Word");
        assertRefused(() -> read(AUTO, zipOf("xl/workbook.xml", "<".getBytes(UTF_8))), "damaged");
        assertRefused(() -> read(AUTO, zipOf("xl/workbook.xml", new byte[24 << 20])), "200 times");
    }

    private static byte[] zipOf(String name, byte[] content) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(file)) {
            out.putNextEntry(new ZipEntry(name));
            out.write(content);
        }
        return file.toByteArray();
    }

    private static void fill(Worksheet sheet, int row, String... cells) {
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] != null) {
                sheet.value(row, column, cells[column]);
            }
        }
    }

    private static byte[] workbook(Consumer<org.dhatim.fastexcel.Workbook> content) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (var book = new org.dhatim.fastexcel.Workbook(file, "test", "1.0")) {
            content.accept(book);
        }
        return file.toByteArray();
    }
}
