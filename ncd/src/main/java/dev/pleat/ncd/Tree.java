package dev.pleat.ncd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A tree of labelled items, rooted in the middle of its longest path. Immutable. */
public final class Tree {
    /** The most leaves of a tree, which takes time in the cube of their number. */
    public static final int MAX_LEAVES = 2000;

    /** The most leaves of a heat map, which has their square in cells. */
    public static final int MAX_HEAT_MAP_LEAVES = 500;

    /** An underscore is not among them, since Newick reads a bare one as a space. */
    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("[\\p{L}\\p{N}.-]+");

    private final List<String> labels;
    private final double[][] distances;
    private final Node root;

    private Tree(List<String> labels, double[][] given) {
        this.labels = labels;
        distances = symmetric(given);
        root = NeighbourJoining.build(symmetric(given));
    }

    /**
     * Builds a tree by neighbour joining. The diagonal is ignored, and where the two halves differ their mean is taken.
     *
     * @throws IllegalArgumentException unless there are 1 to {@link #MAX_LEAVES} labels, with a finite distance for each pair
     */
    public static Tree neighbourJoining(List<String> labels, double[][] distances) {
        int size = labels.size();
        if (size < 1 || size > MAX_LEAVES) {
            throw new IllegalArgumentException("a tree has 1 to " + MAX_LEAVES + " leaves, not " + size);
        }
        if (distances.length != size
                || Arrays.stream(distances)
                        .anyMatch(
                                row -> row.length != size || !Arrays.stream(row).allMatch(Double::isFinite))) {
            throw new IllegalArgumentException("the matrix must have " + size + " rows of " + size + " finite numbers");
        }
        return new Tree(List.copyOf(labels), distances);
    }

    /** Returns the labels' indexes, in the order of the leaves from top to bottom. */
    public List<Integer> leafOrder() {
        List<Integer> leaves = new ArrayList<>();
        root.addLeaves(leaves);
        return leaves;
    }

    /** Returns the tree in the Newick format, on one line. Control characters in labels become spaces. */
    public String toNewick() {
        StringBuilder newick = new StringBuilder();
        appendNewick(root, newick);
        return newick.append(';').toString();
    }

    /** Returns a picture of the tree, as an SVG document. */
    public String toSvg() {
        return new TreePicture(labels, root).draw();
    }

    /**
     * Returns a picture of the matrix in the tree's order, as an SVG document.
     *
     * @throws IllegalStateException if there are over {@link #MAX_HEAT_MAP_LEAVES} leaves
     */
    public String toHeatMapSvg() {
        if (labels.size() > MAX_HEAT_MAP_LEAVES) {
            throw new IllegalStateException(
                    "a heat map has at most " + MAX_HEAT_MAP_LEAVES + " rows, not " + labels.size());
        }
        return HeatMap.draw(labels, distances, leafOrder());
    }

    private void appendNewick(Node node, StringBuilder newick) {
        if (node.isLeaf()) {
            String label = Svg.printable(labels.get(node.leaf()));
            newick.append(NEEDS_NO_QUOTES.matcher(label).matches() ? label : "'" + label.replace("'", "''") + "'");
            return;
        }
        char before = '(';
        for (Node child : node.children()) {
            appendNewick(child, newick.append(before));
            newick.append(String.format(Locale.ROOT, ":%.6f", child.length()));
            before = ',';
        }
        newick.append(')');
    }

    private static double[][] symmetric(double[][] given) {
        double[][] mean = new double[given.length][given.length];
        for (int i = 0; i < given.length; i++) {
            for (int j = 0; j < given.length; j++) {
                mean[i][j] = i == j ? 0 : (given[i][j] + given[j][i]) / 2;
            }
        }
        return mean;
    }
}
