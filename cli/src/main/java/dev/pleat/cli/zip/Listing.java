package dev.pleat.cli.zip;

import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.StandardOutput;
import dev.pleat.commons.zip.ZipItem;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;

/** The table of {@code unzip -l}, in Info-ZIP's columns. */
final class Listing {
    private static final String HEADING = """
              Length      Date    Time    Name
            ---------  ---------- -----   ----
            """;
    private static final String RULE = "---------                     -------\n";
    private static final int SIZE_COLUMNS = 9;

    private Listing() {}

    /** A table that {@code isBare} has neither heading nor totals. */
    static void print(List<ZipItem> items, boolean isBare, StandardOutput out) {
        StringBuilder table = new StringBuilder(isBare ? "" : HEADING);
        long total = 0;
        for (ZipItem item : items) {
            LocalDateTime time = LocalDateTime.ofInstant(item.modified(), ZoneId.systemDefault());
            String minute =
                    time.toLocalDate() + " " + time.toLocalTime().withSecond(0).withNano(0);
            table.append(padded(item.size()) + "  " + minute + "   " + NativeText.printable(item.name()) + "\n");
            total += item.size();
        }
        if (!isBare) {
            table.append(RULE + padded(total) + "                     " + items.size()
                    + (items.size() == 1 ? " file\n" : " files\n"));
        }
        out.print(table.toString());
    }

    private static String padded(long size) {
        String digits = Long.toString(size);
        return " ".repeat(Math.max(0, SIZE_COLUMNS - digits.length())) + digits;
    }
}
