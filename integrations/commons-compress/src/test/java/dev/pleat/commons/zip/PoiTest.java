package dev.pleat.commons.zip;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiled and run only with the profile "poi". */
class PoiTest {
    @TempDir
    Path folder;

    @Test
    void poiOpensARecompressedWorkbook() throws Exception {
        Path file = folder.resolve("a.xlsx");
        try (var book = new XSSFWorkbook();
                var out = Files.newOutputStream(file)) {
            var sheet = book.createSheet("Größen");
            for (int i = 0; i < 500; i++) {
                var row = sheet.createRow(i);
                row.createCell(0).setCellValue("row " + i);
                row.createCell(1).setCellValue(i * 1.5);
            }
            book.write(out);
        }
        assertTrue(Zip.defaults().level(12).recompress(file) > 0);
        try (var streamed = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                var opened = new XSSFWorkbook(file.toFile())) {
            for (var book : List.of(streamed, opened)) {
                var row = book.getSheet("Größen").getRow(499);
                assertEquals("row 499", row.getCell(0).getStringCellValue());
                assertEquals(748.5, row.getCell(1).getNumericCellValue());
            }
        }
    }

    @Test
    void aRepetitiveDocumentIsNotShrunkUntilPoiTakesItForABomb() throws IOException {
        String text = "again and ".repeat(30_000);
        var written = new ByteArrayOutputStream();
        try (var document = new XWPFDocument()) {
            document.createParagraph().createRun().setText(text);
            document.write(written);
        }
        Path file = folder.resolve("a.docx");
        try (var in = new ZipInputStream(new ByteArrayInputStream(written.toByteArray()));
                var loose = new ZipOutputStream(Files.newOutputStream(file))) {
            loose.setLevel(0);
            for (ZipEntry entry; (entry = in.getNextEntry()) != null; ) {
                loose.putNextEntry(new ZipEntry(entry.getName()));
                in.transferTo(loose);
            }
        }
        assertTrue(Zip.defaults().level(9).recompress(file) > 0);
        try (var document = new XWPFDocument(new ByteArrayInputStream(Files.readAllBytes(file)))) {
            assertEquals(text, document.getParagraphs().get(0).getText());
        }
    }
}
