package dev.pleat.trie.packed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/** Distinct byte strings, numbered as they arrive. They lie in large pages, since an array each costs 20 bytes more. */
final class ByteStrings {
    static final int NUMBER_BITS = 28;
    static final int MAX_COUNT = (1 << NUMBER_BITS) - 1;

    /** An address is a page, an offset in it and a length. */
    private static final int LENGTH_BITS = 24;

    static final int MAX_LENGTH = (1 << LENGTH_BITS) - 1;

    private static final int OFFSET_BITS = 22;

    /** Short of a power of two, so that a page and its header fill whole regions of the heap. */
    private static final int PAGE_BYTES = (1 << OFFSET_BITS) - 64;

    private static final int FIRST_PAGE_BYTES = 1 << 10;

    private final List<byte[]> pages = new ArrayList<>();
    private byte[] page = new byte[0];
    private int pageUsed;
    private long[] addresses = new long[16];
    private int size;

    /** A hash table of numbers plus one. The seed keeps chosen keys from colliding, and shows in no result. */
    private int[] slots = new int[32];

    private final long seed = ThreadLocalRandom.current().nextLong();

    /** Returns the string's number, adding it if it is new. */
    int add(byte[] string) {
        int slot = firstSlot(string, 0, string.length);
        for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
            int number = slots[slot] - 1;
            int start = start(number);
            if (Arrays.equals(page(number), start, start + length(number), string, 0, string.length)) {
                return number;
            }
        }
        if (size == MAX_COUNT) {
            throw new IllegalArgumentException("a trie holds at most " + MAX_COUNT + " different keys, or values");
        }
        store(string);
        slots[slot] = size;
        if (size > slots.length / 8 * 5) {
            growTable();
        }
        return size - 1;
    }

    int size() {
        return size;
    }

    byte[] page(int number) {
        return pages.get((int) (addresses[number] >>> (OFFSET_BITS + LENGTH_BITS)));
    }

    int start(int number) {
        return (int) (addresses[number] >>> LENGTH_BITS) & ((1 << OFFSET_BITS) - 1);
    }

    int length(int number) {
        return (int) addresses[number] & MAX_LENGTH;
    }

    private void store(byte[] string) {
        if (string.length >= page.length - pageUsed) {
            int usual = Math.min(PAGE_BYTES, Math.max(FIRST_PAGE_BYTES, 2 * page.length));
            page = new byte[Math.max(usual, string.length)];
            pages.add(page);
            pageUsed = 0;
        }
        if (size == addresses.length) {
            addresses = Arrays.copyOf(addresses, size + size / 2);
        }
        addresses[size++] = ((pages.size() - 1L) << OFFSET_BITS | pageUsed) << LENGTH_BITS | string.length;
        System.arraycopy(string, 0, page, pageUsed, string.length);
        pageUsed += string.length;
    }

    private void growTable() {
        slots = new int[2 * slots.length];
        for (int number = 0; number < size; number++) {
            int slot = firstSlot(page(number), start(number), length(number));
            while (slots[slot] != 0) {
                slot = (slot + 1) & (slots.length - 1);
            }
            slots[slot] = number + 1;
        }
    }

    private int firstSlot(byte[] bytes, int start, int length) {
        long hash = seed;
        for (int i = start; i < start + length; i++) {
            hash = (Long.rotateLeft(hash, 29) + bytes[i]) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> Integer.SIZE) & (slots.length - 1);
    }
}
