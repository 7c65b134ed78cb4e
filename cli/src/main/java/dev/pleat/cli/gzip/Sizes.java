package dev.pleat.cli.gzip;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** The bytes on both sides of one conversion. {@code framing} is the part of {@code compressed} that is not data. */
record Sizes(long compressed, long plain, int framing) {
    /** Returns the share saved, in six columns or more, rounded as C's {@code printf} does. */
    String ratio() {
        double percent = plain == 0 ? 0 : 100.0 * (plain - (compressed - framing)) / plain;
        BigDecimal digits = new BigDecimal(Math.abs(percent)).setScale(1, RoundingMode.HALF_EVEN);
        return String.format("%5s%%", (percent < 0 ? "-" : "") + digits);
    }
}
