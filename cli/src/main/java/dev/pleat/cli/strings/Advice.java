package dev.pleat.cli.strings;

import dev.pleat.cli.io.NativeText;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What to do with values that are stored one by one, and whether a packed column would serve too.
 *
 * @param valueBytes what all rows take as they are
 */
record Advice(long valueBytes, List<Measurement> rows) {
    /** Compression must save this part to be worth its trouble. A faster codec may cost this part more. */
    private static final double MARGIN = 0.1;

    /** A codec counts as faster if it reads so many times as fast. Less may be noise. */
    private static final double FASTER = 2;

    private static final Comparator<Measurement> BY_TOTAL = Comparator.comparingLong(Measurement::totalBytes);

    Measurement smallest() {
        return Collections.min(rows, BY_TOTAL);
    }

    /** The smallest, unless one that is nearly as small reads much faster. Empty if none saves enough. */
    Optional<Measurement> recommended() {
        Measurement smallest = smallestAlone();
        if (!savesEnough(smallest)) {
            return Optional.empty();
        }
        return rows.stream()
                .filter(row -> !row.isColumn() && savesEnough(row))
                .filter(row -> (double) row.totalBytes() <= (1 + MARGIN) * (double) smallest.totalBytes())
                .filter(row -> row.decompressSpeed() >= FASTER * smallest.decompressSpeed())
                .max(Comparator.comparingDouble(Measurement::decompressSpeed))
                .or(() -> Optional.of(smallest));
    }

    String toText() {
        StringBuilder text = new StringBuilder();
        rows.stream().filter(row -> row.isColumn() && savesEnough(row)).forEach(column -> text.append(
                        "For rows that are written once, then scanned or searched: ")
                .append(column.howToUse() + ", " + size(column) + ".\n"));
        text.append("Recommendation: ");
        Measurement smallest = smallestAlone();
        Optional<Measurement> recommended = recommended();
        if (recommended.isEmpty()) {
            return text + "do not compress these values one by one. With its model, no codec saves a tenth.\n";
        }
        Measurement best = recommended.get();
        String reason = best.equals(smallest)
                ? "It is the smallest for values that are stored one by one"
                : String.format(
                        Locale.ROOT,
                        "It is %.0f%% larger than %s, and reads %.0f times as fast",
                        100.0 * (double) (best.totalBytes() - smallest.totalBytes()) / (double) smallest.totalBytes(),
                        NativeText.printable(smallest.name()),
                        best.decompressSpeed() / smallest.decompressSpeed());
        return text + NativeText.printable(best.name()) + ", " + size(best) + ". " + reason + ". Use "
                + NativeText.printable(best.howToUse()) + "\n";
    }

    private Measurement smallestAlone() {
        return rows.stream().filter(row -> !row.isColumn()).min(BY_TOTAL).orElseThrow();
    }

    private boolean savesEnough(Measurement row) {
        return (double) row.totalBytes() <= (1 - MARGIN) * (double) valueBytes;
    }

    private String size(Measurement row) {
        double share = 100.0 * (double) row.totalBytes() / (double) valueBytes;
        return String.format(Locale.ROOT, "%,d bytes in all (%.0f%%)", row.totalBytes(), share);
    }
}
