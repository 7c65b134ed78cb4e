package dev.pleat.internal.columns;

import dev.pleat.internal.columns.Filter.Place;
import dev.pleat.internal.strings.Utf8;
import java.util.Arrays;

/** A pattern of SQL's {@code LIKE}, for values in UTF-8. A byte that is part of no character counts as one. */
public final class LikePattern {
    private static final int ANY_CHARACTER = -1;
    private static final int ANY_TEXT = -2;

    /** Wildcards, and bytes that stand for themselves. */
    private final int[] items;

    private LikePattern(int[] items) {
        this.items = items;
    }

    /** Returns the filter for a pattern. Its needle is the longest text that every match must have. */
    public static Filter filter(String pattern, int escape) {
        int[] items = parse(pattern, escape);
        int from = 0;
        int to = 0;
        for (int start = 0, end = 0; start < items.length; start = ++end) {
            while (end < items.length && items[end] >= 0) {
                end++;
            }
            if (end - start > to - from) {
                from = start;
                to = end;
            }
        }
        byte[] needle = new byte[to - from];
        for (int i = from; i < to; i++) {
            needle[i - from] = (byte) items[i];
        }
        boolean isLast = to == items.length;
        Place place = from == 0 ? (isLast ? Place.WHOLE : Place.START) : (isLast ? Place.END : Place.ANYWHERE);
        long wildcards = Arrays.stream(items).filter(item -> item == ANY_TEXT).count();
        return new Filter(place, needle, needle.length + wildcards == items.length ? null : new LikePattern(items));
    }

    private static int[] parse(String pattern, int escape) {
        int[] items = new int[Utf8.encode(pattern).length];
        int count = 0;
        for (int at = 0; at < pattern.length(); ) {
            boolean isEscaped = pattern.codePointAt(at) == escape;
            if (isEscaped && ++at == pattern.length()) {
                throw new IllegalArgumentException(
                        "the pattern ends in its escape character; write that twice to match it");
            }
            int character = pattern.codePointAt(at);
            at += Character.charCount(character);
            if (!isEscaped && (character == '%' || character == '_')) {
                items[count++] = character == '%' ? ANY_TEXT : ANY_CHARACTER;
            } else {
                for (byte value : Utf8.encode(Character.toString(character))) {
                    items[count++] = value & 0xFF;
                }
            }
        }
        return Arrays.copyOf(items, count);
    }

    /** Only the last {@code %} ever needs to take more, so the work is at most the product of the two lengths. */
    boolean matches(byte[] bytes, int from, int to) {
        int item = 0;
        int retryItem = -1;
        int retryAt = from;
        for (int at = from; at < to; ) {
            if (item < items.length && items[item] == ANY_TEXT) {
                retryItem = ++item;
                retryAt = at;
            } else if (item < items.length && items[item] == ANY_CHARACTER) {
                at += characterLength(bytes, at, to);
                item++;
            } else if (item < items.length && items[item] == (bytes[at] & 0xFF)) {
                at++;
                item++;
            } else if (retryItem < 0) {
                return false;
            } else {
                retryAt += characterLength(bytes, retryAt, to);
                at = retryAt;
                item = retryItem;
            }
        }
        while (item < items.length && items[item] == ANY_TEXT) {
            item++;
        }
        return item == items.length;
    }

    private static int characterLength(byte[] bytes, int at, int to) {
        int length = Integer.numberOfLeadingZeros(~bytes[at] << (Integer.SIZE - Byte.SIZE));
        if (length < 2 || length > 4 || length > to - at) {
            return 1;
        }
        for (int i = 1; i < length; i++) {
            if ((bytes[at + i] & 0xC0) != 0x80) {
                return 1;
            }
        }
        return length;
    }
}
