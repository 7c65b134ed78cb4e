package dev.pleat.internal.columns;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a search asks of a value: a needle in some place, which is looked for in the codes.
 *
 * @param pattern what the value must match besides, which takes decoding it
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Filter(Place place, byte[] needle, @Nullable LikePattern pattern) {
    public enum Place {
        WHOLE,
        START,
        END,
        ANYWHERE
    }

    public Filter(Place place, byte[] needle) {
        this(place, needle, null);
    }

    boolean passes(byte[] bytes, int from, int to) {
        if (pattern != null) {
            return pattern.matches(bytes, from, to);
        }
        int last = to - needle.length;
        return last >= from
                && switch (place) {
                    case WHOLE -> last == from && isAt(bytes, from);
                    case START -> isAt(bytes, from);
                    case END -> isAt(bytes, last);
                    case ANYWHERE -> isBetween(bytes, from, last);
                };
    }

    private boolean isAt(byte[] bytes, int at) {
        return Arrays.equals(needle, 0, needle.length, bytes, at, at + needle.length);
    }

    private boolean isBetween(byte[] bytes, int first, int last) {
        for (int at = first; at <= last; at++) {
            if (needle.length == 0 || (bytes[at] == needle[0] && isAt(bytes, at))) {
                return true;
            }
        }
        return false;
    }
}
