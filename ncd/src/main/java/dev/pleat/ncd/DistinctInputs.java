package dev.pleat.ncd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32C;

/** A copy of a list of inputs, in which equal ones are held once. They are numbered in the order of their first places. */
final class DistinctInputs {
    static final int NONE = -1;

    private final List<byte[]> inputs = new ArrayList<>();

    /** For each place in the list, its input's number. */
    private final int[] numbers;

    /** For each input its first place, and for each place the next with the same input. */
    private final int[] firstPlaces;

    private final int[] nextPlaces;

    /** A hash table of the inputs' numbers, at most half full. */
    private final int[] table;

    DistinctInputs(List<byte[]> list) {
        numbers = new int[list.size()];
        table = new int[4 * Integer.highestOneBit(list.size() + 1)];
        Arrays.fill(table, NONE);
        int count = 0;
        for (byte[] input : list) {
            int slot = slot(input);
            if (table[slot] == NONE) {
                table[slot] = inputs.size();
                inputs.add(input.clone());
            }
            numbers[count++] = table[slot];
        }
        firstPlaces = new int[inputs.size()];
        nextPlaces = new int[count];
        Arrays.fill(firstPlaces, NONE);
        for (int place = count - 1; place >= 0; place--) {
            nextPlaces[place] = firstPlaces[numbers[place]];
            firstPlaces[numbers[place]] = place;
        }
    }

    List<byte[]> inputs() {
        return Collections.unmodifiableList(inputs);
    }

    int places() {
        return numbers.length;
    }

    int numberAt(int place) {
        return numbers[place];
    }

    /** Returns the number of the input that equals this one, or {@link #NONE}. */
    int numberOf(byte[] input) {
        return table[slot(input)];
    }

    int firstPlaceOf(int number) {
        return firstPlaces[number];
    }

    /** Returns the next place with the same input, or {@link #NONE}. */
    int placeAfter(int place) {
        return nextPlaces[place];
    }

    private int slot(byte[] input) {
        CRC32C crc = new CRC32C();
        crc.update(input);
        int slot = (int) ((crc.getValue() * Text.GOLDEN) >>> Integer.SIZE) & (table.length - 1);
        while (table[slot] != NONE && !Arrays.equals(inputs.get(table[slot]), input)) {
            slot = (slot + 1) & (table.length - 1);
        }
        return slot;
    }
}
