package dev.pleat.internal.columns;

import dev.pleat.internal.stored.ContentReader;
import java.util.Arrays;

/** Reads the part of a group that is deflated in the file and lives on the heap. */
final class TableReader {
    static final int MAX_NUMBER_BYTES = 5;

    private static final int MAX_BYTES = 8 << 20;

    /** What the tables take in the file. */
    final int storedSize;

    private final ContentReader group;
    private final byte[] content;
    private int at;

    TableReader(ContentReader group) {
        this.group = group;
        storedSize = group.number(0, MAX_BYTES, "the length of a group's tables");
        content = ColumnFile.ENVELOPE.inflate(group.bytes(storedSize), MAX_BYTES);
    }

    /** Reads seven bits a byte, the lowest first. */
    int number(int max, String part) {
        long number = 0;
        for (int shift = 0; ; shift += 7) {
            require(at < content.length && shift < 7 * MAX_NUMBER_BYTES, part);
            byte next = content[at++];
            number |= (next & 0x7FL) << shift;
            if (next >= 0) {
                require(number <= max, part);
                return (int) number;
            }
        }
    }

    byte[] bytes(int count) {
        require(count <= content.length - at, "the length of a group's tables");
        at += count;
        return Arrays.copyOfRange(content, at - count, at);
    }

    /** Reads strings that ascend strictly. */
    Strings sortedStrings(int maxCount, int maxLength, int maxTotal) {
        int count = number(maxCount, "its number of symbols");
        int[] shared = new int[count];
        int[] starts = new int[count + 1];
        for (int i = 0; i < count; i++) {
            shared[i] = number(maxLength, "a symbol");
        }
        for (int i = 0; i < count; i++) {
            starts[i + 1] = starts[i] + shared[i] + number(maxLength - shared[i], "a symbol");
            require(starts[i + 1] <= maxTotal, "the length of its symbols");
        }
        byte[] text = new byte[starts[count] + Strings.PADDING];
        for (int i = 0; i < count; i++) {
            int previous = starts[Math.max(0, i - 1)];
            int tail = starts[i + 1] - starts[i] - shared[i];
            require(shared[i] <= starts[i] - previous && tail <= content.length - at, "a symbol");
            System.arraycopy(text, previous, text, starts[i], shared[i]);
            System.arraycopy(content, at, text, starts[i] + shared[i], tail);
            at += tail;
            require(
                    i == 0 || Arrays.compareUnsigned(text, previous, starts[i], text, starts[i], starts[i + 1]) < 0,
                    "the order of its symbols");
        }
        return new Strings(text, starts);
    }

    void require(boolean holds, String part) {
        group.require(holds, part);
    }

    void requireEnd() {
        require(at == content.length, "the length of a group's tables");
    }
}
