package dev.pleat.ncd;

import static dev.pleat.ncd.Svg.MARGIN;

import java.util.List;
import java.util.Locale;

/** Draws a tree from left to right, with branches as long as their distances and a row for each leaf. */
final class TreePicture {
    private static final int ROW = 20;
    private static final int WIDTH = 560;
    private static final int GAP = 6;
    private static final int SCALE_BAR = 100;

    private final List<String> labels;
    private final Node root;
    private final double scale;
    private final Svg svg;
    private int rows;

    TreePicture(List<String> labels, Node root) {
        this.labels = labels;
        this.root = root;
        scale = root.height() > 0 ? WIDTH / root.height() : WIDTH;
        svg = new Svg(2 * MARGIN + WIDTH + GAP + Svg.widthOf(labels), 2 * MARGIN + (labels.size() + 2) * ROW);
    }

    String draw() {
        draw(root, MARGIN);
        double y = MARGIN + (rows + 1.5) * ROW;
        line(MARGIN, y, "h", SCALE_BAR);
        svg.label(String.format(Locale.ROOT, "%.2g", SCALE_BAR / scale), "x", MARGIN + SCALE_BAR + GAP, "y", y);
        return svg.finish();
    }

    /** Returns the height at which the node's branch lies. */
    private double draw(Node node, double parentX) {
        double x = parentX + node.length() * scale;
        double y;
        if (node.isLeaf()) {
            y = MARGIN + (rows++ + 0.5) * ROW;
            svg.label(labels.get(node.leaf()), "x", x + GAP, "y", y);
        } else {
            double top = draw(node.children().get(0), x);
            double bottom = draw(node.children().get(1), x);
            line(x, top, "v", bottom - top);
            y = (top + bottom) / 2;
        }
        line(parentX, y, "h", x - parentX);
        return y;
    }

    private void line(double x, double y, String direction, double length) {
        String path = "M" + Svg.number(x) + " " + Svg.number(y) + direction + Svg.number(length);
        svg.shape("path", "d", path, "stroke", "#334", "stroke-width", 1.5, "stroke-linecap", "square");
    }
}
