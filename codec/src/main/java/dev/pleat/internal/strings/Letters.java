package dev.pleat.internal.strings;

/** Counts a value's characters of several bytes, and keeps the commonest first. Each is its bytes of UTF-8 in an int. */
final class Letters {
    static final int CAPACITY = 48;

    private static final int MAX_COUNT = 255;

    private final int[] letters = new int[CAPACITY];
    private final int[] counts = new int[CAPACITY];

    int size;

    /** A new letter in a full list takes the last place. A letter moves ahead of all that are no commoner. */
    void add(int letter) {
        int place = 0;
        while (place < size && letters[place] != letter) {
            place++;
        }
        int count = place < size ? counts[place] + 1 : 1;
        if (place == size) {
            size = Math.min(size + 1, CAPACITY);
            place = size - 1;
        }
        for (; place > 0 && counts[place - 1] <= count; place--) {
            letters[place] = letters[place - 1];
            counts[place] = counts[place - 1];
        }
        letters[place] = letter;
        counts[place] = count;
        if (count == MAX_COUNT) {
            for (int i = 0; i < size; i++) {
                counts[i] = (counts[i] + 1) / 2;
            }
        }
    }

    /** The count of the letter in this place if all its bytes but the last are {@code start}, and otherwise 0. */
    int count(int place, int start) {
        return letters[place] >>> Byte.SIZE == start ? counts[place] : 0;
    }

    int lastByte(int place) {
        return letters[place] & 0xFF;
    }
}
