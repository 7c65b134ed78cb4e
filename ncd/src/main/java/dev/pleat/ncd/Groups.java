package dev.pleat.ncd;

import java.util.Arrays;

/** Numbers that threads join into groups. A group is known by its least member, whatever the order of the joins. */
final class Groups {
    private final int[] parents;

    Groups(int count) {
        parents = new int[count];
        Arrays.setAll(parents, member -> member);
    }

    synchronized int groupOf(int member) {
        int at = member;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    synchronized void join(int one, int other) {
        int first = groupOf(one);
        int second = groupOf(other);
        parents[Math.max(first, second)] = Math.min(first, second);
    }
}
