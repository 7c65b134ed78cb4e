package dev.pleat.corpus.values;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;

/** The text of a workbook's cell. A date is stored as a number of days, which only the cell's format gives away. */
final class CellText {
    /** What a spreadsheet shows of a double. The digits after those are noise, as in 0.30000000000000004. */
    private static final MathContext SHOWN_DIGITS = new MathContext(15);

    /** The day after 31 December 9999. */
    private static final int END_OF_DATES = 2_958_466;

    private static final int MAX_PLAIN_SCALE = 30;
    private static final int SECONDS_A_DAY = 86_400;

    /** How the format writes a character that XML cannot hold, such as a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A format's literal text, padding, colours, conditions and locale. Elapsed time, as in {@code [h]}, stays. */
    private static final Pattern DECORATION = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general");

    private static final Pattern DIGIT_MASK = Pattern.compile("0[0\\\\ -]*0");

    private CellText() {}

    static String of(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return ofNumber(number, cell);
        } else if (value instanceof Boolean truth) {
            return truth ? "TRUE" : "FALSE";
        }
        String text = cell.getText();
        return text.contains("_x") ? ESCAPE.matcher(text).replaceAll(CellText::unescape) : text;
    }

    private static String unescape(MatchResult escape) {
        return Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)));
    }

    private static String ofNumber(BigDecimal number, Cell cell) {
        if (Math.abs(number.scale()) > MAX_PLAIN_SCALE) {
            return number.round(SHOWN_DIGITS).stripTrailingZeros().toString();
        }
        String format = formatOf(cell);
        String codes = format.isEmpty() ? "" : DECORATION.matcher(format).replaceAll("");
        boolean hasTime = codes.contains("h") || codes.contains("s");
        boolean hasDate = codes.contains("y") || codes.contains("d") || (codes.contains("m") && !hasTime);
        if ((hasDate || hasTime) && number.signum() >= 0 && number.doubleValue() < END_OF_DATES) {
            return hasDate || (number.doubleValue() >= 1 && !codes.contains("["))
                    ? ofDate(cell.asDate(), hasTime)
                    : ofTime(number);
        }
        // A program may write more digits than a double has, as of an id, and then they are all meant.
        String plain = (number.scale() > 0 ? number.round(SHOWN_DIGITS) : number)
                .stripTrailingZeros()
                .toPlainString();
        return DIGIT_MASK.matcher(format).matches() && plain.matches("[0-9]+") ? masked(plain, format) : plain;
    }

    /** The library knows the built-in formats but for those of East Asian and Thai dates. */
    private static String formatOf(Cell cell) {
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        boolean isLocalTime = id == 32 || id == 33;
        boolean isLocalDate = (id >= 27 && id <= 36) || (id >= 50 && id <= 58) || (id >= 71 && id <= 74);
        return Objects.requireNonNullElse(cell.getDataFormatString(), isLocalTime ? "h" : isLocalDate ? "d" : "")
                .toLowerCase(Locale.ROOT);
    }

    private static String ofDate(LocalDateTime exact, boolean showsTime) {
        LocalDateTime moment = exact.plusNanos(500_000_000).truncatedTo(ChronoUnit.SECONDS);
        return showsTime || moment.toLocalTime().toSecondOfDay() > 0
                ? DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment).replace('T', ' ')
                : moment.toLocalDate().toString();
    }

    private static String ofTime(BigDecimal days) {
        long seconds = days.multiply(BigDecimal.valueOf(SECONDS_A_DAY))
                .setScale(0, RoundingMode.HALF_UP)
                .longValue();
        return String.format(Locale.ROOT, "%02d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
    }

    /** Postal codes keep their leading zeros by a format such as {@code 00000} or {@code 00000-0000}. */
    private static String masked(String digits, String format) {
        StringBuilder text = new StringBuilder(format.replace("\\", ""));
        int left = digits.length();
        for (int at = text.length() - 1; at >= 0 && left > 0; at--) {
            if (text.charAt(at) == '0') {
                text.setCharAt(at, digits.charAt(--left));
            }
        }
        return digits.substring(0, left) + text;
    }
}
