package dev.pleat.trie;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Remembers a function's results in a trie of its arguments. Each level has the kind of map that the caller chooses:
 * {@code HashMap::new}, {@code IdentityHashMap::new}, a cache that evicts, or {@code WeakHashMap::new}, which forgets
 * an argument and all below it once nothing else holds it. A result that refers to its weak argument keeps it alive.
 *
 * <p>Thread-safe. The function runs outside the lock, so it may call the memoizer, and two threads may both compute a
 * new result. They then get the same one. Exceptions are not remembered.
 *
 * @param <K> a type that all arguments have
 * @param <V> the type of the results
 */
@SuppressWarnings("exports") // Callers need not read the module of the nullness annotations.
public final class Memoizer<K, V extends @Nullable Object> implements Function<List<? extends K>, V> {
    private record Result<V extends @Nullable Object>(V value) {}

    private final class Node {
        @Nullable
        Result<V> result;

        @Nullable
        Map<K, Object> children;
    }

    private final Function<? super List<K>, ? extends V> function;
    private final List<Supplier<? extends Map<K, Object>>> levels;
    private final Object lock = new Object();
    private Node root = new Node();

    private Memoizer(Function<? super List<K>, ? extends V> function, List<Supplier<? extends Map<K, Object>>> levels) {
        this.function = function;
        this.levels = levels;
    }

    /**
     * Memoizes a function of any number of arguments.
     *
     * @param levels for each argument in turn, what makes a new empty map. The last also serves any further arguments.
     * @throws IllegalArgumentException if there are no levels
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <K, V extends @Nullable Object> Memoizer<K, V> of(
            Function<? super List<K>, ? extends V> function, Supplier<? extends Map<K, Object>>... levels) {
        if (levels.length == 0) {
            throw new IllegalArgumentException("give the kind of map for at least one level, such as HashMap::new");
        }
        return new Memoizer<>(function, List.of(levels));
    }

    /** Memoizes a function of two arguments, which keep their types. */
    @SuppressWarnings("unchecked") // Each level sees only its own argument.
    public static <A, B, V extends @Nullable Object> BiFunction<A, B, V> ofTwo(
            BiFunction<? super A, ? super B, ? extends V> function,
            Supplier<? extends Map<A, Object>> first,
            Supplier<? extends Map<B, Object>> second) {
        Memoizer<Object, V> memoizer = Memoizer.<Object, V>of(
                pair -> function.apply((A) pair.get(0), (B) pair.get(1)), () -> (Map<Object, Object>) first.get(), () ->
                        (Map<Object, Object>) second.get());
        return (a, b) -> memoizer.apply(Arrays.asList(a, b));
    }

    /** Returns the function's result, and calls it only for new arguments. */
    @Override
    public V apply(List<? extends K> arguments) {
        List<K> path = Collections.unmodifiableList(new ArrayList<>(arguments));
        Node node;
        synchronized (lock) {
            node = nodeFor(path);
            if (node.result != null) {
                return node.result.value();
            }
        }
        V value = function.apply(path);
        synchronized (lock) {
            if (node.result == null) {
                node.result = new Result<>(value);
            }
            return node.result.value();
        }
    }

    /** Forgets all results. */
    public void clear() {
        synchronized (lock) {
            root = new Node();
        }
    }

    @SuppressWarnings("unchecked") // Nothing else is put in the maps.
    private Node nodeFor(List<K> path) {
        Node node = root;
        for (int level = 0; level < path.size(); level++) {
            if (node.children == null) {
                node.children = levels.get(Math.min(level, levels.size() - 1)).get();
            }
            node = (Node) node.children.computeIfAbsent(path.get(level), unused -> new Node());
        }
        return node;
    }
}
