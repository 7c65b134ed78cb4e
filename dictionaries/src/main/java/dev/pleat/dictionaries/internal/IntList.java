package dev.pleat.dictionaries.internal;

import java.util.Arrays;

/** A list of ints that grows, without boxing. */
public final class IntList {
    private int[] items = new int[16];
    private int size;

    public int size() {
        return size;
    }

    public int get(int index) {
        return items[index];
    }

    public void set(int index, int item) {
        items[index] = item;
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, size + size / 2);
        }
        items[size++] = item;
    }

    public int binarySearch(int from, int to, int item) {
        return Arrays.binarySearch(items, from, to, item);
    }

    public int removeLast() {
        return items[--size];
    }
}
