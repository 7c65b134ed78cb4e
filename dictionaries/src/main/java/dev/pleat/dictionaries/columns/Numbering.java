package dev.pleat.dictionaries.columns;

import dev.pleat.internal.strings.StringOrder;
import java.util.ArrayList;
import java.util.List;

/** Puts symbols or values in the order that the file wants. */
final class Numbering {
    private Numbering() {}

    /** Returns the strings that {@code codes[0..count)} name, in ascending order, and renumbers the codes to match. */
    static List<byte[]> sortUsed(List<byte[]> strings, char[] codes, int count) {
        boolean[] isUsed = new boolean[strings.size()];
        for (int i = 0; i < count; i++) {
            isUsed[codes[i]] = true;
        }
        List<byte[]> used = new ArrayList<>();
        char[] ranks = new char[strings.size()];
        for (int code : StringOrder.of(strings)) {
            if (isUsed[code]) {
                ranks[code] = (char) used.size();
                used.add(strings.get(code));
            }
        }
        for (int i = 0; i < count; i++) {
            codes[i] = ranks[codes[i]];
        }
        return used;
    }
}
