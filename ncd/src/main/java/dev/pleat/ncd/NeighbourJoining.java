package dev.pleat.ncd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Saitou and Nei's method. It gives a tree without a root, which is then hung from the middle of its longest path. */
final class NeighbourJoining {
    private record Branch(int to, double length) {}

    /** The way from one node to another: its length, and its nodes from the far end back. */
    private record Way(double length, List<Integer> nodes) {}

    private final int leaves;

    /** For each node, leaves first. */
    private final List<List<Branch>> branches = new ArrayList<>();

    private NeighbourJoining(int leaves) {
        this.leaves = leaves;
        for (int node = 0; node < 2 * leaves; node++) {
            branches.add(new ArrayList<>());
        }
    }

    /** Takes a symmetric matrix with zeros on its diagonal, and uses it up. */
    static Node build(double[][] distances) {
        NeighbourJoining tree = new NeighbourJoining(distances.length);
        tree.join(distances);
        return distances.length == 1 ? new Node(0, 0, List.of()) : tree.hangFromMiddle();
    }

    private void join(double[][] d) {
        int[] nodes = new int[leaves];
        Arrays.setAll(nodes, row -> row);
        double[] sums = new double[leaves];
        for (int left = leaves, fresh = leaves; left > 2; left--, fresh++) {
            for (int row = 0; row < left; row++) {
                sums[row] = 0;
                for (int column = 0; column < left; column++) {
                    sums[row] += d[row][column];
                }
            }
            // The pair that is nearest to each other, given how far both are from all the rest.
            int a = 0;
            int b = 1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < left; i++) {
                for (int j = i + 1; j < left; j++) {
                    double criterion = (left - 2) * d[i][j] - sums[i] - sums[j];
                    if (criterion < least) {
                        least = criterion;
                        a = i;
                        b = j;
                    }
                }
            }
            double between = d[a][b];
            double toA = between / 2 + (sums[a] - sums[b]) / (2 * (left - 2));
            connect(fresh, nodes[a], toA);
            connect(fresh, nodes[b], between - toA);
            // The new node takes a's row, and the last row takes b's.
            for (int other = 0; other < left; other++) {
                set(d, a, other, other == a || other == b ? 0 : (d[a][other] + d[b][other] - between) / 2);
            }
            for (int other = 0; other < left - 1; other++) {
                set(d, b, other, other == b ? 0 : d[left - 1][other]);
            }
            nodes[a] = fresh;
            nodes[b] = nodes[left - 1];
        }
        if (leaves > 1) {
            connect(nodes[0], nodes[1], d[0][1]);
        }
    }

    private static void set(double[][] d, int i, int j, double distance) {
        d[i][j] = distance;
        d[j][i] = distance;
    }

    /** Distances that fit no tree can give a negative length, which means nothing in a picture. */
    private void connect(int a, int b, double length) {
        branches.get(a).add(new Branch(b, Math.max(0, length)));
        branches.get(b).add(new Branch(a, Math.max(0, length)));
    }

    private Node hangFromMiddle() {
        Way longest = furthest(furthest(0, -1).nodes.get(0), -1);
        double left = longest.length / 2;
        for (int i = 0; ; i++) {
            int from = longest.nodes.get(i);
            int to = longest.nodes.get(i + 1);
            double length = branches.get(from).stream()
                    .filter(branch -> branch.to == to)
                    .findAny()
                    .orElseThrow()
                    .length;
            if (left <= length || i + 2 == longest.nodes.size()) {
                return new Node(-1, 0, List.of(hang(from, to, left), hang(to, from, Math.max(0, length - left))));
            }
            left -= length;
        }
    }

    /** The way to the furthest leaf that is not reached through {@code parent}. */
    private Way furthest(int node, int parent) {
        Way best = new Way(0, new ArrayList<>());
        for (Branch branch : branches.get(node)) {
            if (branch.to != parent) {
                Way way = furthest(branch.to, node);
                if (best.nodes.isEmpty() || way.length + branch.length > best.length) {
                    best = new Way(way.length + branch.length, way.nodes);
                }
            }
        }
        best.nodes.add(node);
        return best;
    }

    private Node hang(int node, int parent, double length) {
        List<Node> children = new ArrayList<>();
        for (Branch branch : branches.get(node)) {
            if (branch.to != parent) {
                children.add(hang(branch.to, node, branch.length));
            }
        }
        return new Node(node, length, children);
    }
}
