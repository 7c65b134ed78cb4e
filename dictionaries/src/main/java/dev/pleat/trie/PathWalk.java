package dev.pleat.trie;

import dev.pleat.dictionaries.internal.IntList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Visits the nodes of a {@link PathTrie} whose templates fit some prefix of a path, best first. It visits each once,
 * with all the lengths that it can have, and so takes at most the number of nodes times the length of the path.
 */
final class PathWalk<K, V> {
    /**
     * A node that fits.
     *
     * @param ends how many parts its template can stand for, ascending. A final {@code **} counts as none.
     */
    record Visit<K, V>(
            PathNode<K, V> node, IntList ends, @Nullable Visit<K, V> parent) {
        int end() {
            return ends.get(ends.size() - 1);
        }

        boolean hasValues() {
            return !node.values.isEmpty();
        }
    }

    private final List<K> parts;
    private final Deque<Visit<K, V>> pending = new ArrayDeque<>();

    PathWalk(PathNode<K, V> root, List<? extends K> path) {
        parts = List.copyOf(path);
        IntList none = new IntList();
        none.add(0);
        pending.push(new Visit<>(root, none, null));
    }

    /** May be called once. */
    Stream<Visit<K, V>> visits() {
        return Entries.untilNull(this::next);
    }

    /** Returns how many parts a template covers at most, with those that its {@code **} takes. */
    int covered(Visit<K, V> visit) {
        return visit.node().isRest() ? parts.size() : visit.end();
    }

    /** Going back from the end, each segment takes as few parts as it can. So earlier ones take as many. */
    PathMatch<K, V> matchOf(Visit<K, V> visit) {
        KeyPath<K> template = visit.node().path();
        int[] cuts = new int[template.length() + 1];
        cuts[template.length()] = visit.end();
        for (Visit<K, V> above = visit.parent(); above != null; above = above.parent()) {
            int depth = above.node().depth;
            int latest = cuts[depth + 1] - (template.segments.get(depth).isOptional() ? 0 : 1);
            int found = above.ends().binarySearch(0, above.ends().size(), latest);
            cuts[depth] = above.ends().get(found < 0 ? ~found - 1 : found);
        }
        Map<String, K> bindings = new LinkedHashMap<>();
        for (int i = 0; i < template.length(); i++) {
            if (cuts[i] < cuts[i + 1]) {
                template.segments.get(i).bind(parts.subList(cuts[i], cuts[i + 1]), bindings);
            }
        }
        return new PathMatch<>(
                template,
                List.copyOf(visit.node().values),
                Collections.unmodifiableMap(bindings),
                parts.subList(visit.end(), parts.size()));
    }

    private @Nullable Visit<K, V> next() {
        Visit<K, V> visit = pending.poll();
        if (visit != null) {
            List<Visit<K, V>> children = literalsBelow(visit);
            for (Segment<K> variable : visit.node().variables) {
                IntList ends = variable instanceof Segment.Rest ? visit.ends() : endsOf(variable, visit.ends());
                if (ends.size() > 0) {
                    children.add(new Visit<>(visit.node().childOrNew(variable), ends, visit));
                }
            }
            Collections.reverse(children);
            children.forEach(pending::push);
        }
        return visit;
    }

    private List<Visit<K, V>> literalsBelow(Visit<K, V> visit) {
        Map<PathNode<K, V>, Visit<K, V>> children = new LinkedHashMap<>(2);
        for (int i = 0; i < visit.ends().size() && visit.ends().get(i) < parts.size(); i++) {
            int start = visit.ends().get(i);
            PathNode<K, V> child = visit.node().children.get(new Segment.Literal<>(parts.get(start)));
            if (child != null) {
                children.computeIfAbsent(child, node -> new Visit<>(node, new IntList(), visit))
                        .ends()
                        .add(start + 1);
            }
        }
        return new ArrayList<>(children.values());
    }

    private IntList endsOf(Segment<K> variable, IntList starts) {
        IntList ends = new IntList();
        int last = -1;
        for (int i = 0; i < starts.size(); i++) {
            int start = starts.get(i);
            if (variable.isOptional() && start > last) {
                last = start;
                ends.add(last);
            }
            // The parts up to the last end are known to fit.
            int limit = variable instanceof RepeatedSegment ? parts.size() : Math.min(parts.size(), start + 1);
            for (int at = Math.max(start, last); at < limit && variable.fits(parts.get(at)); at++) {
                last = at + 1;
                ends.add(last);
            }
        }
        return ends;
    }
}
