package dev.pleat.internal.strings;

import dev.pleat.internal.stored.ContentReader;
import java.util.ArrayList;
import java.util.List;

/**
 * One model of the mode {@code CONTEXT} as it is stored: contexts, and for each the bytes that it expects next.
 *
 * <p>Context 0 is the empty one, and expects all 256 bytes. Context 1 is the start of a value. Each other is an earlier
 * context followed by one more class of bytes, and they are numbered in the order that entries open them. Every context
 * but the first has a shorter one to escape to, and expects only bytes that that one expects.
 */
public final class ContextTree {
    public static final int EMPTY = 0;
    public static final int START = 1;
    public static final int MAX_ORDER = 32;
    public static final int MAX_TREES = 32;
    public static final int MAX_GRADE = 63;

    /** Set in an entry's grade if it opens a longer context. */
    public static final int OPENS = 64;

    /** In all trees of a model. It bounds the memory that loading one takes. */
    public static final int MAX_ENTRIES = 1 << 20;

    private static final int MAX_SHARE = 1 << 16;

    /** How often this tree is expected to suit a value, beside the others. */
    final int share;

    /** For each byte, what it usually costs in this tree, in eighths of a bit. It serves only to choose a tree. */
    final byte[] roughPrices;

    /** For each byte, its class. Contexts do not tell the bytes of a class apart. */
    final byte[] classes;

    /** For each context, its number of entries less one, and the grade of its escape. */
    final byte[] sizes;

    final byte[] escapeGrades;

    /** For each entry, how many of the shorter context's entries lie between it and the one before, and its grade. */
    final byte[] skips;

    final byte[] grades;

    public ContextTree(
            int share,
            byte[] roughPrices,
            byte[] classes,
            byte[] sizes,
            byte[] escapeGrades,
            byte[] skips,
            byte[] grades) {
        this.share = share;
        this.roughPrices = roughPrices;
        this.classes = classes;
        this.sizes = sizes;
        this.escapeGrades = escapeGrades;
        this.skips = skips;
        this.grades = grades;
    }

    /** Weights run 4, 5, 6, 7, 8, 10, 12..., like tiny floating-point numbers. */
    public static int weight(int grade) {
        return (4 + (grade & 3)) << (grade >>> 2 & 15);
    }

    public static byte[] toFile(List<ContextTree> trees) {
        return write(trees).toFile(ModelFile.Kind.CONTEXT);
    }

    static ContentWriter write(List<ContextTree> trees) {
        ContentWriter out = new ContentWriter();
        out.number(trees.size());
        for (ContextTree tree : trees) {
            out.number(tree.share);
            out.bytes(tree.roughPrices);
            out.bytes(tree.classes);
            out.number(tree.sizes.length);
            List.of(tree.sizes, tree.escapeGrades, tree.skips, tree.grades).forEach(out::bytes);
        }
        return out;
    }

    static List<ContextTree> readAll(ContentReader in) {
        List<ContextTree> trees = new ArrayList<>();
        int room = MAX_ENTRIES;
        for (int left = in.number(1, MAX_TREES, "its number of trees"); left > 0; left--) {
            int share = in.number(1, MAX_SHARE, "a tree's share");
            byte[] roughPrices = in.bytes(256);
            byte[] classes = in.bytes(256);
            byte[] sizes = in.bytes(in.number(START + 1, room, "its number of contexts"));
            int entries = 0;
            for (byte size : sizes) {
                entries += Byte.toUnsignedInt(size) + 1;
            }
            room -= entries;
            in.require(room >= 0, "its number of entries");
            trees.add(new ContextTree(
                    share, roughPrices, classes, sizes, in.bytes(sizes.length), in.bytes(entries), in.bytes(entries)));
        }
        return trees;
    }
}
