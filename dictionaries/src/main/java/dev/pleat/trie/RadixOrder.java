package dev.pleat.trie;

import dev.pleat.trie.RadixNode.Item;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The key order of a {@link TrieMap}. */
final class RadixOrder<V extends @Nullable Object> implements KeyOrder<V> {
    /** A node still to be visited, whose label starts after so many chars and code points. */
    private record Step<V extends @Nullable Object>(RadixNode<V> node, int read, int codePoints) {}

    private final EntryView<V> entries;
    private final RadixTree<V> tree;

    RadixOrder(EntryView<V> entries) {
        this.entries = entries;
        tree = entries.items().byKey;
    }

    @Override
    public int countWithPrefix(String prefix) {
        RadixNode<V> top = tree.under(prefix);
        return top == null ? 0 : top.count;
    }

    @Override
    public Optional<Map.Entry<String, V>> floor(String key) {
        return from(key, true).findFirst();
    }

    @Override
    public Stream<Map.Entry<String, V>> between(String from, @Nullable String to) {
        return from(from, false).takeWhile(entry -> to == null || tree.isBefore(entry.getKey(), to));
    }

    @Override
    public List<NearKey<V>> near(EditTable table) {
        List<NearKey<V>> found = new ArrayList<>();
        Deque<Step<V>> pending = new ArrayDeque<>();
        pending.push(new Step<>(tree.root(), 0, 0));
        while (!pending.isEmpty()) {
            Step<V> step = pending.pop();
            RadixNode<V> node = step.node();
            int depth = pastLabel(step, table);
            if (depth < 0) {
                continue;
            }
            Item<V> item = node.item;
            if (item != null && table.edits(depth) >= 0) {
                found.add(new NearKey<>(item.key(), item.value(), table.edits(depth)));
            }
            for (int i = node.childCount() - 1; i >= 0; i--) {
                pending.push(new Step<>(node.childAt(i), node.depth, depth));
            }
        }
        return found;
    }

    /** Returns the number of code points up to the label's end, or -1 if nothing below it can be near. */
    private int pastLabel(Step<V> step, EditTable table) {
        int depth = step.codePoints();
        for (int read = step.read(); read < step.node().depth; depth++) {
            int next = tree.reading.at(step.node().key, read);
            if (!table.extend(depth, next)) {
                return -1;
            }
            read += Character.charCount(next);
        }
        return depth;
    }

    private Stream<Map.Entry<String, V>> from(String key, boolean isBackwards) {
        return Entries.stream(entries.iterate(new ItemWalk<>(tree, key, isBackwards)))
                .map(entry -> Entries.of(entry.getKey(), entry.getValue()));
    }
}
