package dev.pleat.dictionaries;

import static dev.pleat.internal.strings.ContextTree.EMPTY;
import static dev.pleat.internal.strings.ContextTree.START;

import dev.pleat.dictionaries.internal.IntList;
import java.util.Arrays;
import java.util.List;

/**
 * Every context that recurs in the samples, shortest first, and how often each byte followed it. One byte in one context
 * is an entry. A context's entries are numbered in a row, by byte; those of the empty context are the 256 bytes.
 */
final class ContextCounts {
    static final int NONE = -1;

    private static final int BYTES = 256;

    /** It bounds memory. The contexts that it cuts off are the longest. */
    private static final int MAX_ENTRIES = 3 << 20;

    private static final int MIN_OCCURRENCES = 2;

    final byte[] classes;

    /** For each context: its first entry, its shorter context, and the commonest entry that leads to it. */
    final IntList firstEntry = new IntList();

    final IntList shorter = new IntList();
    final IntList opener = new IntList();

    /** For each entry: its byte, its count, and the entry for that byte in the shorter context. */
    final IntList value = new IntList();

    final IntList count = new IntList();
    final IntList below = new IntList();

    /** For each entry, the longest context that follows it. */
    final IntList next = new IntList();

    private final byte[] text;
    private final boolean[] endsSample;
    private final int[] byteCounts = new int[BYTES];
    private final long[] seen = new long[BYTES / Long.SIZE];
    private final int[] classSizes = new int[BYTES];
    private final int[] classOpeners = new int[BYTES];
    private final int[] classCursors = new int[BYTES];
    private final int[] classContexts = new int[BYTES];

    /** The places in the text that follow the contexts of one order, grouped by context. */
    private static final class Places {
        final int[] positions;
        final IntList ends = new IntList();
        int size;

        Places(int capacity) {
            positions = new int[capacity];
        }

        /** Makes room for the next context's places, and returns where they start. */
        int reserve(int length) {
            size += length;
            ends.add(size);
            return size - length;
        }
    }

    ContextCounts(List<byte[]> samples, byte[] classes, int maxOrder) {
        this.classes = classes;
        text = new byte[Samples.totalLength(samples)];
        endsSample = new boolean[text.length];
        Places places = new Places(text.length);
        Places longer = new Places(text.length);
        Arrays.setAll(places.positions, position -> position);
        places.reserve(text.length);
        int length = 0;
        int starts = 0;
        for (byte[] sample : samples) {
            if (sample.length > 0) {
                longer.positions[starts++] = length;
                System.arraycopy(sample, 0, text, length, sample.length);
                length += sample.length;
                endsSample[length - 1] = true;
            }
        }
        longer.reserve(starts);
        for (int context = EMPTY; context <= START; context++) {
            shorter.add(EMPTY);
            opener.add(NONE);
        }
        for (int order = 0; places.ends.size() > 0; order++) {
            for (int i = 0; i < places.ends.size(); i++) {
                int from = i == 0 ? 0 : places.ends.get(i - 1);
                addEntries(places.positions, from, places.ends.get(i));
                if (order < maxOrder && value.size() + 2 * longer.ends.size() < MAX_ENTRIES) {
                    openContexts(places.positions, from, places.ends.get(i), longer);
                }
            }
            places = longer;
            longer = new Places(places.size);
        }
        firstEntry.add(value.size());
    }

    int contexts() {
        return shorter.size();
    }

    int entries() {
        return value.size();
    }

    private void addEntries(int[] positions, int from, int to) {
        int context = firstEntry.size();
        firstEntry.add(value.size());
        for (int i = from; i < to; i++) {
            int found = Byte.toUnsignedInt(text[positions[i]]);
            byteCounts[found]++;
            seen[found / Long.SIZE] |= 1L << found;
        }
        if (context == EMPTY) {
            Arrays.fill(seen, -1);
        } else if (from == to) {
            seen[0] = 1; // With no samples, the start still needs an entry.
        }
        int match = firstEntry.get(shorter.get(context));
        for (int word = 0; word < seen.length; word++) {
            for (; seen[word] != 0; seen[word] &= seen[word] - 1) {
                int found = word * Long.SIZE + Long.numberOfTrailingZeros(seen[word]);
                while (context != EMPTY && value.get(match) != found) {
                    match++;
                }
                value.add(found);
                count.add(byteCounts[found]);
                below.add(context == EMPTY ? NONE : match);
                next.add(context == EMPTY ? EMPTY : next.get(match));
                byteCounts[found] = 0;
            }
        }
    }

    /** Sorts the newest context's places by the class of their byte, into one longer context for each common class. */
    private void openContexts(int[] positions, int from, int to, Places longer) {
        int first = firstEntry.get(firstEntry.size() - 1);
        for (int entry = first; entry < entries(); entry++) {
            int byteClass = classOf(value.get(entry));
            classSizes[byteClass] = 0;
            classContexts[byteClass] = NONE;
            classOpeners[byteClass] = entry;
        }
        for (int entry = first; entry < entries(); entry++) {
            int byteClass = classOf(value.get(entry));
            if (count.get(entry) > count.get(classOpeners[byteClass])) {
                classOpeners[byteClass] = entry;
            }
        }
        for (int i = from; i < to; i++) {
            classSizes[classOf(text[positions[i]])] += endsSample[positions[i]] ? 0 : 1;
        }
        for (int entry = first; entry < entries(); entry++) {
            int byteClass = classOf(value.get(entry));
            if (classOpeners[byteClass] == entry && classSizes[byteClass] >= MIN_OCCURRENCES) {
                classContexts[byteClass] = contexts();
                classCursors[byteClass] = longer.reserve(classSizes[byteClass]);
                shorter.add(next.get(entry));
                opener.add(entry);
            }
        }
        for (int entry = first; entry < entries(); entry++) {
            if (classContexts[classOf(value.get(entry))] != NONE) {
                next.set(entry, classContexts[classOf(value.get(entry))]);
            }
        }
        for (int i = from; i < to; i++) {
            int byteClass = classOf(text[positions[i]]);
            if (classContexts[byteClass] != NONE && !endsSample[positions[i]]) {
                longer.positions[classCursors[byteClass]++] = positions[i] + 1;
            }
        }
    }

    private int classOf(int byteValue) {
        return Byte.toUnsignedInt(classes[byteValue & 0xFF]);
    }
}
