package dev.pleat.trie.packed;

import dev.pleat.dictionaries.internal.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Byte strings in unsigned order. A key's place in that order is its id. */
final class SortedKeys {
    /** A byte plus one, or 0 past the key's end. */
    private static final int DIGIT_BITS = 9;

    private static final int DIGITS = (Long.SIZE - ByteStrings.NUMBER_BITS) / DIGIT_BITS;

    private final ByteStrings strings;
    private final int[] numbers;
    private final int[] shared;

    SortedKeys(ByteStrings strings) {
        this.strings = strings;
        numbers = sort(strings);
        shared = new int[numbers.length];
        for (int id = 1; id < numbers.length; id++) {
            shared[id] = sharedLength(strings, numbers[id - 1], numbers[id], 0, Integer.MAX_VALUE);
        }
    }

    int size() {
        return numbers.length;
    }

    byte[] page(int id) {
        return strings.page(numbers[id]);
    }

    int start(int id) {
        return strings.start(numbers[id]);
    }

    int length(int id) {
        return strings.length(numbers[id]);
    }

    /** Returns how many first bytes a key shares with the one before it. */
    int sharedWithPrevious(int id) {
        return shared[id];
    }

    /** Returns how many bytes the keys do not share with the ones before them. */
    long suffixBytes() {
        return IntStream.range(0, size())
                .mapToLong(id -> length(id) - shared[id])
                .sum();
    }

    /** Returns how many first bytes two keys share, given that they share {@code known}. */
    int shared(int id, int otherId, int known) {
        return sharedLength(strings, numbers[id], numbers[otherId], known, Integer.MAX_VALUE);
    }

    /** Returns the string's number for each id. */
    int[] numbers() {
        return numbers;
    }

    /** Returns the id for each string's number. */
    int[] ids() {
        int[] ids = new int[numbers.length];
        for (int id = 0; id < ids.length; id++) {
            ids[numbers[id]] = id;
        }
        return ids;
    }

    /**
     * Sorts by a few bytes at a time, which are copied above each number so that comparing touches no key. Strings that
     * tie form a range, which is sorted by the next bytes in which any of them differ.
     */
    private static int[] sort(ByteStrings strings) {
        long[] items = new long[strings.size()];
        Arrays.setAll(items, number -> number);
        IntList ranges = new IntList();
        push(ranges, 0, items.length, 0);
        while (ranges.size() > 0) {
            int known = ranges.removeLast();
            int to = ranges.removeLast();
            int from = ranges.removeLast();
            int depth = Integer.MAX_VALUE;
            for (int i = from + 1; i < to && depth > known; i++) {
                depth = sharedLength(strings, number(items[from]), number(items[i]), known, depth);
            }
            for (int i = from; i < to; i++) {
                items[i] = item(strings, number(items[i]), depth);
            }
            Arrays.sort(items, from, to);
            for (int first = from, next = from + 1; next <= to; next++) {
                if (next == to || (items[first] ^ items[next]) >>> ByteStrings.NUMBER_BITS != 0) {
                    push(ranges, first, next, depth + DIGITS);
                    first = next;
                }
            }
        }
        int[] numbers = new int[items.length];
        Arrays.setAll(numbers, id -> number(items[id]));
        return numbers;
    }

    private static void push(IntList ranges, int from, int to, int depth) {
        if (to - from > 1) {
            ranges.add(from);
            ranges.add(to);
            ranges.add(depth);
        }
    }

    private static long item(ByteStrings strings, int number, int depth) {
        byte[] page = strings.page(number);
        int start = strings.start(number);
        int length = strings.length(number);
        long digits = 0;
        for (int i = depth; i < depth + DIGITS; i++) {
            digits = digits << DIGIT_BITS | (i < length ? Byte.toUnsignedInt(page[start + i]) + 1 : 0);
        }
        return (digits << ByteStrings.NUMBER_BITS | number) ^ Long.MIN_VALUE; // so that signed order serves
    }

    private static int number(long item) {
        return (int) item & ByteStrings.MAX_COUNT;
    }

    private static int sharedLength(ByteStrings strings, int one, int other, int known, int atMost) {
        int length = Math.min(atMost, Math.min(strings.length(one), strings.length(other)));
        int start = strings.start(one);
        int otherStart = strings.start(other);
        int mismatch = Arrays.mismatch(
                strings.page(one),
                start + known,
                start + length,
                strings.page(other),
                otherStart + known,
                otherStart + length);
        return mismatch < 0 ? length : known + mismatch;
    }
}
