package dev.pleat.ncd;

import static dev.pleat.ncd.Svg.MARGIN;

import java.util.List;
import java.util.Locale;

/** Draws a matrix, dark where items are near. The colours span the distances that occur between different items. */
final class HeatMap {
    private static final int CELL = 18;
    private static final int GAP = 6;
    private static final int KEY_STEPS = 10;
    private static final int KEY_LABEL_WIDTH = 44;

    private HeatMap() {}

    static String draw(List<String> labels, double[][] distances, List<Integer> order) {
        int size = order.size();
        double least = size == 1 ? 0 : Double.MAX_VALUE;
        double most = 0;
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < i; j++) {
                least = Math.min(least, distances[i][j]);
                most = Math.max(most, distances[i][j]);
            }
        }
        double edge = Math.ceil(MARGIN + Math.max(Svg.widthOf(labels), KEY_LABEL_WIDTH) + GAP);
        Svg svg = new Svg(
                edge + Math.max(size * CELL, KEY_STEPS * CELL + KEY_LABEL_WIDTH) + MARGIN,
                edge + (size + 2) * CELL + MARGIN);
        for (int row = 0; row < size; row++) {
            String label = labels.get(order.get(row));
            double middle = edge + (row + 0.5) * CELL;
            svg.label(label, "x", edge - GAP, "y", middle, "text-anchor", "end");
            svg.label(label, "x", GAP - edge, "y", middle, "transform", "rotate(-90)");
            for (int column = 0; column < size; column++) {
                double distance = distances[order.get(row)][order.get(column)];
                double shade = most > least ? (distance - least) / (most - least) : distance > 0 ? 1 : 0;
                cell(svg, edge + column * CELL, edge + row * CELL, Math.max(0, shade));
            }
        }
        double keyY = edge + (size + 1) * CELL;
        for (int step = 0; step < KEY_STEPS; step++) {
            cell(svg, edge + step * CELL, keyY, step / (KEY_STEPS - 1.0));
        }
        svg.label(
                String.format(Locale.ROOT, "%.3f", least),
                "x",
                edge - GAP,
                "y",
                keyY + CELL / 2.0,
                "text-anchor",
                "end");
        svg.label(String.format(Locale.ROOT, "%.3f", most), "x", edge + KEY_STEPS * CELL + GAP, "y", keyY + CELL / 2.0);
        return svg.finish();
    }

    /** From dark blue to pale yellow, lighter all the way, so that it reads in grey too. */
    private static void cell(Svg svg, double x, double y, double shade) {
        long red = Math.round(8 + 247 * shade * shade);
        long green = Math.round(29 + 223 * shade);
        long blue = Math.round(88 + 130 * Math.sqrt(shade));
        svg.shape(
                "rect",
                "x",
                x,
                "y",
                y,
                "width",
                CELL,
                "height",
                CELL,
                "fill",
                String.format("#%02x%02x%02x", red, green, blue));
    }
}
