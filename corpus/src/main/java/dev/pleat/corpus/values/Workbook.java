package dev.pleat.corpus.values;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/**
 * Opens a sheet of an {@code .xlsx} file as a table. A zip archive is read from its end, so the packed file is held in
 * memory. So are the strings that its cells share. Its rows are streamed.
 */
final class Workbook {
    private static final int MAX_FILE_BYTES = 256 << 20;

    /** Rows are streamed, but a cell is gathered whole. No true workbook packs better than this. */
    private static final int MAX_EXPANSION = 200;

    private static final int EXPANSION_SLACK_BYTES = 16 << 20;

    private Workbook() {}

    static Rows open(InputStream source, ValueFormat format) throws IOException {
        byte[] file = source.readNBytes(MAX_FILE_BYTES + 1);
        if (file.length > MAX_FILE_BYTES) {
            throw new BadInput("this is a zip archive or a workbook over the limit of " + (MAX_FILE_BYTES >> 20)
                    + " MiB; unpack it, or save it as CSV");
        }
        try {
            boolean hasStyles = verify(file);
            // Nothing but memory is held, so there is nothing to close.
            ReadableWorkbook workbook =
                    new ReadableWorkbook(new ByteArrayInputStream(file), new ReadingOptions(hasStyles, false));
            return table(workbook, format);
        } catch (BadInput e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw unreadable(e);
        }
    }

    /** The library tells of bad files by exceptions of many kinds. */
    static BadInput unreadable(Exception failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String detail = String.valueOf(cause.getMessage()).lines().findFirst().orElse("");
        return new BadInput("this zip archive or workbook is damaged, or of a kind that cannot be read (" + detail
                + "); save it again as .xlsx or CSV");
    }

    /** Checks the checksums, which the library does not. Returns whether the workbook has styles. */
    private static boolean verify(byte[] file) throws IOException {
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
            List<String> names = entries.stream()
                    .map(entry -> entry.getName().toLowerCase(Locale.ROOT))
                    .toList();
            if (names.stream().noneMatch(name -> name.matches("(.*/)?workbook[^/]*\\.xml"))) {
                throw new BadInput(
                        "this is " + describe(names, new String(file, 0, Math.min(file.length, 100), ISO_8859_1)));
            }
            long room = (long) MAX_EXPANSION * file.length + EXPANSION_SLACK_BYTES;
            for (ZipArchiveEntry entry : entries) {
                try (CheckedInputStream part = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    room -= skip(part, room + 1);
                    if (room < 0) {
                        throw new BadInput("the workbook unpacks to over " + MAX_EXPANSION
                                + " times its size, which is the limit; save it as CSV");
                    } else if (part.getChecksum().getValue() != entry.getCrc()) {
                        throw new BadInput(
                                "the workbook is damaged: " + Names.quote(entry.getName()) + " has a wrong checksum");
                    }
                }
            }
            return names.stream().anyMatch(name -> name.endsWith("styles.xml"));
        }
    }

    /** Reads to the end, or to a little past {@code most} bytes, and returns how many there were. */
    private static long skip(InputStream part, long most) throws IOException {
        byte[] buffer = new byte[1 << 14];
        long count = 0;
        for (int read = 0; read >= 0 && count < most; read = part.read(buffer)) {
            count += read;
        }
        return count;
    }

    private static String describe(List<String> names, String start) {
        if (start.contains("opendocument.spreadsheet") || names.contains("xl/workbook.bin")) {
            return "an .ods or .xlsb workbook; save it as .xlsx or CSV";
        } else if (names.contains("word/document.xml")) {
            return "a Word document, not text; save it as plain text";
        }
        return "a zip archive, not text or an .xlsx workbook; unpack it first";
    }

    private static Rows table(ReadableWorkbook workbook, ValueFormat format) throws IOException {
        List<Sheet> sheets = workbook.getSheets().toList();
        String wanted = format.hints.sheet();
        if (wanted != null) {
            return table(find(wanted, sheets), "", format);
        }
        List<Sheet> filled = sheets.stream()
                .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE && SheetGrid.hasText(sheet))
                .toList();
        if (filled.isEmpty()) {
            throw new BadInput("no visible sheet has any rows; the sheets are " + Names.list(namesOf(sheets)));
        }
        String others = filled.size() == 1
                ? ""
                : "read the sheet " + Names.quote(filled.get(0).getName()) + "; give --sheet for another ("
                        + Names.list(namesOf(filled.subList(1, filled.size()))) + ")";
        try {
            return table(filled.get(0), others, format);
        } catch (BadInput e) {
            throw others.isEmpty() ? e : new BadInput(e.getMessage() + "; " + others);
        }
    }

    private static Rows table(Sheet sheet, String note, ValueFormat format) throws IOException {
        int width = SheetGrid.widthOf(sheet, format);
        TableShape shape = TableShape.detect(new SheetGrid(sheet, width, ""), width, format);
        return new TableRows(new SheetGrid(sheet, width, note), shape, format);
    }

    /** A name wins over a number, since sheets are often named for years. */
    private static Sheet find(String wanted, List<Sheet> sheets) throws BadInput {
        for (Sheet sheet : sheets) {
            if (Names.fold(sheet.getName()).equals(Names.fold(wanted))) {
                return sheet;
            }
        }
        int number = wanted.matches("#?[0-9]{1,9}") ? Integer.parseInt(wanted.replace("#", "")) : 0;
        if (number < 1 || number > sheets.size()) {
            throw new BadInput("no sheet " + Names.quote(wanted) + "; the sheets are " + Names.list(namesOf(sheets)));
        }
        return sheets.get(number - 1);
    }

    private static List<String> namesOf(List<Sheet> sheets) {
        return sheets.stream().map(Sheet::getName).toList();
    }
}
