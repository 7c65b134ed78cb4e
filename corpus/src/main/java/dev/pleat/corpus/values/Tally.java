package dev.pleat.corpus.values;

import java.util.List;
import java.util.Locale;

/** Counts something that the user should hear of once, when the file has been read. */
final class Tally {
    private final String ofOne;
    private final String ofMany;
    private final String advice;
    private long count;
    private String first = "";

    /** The two phrases hold {@code %s} where the count goes. */
    Tally(String ofOne, String ofMany, String advice) {
        this.ofOne = ofOne;
        this.ofMany = ofMany;
        this.advice = advice;
    }

    static Tally ofSkippedRows() {
        return new Tally("skipped %s row with a missing value", "skipped %s rows with a missing value", "");
    }

    void add(long times, String position) {
        first = count == 0 ? position : first;
        count += times;
    }

    boolean isEmpty() {
        return count == 0;
    }

    void addNoteTo(List<String> notes) {
        if (count > 0) {
            notes.add((count == 1 ? ofOne : ofMany).replace("%s", String.format(Locale.ROOT, "%,d", count))
                    + (count == 1 ? ", at " : ", the first at ")
                    + first
                    + advice);
        }
    }
}
