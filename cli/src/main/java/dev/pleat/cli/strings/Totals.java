package dev.pleat.cli.strings;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.dictionaries.ColumnPacker;
import dev.pleat.dictionaries.Trial;
import dev.pleat.strings.ColumnStats;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

/** Scales what a trial measures up to all the user's rows, for {@code strings evaluate} and {@code bench}. */
public final class Totals {
    /** The help for {@code --rows}. */
    public static final String ROWS_HELP = "give totals for N rows like these, in place of those read";

    private final long rows;
    private final int heldBack;
    private final List<byte[]> drawn;

    /** The trial's values stand for so many rows. Codecs are measured on the first {@code heldBack} that it holds back. */
    public Totals(Trial trial, int heldBack, long rows) {
        this.rows = rows;
        drawn = new ArrayList<>(trial.heldBack());
        this.heldBack = heldBack;
        drawn.addAll(trial.training());
    }

    /** Returns the number that {@code --rows} gives. */
    public static OptionalLong rowsAskedFor(Parsed flags, FlagParser parser) throws UsageException {
        String given = flags.value("--rows");
        if (given != null && !given.matches("[1-9][0-9]{0,11}")) {
            throw parser.refusal("--rows is a number from 1 with up to 12 digits, not '" + given + "'");
        }
        return given == null ? OptionalLong.empty() : OptionalLong.of(Long.parseLong(given));
    }

    /** Returns the number of rows that the totals are for. */
    public long rows() {
        return rows;
    }

    /** Returns the size of the values as they are. */
    public long ofValues() {
        return Math.round((double) bytesOf(drawn) * (double) rows / drawn.size());
    }

    /** Returns the size of all codes and their model, given that of the held-back values' codes. */
    public long of(long heldBackCodeBytes, int modelBytes) {
        double share = (double) heldBackCodeBytes / (double) bytesOf(drawn.subList(0, heldBack));
        return modelBytes + Math.round(share * (double) ofValues());
    }

    /** Returns the size of a packed column's file. A column learns from its own rows, so none is held back. */
    public long ofColumn() {
        ColumnStats stats = ColumnPacker.pack(drawn).stats();
        long once = stats.parts().getOrDefault("tables", 0L) + stats.parts().getOrDefault("headers", 0L);
        double scale = (double) rows / drawn.size();
        double groups = Math.ceil(Math.max(
                (double) rows / ColumnPacker.MAX_GROUP_ROWS,
                scale * (double) stats.valueBytes() / ColumnPacker.MAX_GROUP_BYTES));
        return Math.round(scale * (double) (stats.bytes() - once) + groups * (double) once);
    }

    private static long bytesOf(List<byte[]> values) {
        return values.stream().mapToLong(value -> value.length).sum();
    }
}
