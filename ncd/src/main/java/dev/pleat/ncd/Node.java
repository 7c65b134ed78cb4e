package dev.pleat.ncd;

import java.util.List;

/**
 * A node of a rooted tree.
 *
 * @param leaf the index of its label, if it has no children
 * @param length of the branch to its parent
 */
record Node(int leaf, double length, List<Node> children) {
    boolean isLeaf() {
        return children.isEmpty();
    }

    /** The distance from its parent to its furthest leaf. */
    double height() {
        double below = 0;
        for (Node child : children) {
            below = Math.max(below, child.height());
        }
        return length + below;
    }

    void addLeaves(List<Integer> leaves) {
        if (isLeaf()) {
            leaves.add(leaf);
        }
        for (Node child : children) {
            child.addLeaves(leaves);
        }
    }
}
