package dev.pleat.internal.strings;

import static dev.pleat.internal.strings.ContextTree.EMPTY;

/**
 * A {@link ContextTree} made ready for coding. Each entry knows the context that follows it, so coding never searches
 * for a context. A context is a run of rows in one array, and is named by its first row.
 *
 * <pre>
 * row      KEY                                      END                 HIDDEN               GAP
 * head     the number of entries                    0                   0                    all weights
 * entry    the next context above the byte          weights up to here  the same, for these  see below
 * escape   the shorter context above ESCAPE         all weights         bytes in the shorter
 * </pre>
 *
 * <p>After an escape, the bytes that the longer context expected cannot come, so their weights are hidden in the shorter
 * one. {@code GAP} is the place among the weights left where an entry's was taken out.
 */
final class ContextTable {
    /** The byte of an escape row, which sorts after all others. */
    static final int ESCAPE = 256;

    static final int ROW = 4;

    private static final int KEY = 0;
    private static final int END = 1;
    private static final int HIDDEN = 2;
    private static final int GAP = 3;
    private static final int BYTE_BITS = 9;

    final int share;
    final int start;
    private final int[] rows;

    ContextTable(ContextTree tree) {
        int contexts = tree.sizes.length;
        int[] heads = new int[contexts + 1];
        for (int context = 0; context < contexts; context++) {
            heads[context + 1] = heads[context] + (Byte.toUnsignedInt(tree.sizes[context]) + 3) * ROW;
        }
        share = tree.share;
        start = heads[ContextTree.START];
        rows = new int[heads[contexts]];
        new Loader(tree, heads).load();
    }

    int total(int context) {
        return rows[context + GAP];
    }

    int escapeRow(int context) {
        return context + (rows[context + KEY] + 1) * ROW;
    }

    int byteOf(int row) {
        return rows[row + KEY] & ((1 << BYTE_BITS) - 1);
    }

    /** The context after an entry, or the shorter one after an escape. */
    int next(int row) {
        return (rows[row + KEY] >>> BYTE_BITS) * ROW;
    }

    /** The context after a byte. */
    int after(int longest, int value) {
        int context = longest;
        while (byteOf(rowFrom(context, value)) != value) {
            context = next(escapeRow(context));
        }
        return next(rowFrom(context, value));
    }

    /** The weights of the entries before a row. */
    int weightBefore(int row) {
        return rows[row - ROW + END];
    }

    int weight(int row) {
        return rows[row + END] - weightBefore(row);
    }

    /** The weights that the entries before a row have in the shorter context. */
    int hiddenBefore(int row) {
        return rows[row - ROW + HIDDEN];
    }

    /** The first row whose byte is at least this one. */
    int rowFrom(int context, int value) {
        return firstAbove(context, KEY, (1 << BYTE_BITS) - 1, value - 1);
    }

    /** The row whose weight covers this place among all weights. */
    int rowAt(int context, int place) {
        return firstAbove(context, END, -1, place);
    }

    /** Turns a place among the weights that are left after an escape from here into one among all the shorter's. */
    int unhide(int context, int place) {
        return place + hiddenBefore(firstAbove(context, GAP, -1, place));
    }

    private static int key(int next, int value) {
        return (next / ROW) << BYTE_BITS | value;
    }

    /** A binary search of the entries, with no branch on what it finds. If none is above, it gives the escape. */
    private int firstAbove(int context, int field, int mask, int key) {
        int last = context;
        for (int span = rows[context + KEY] + 1; span > 1; span -= span >>> 1) {
            int jump = (span >>> 1) * ROW;
            last += jump & ~((key - (rows[last + jump + field] & mask)) >> 31);
        }
        return last + ROW;
    }

    /** Fills the rows in the stored order, in which every context comes after its shorter one. */
    private final class Loader {
        private final ContextTree tree;
        private final int[] heads;
        private final int[] shorter;
        private final byte[] orders;
        private final int[] openedForClass = new int[256];
        private int opened = ContextTree.START + 1;
        private int entry;

        Loader(ContextTree tree, int[] heads) {
            this.tree = tree;
            this.heads = heads;
            shorter = new int[tree.sizes.length];
            orders = new byte[tree.sizes.length];
        }

        void load() {
            require(Byte.toUnsignedInt(tree.sizes[EMPTY]) == 255, "its empty context");
            for (int context = 0; context < shorter.length; context++) {
                require(context < opened, "its number of contexts");
                loadContext(context);
            }
        }

        private void loadContext(int context) {
            int head = heads[context];
            int escape = heads[context + 1] - ROW;
            int firstChild = opened;
            int below = shorter[context];
            rows[head + KEY] = (escape - head) / ROW - 1;
            for (int row = head + ROW; row < escape; row += ROW, entry++) {
                int skip = Byte.toUnsignedInt(tree.skips[entry]);
                int value = (row - head) / ROW - 1;
                int next = heads[EMPTY];
                if (context == EMPTY) {
                    require(skip == 0, "its empty context");
                } else {
                    below += (skip + 1) * ROW;
                    require(below < escapeRow(shorter[context]), "a context's bytes");
                    value = byteOf(below);
                    next = next(below);
                    rows[row + GAP] = weightBefore(below) - hiddenBefore(row);
                    rows[row + HIDDEN] = hiddenBefore(row) + weight(below);
                }
                int grade = Byte.toUnsignedInt(tree.grades[entry]);
                int byteClass = Byte.toUnsignedInt(tree.classes[value]);
                if (grade >= ContextTree.OPENS) {
                    require(openedForClass[byteClass] < firstChild, "a context's classes");
                    openedForClass[byteClass] = open(context, next);
                }
                fill(row, next, value, grade & ~ContextTree.OPENS);
            }
            for (int row = head + ROW; row < escape; row += ROW) {
                int child = openedForClass[Byte.toUnsignedInt(tree.classes[byteOf(row)])];
                if (child >= firstChild) {
                    rows[row + KEY] = key(heads[child], byteOf(row));
                }
            }
            fill(escape, shorter[context], ESCAPE, Byte.toUnsignedInt(tree.escapeGrades[context]));
            rows[head + GAP] = rows[escape + END];
        }

        private int open(int parent, int itsShorter) {
            require(opened < shorter.length, "its number of contexts");
            require(orders[parent] < ContextTree.MAX_ORDER, "a context's length");
            shorter[opened] = itsShorter;
            orders[opened] = (byte) (orders[parent] + 1);
            return opened++;
        }

        private void fill(int row, int next, int value, int grade) {
            require(grade <= ContextTree.MAX_GRADE, "a weight");
            rows[row + KEY] = key(next, value);
            rows[row + END] = weightBefore(row) + ContextTree.weight(grade);
        }

        private void require(boolean holds, String part) {
            ModelFile.require(holds, part);
        }
    }
}
