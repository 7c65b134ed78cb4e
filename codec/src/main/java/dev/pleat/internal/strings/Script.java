package dev.pleat.internal.strings;

import java.util.Arrays;

/**
 * Learns a value's script. The letters of one lie close together, so in UTF-8 they share all bytes but their last. This
 * keeps the latest few first bytes, and for each first or middle byte the latest few middle bytes that followed it.
 */
final class Script {
    /** How many bytes a list holds. */
    static final int RANKS = 3;

    /** Where the next byte stands: at a character's start after 0, 1, or 2 to 3 bytes of ASCII, or in its middle. */
    static final int PLACES = 4;

    static final int NOWHERE = -1;

    private static final int MIDDLE = PLACES - 1;
    private static final int MAX_GAP = 3;
    private static final int FIRST_BYTES = 0;

    /** Lists of bytes, the latest lowest: the first bytes, and what followed each byte from 0x80 on. */
    private final int[] lists = new int[1 + 128];

    /** The list for the next byte, if it is not a character's last. */
    private int list;

    private int gap;

    /** The bytes that the character at hand still lacks. */
    int lacking;

    /** The bytes of that character so far, if it has several and the last byte belongs to it. Otherwise 0. */
    int character;

    /** How many characters of several bytes have begun, up to 8. */
    int characters;

    void start() {
        if (characters > 0) {
            Arrays.fill(lists, 0);
        }
        characters = 0;
        lacking = 0;
        list = FIRST_BYTES;
        gap = MAX_GAP + 1;
    }

    void advance(int value) {
        if (value >= 0xC0) {
            moveToFront(FIRST_BYTES, value);
            lacking = value < 0xE0 ? 1 : value < 0xF0 ? 2 : 3;
            characters = Math.min(characters + 1, 8);
            character = value;
            gap = 0;
        } else if (value >= 0x80 && lacking > 0) {
            character = character << Byte.SIZE | value;
            if (--lacking > 0) {
                moveToFront(list, value);
            }
        } else {
            lacking = 0;
            character = 0;
            gap = Math.min(gap + 1, MAX_GAP + 1);
        }
        list = lacking == 0 ? FIRST_BYTES : value - 0x7F;
    }

    /** One of the {@link #PLACES}, or {@link #NOWHERE} if the script says nothing of the next byte. */
    int place() {
        if (lacking > 0) {
            return lacking > 1 ? MIDDLE : NOWHERE;
        }
        return gap > MAX_GAP ? NOWHERE : Math.min(gap, MIDDLE - 1);
    }

    /** The guesses for the next byte, the best in the lowest byte, and zeros after them. */
    int guesses() {
        return lists[list];
    }

    private void moveToFront(int index, int value) {
        int old = lists[index];
        int kept = (old & 0xFF) == value
                ? old >>> 8
                : (old >>> 8 & 0xFF) == value ? (old & 0xFF) | (old >>> 8 & 0xFF00) : old;
        lists[index] = (kept & 0xFFFF) << Byte.SIZE | value;
    }
}
