package dev.pleat.cli.gzip;

import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.StandardOutput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;

/** The table of {@code -l}, in GNU gzip's columns. Sizes are counted, since a trailer's holds only 32 bits. */
final class Listing {
    private static final String DETAIL_TITLES = "method  crc     date  time  ";

    private final GzipOptions options;
    private final StandardOutput out;
    private Sizes total = new Sizes(0, 0, 0);
    private boolean started;

    Listing(GzipOptions options, StandardOutput out) {
        this.options = options;
        this.out = out;
    }

    /** Decompresses an input to measure it, and prints its row. */
    void add(Conversion conversion) throws IOException {
        CRC32 crc = new CRC32();
        Sizes sizes = conversion.writeTo(new CheckedOutputStream(OutputStream.nullOutputStream(), crc));
        if (!started && !options.quiet) {
            printRow(DETAIL_TITLES, "compressed", "uncompressed", "ratio", "uncompressed_name");
        }
        started = true;
        FileTime time = conversion.outputTime();
        String details = options.verbose ? details(crc, time == null ? Instant.EPOCH : time.toInstant()) : "";
        printRow(details, sizes, NativeText.printable(conversion.outputName()));
        // GNU gzip's total discounts the framing of the last file alone.
        total = new Sizes(total.compressed() + sizes.compressed(), total.plain() + sizes.plain(), sizes.framing());
    }

    void printTotals() {
        if (options.files.size() > 1 && !options.quiet && total.plain() > 0) {
            printRow(" ".repeat(DETAIL_TITLES.length()), total, "(totals)");
        }
    }

    private static String details(CRC32 crc, Instant time) {
        String date =
                DateTimeFormatter.ofPattern("MMM ppd HH:mm", Locale.US).format(time.atZone(ZoneId.systemDefault()));
        return String.format("defla %08x %s ", crc.getValue(), date);
    }

    private void printRow(String details, Sizes sizes, String name) {
        printRow(details, Long.toString(sizes.compressed()), Long.toString(sizes.plain()), sizes.ratio(), name);
    }

    private void printRow(String details, String compressed, String plain, String ratio, String name) {
        out.print((options.verbose ? details : "") + String.format("%19s %19s %6s %s", compressed, plain, ratio, name)
                + "\n");
    }
}
