package dev.pleat.trie;

import java.util.AbstractMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** The shapes in which results leave this package. */
final class Entries {
    interface Source<T> {
        @Nullable
        T next();
    }

    private Entries() {}

    /** Unlike {@link Map#entry}, this takes a null value. */
    static <K, V extends @Nullable Object> Map.Entry<K, V> of(K key, V value) {
        return new AbstractMap.SimpleImmutableEntry<>(key, value);
    }

    /** Returns the results of a source, which is called as they are needed and by one thread at a time. */
    static <T> Stream<T> untilNull(Source<T> source) {
        Spliterator<T> results = new Spliterators.AbstractSpliterator<>(Long.MAX_VALUE, Spliterator.ORDERED) {
            @Override
            public boolean tryAdvance(Consumer<? super T> action) {
                T next = source.next();
                if (next != null) {
                    action.accept(next);
                }
                return next != null;
            }
        };
        return StreamSupport.stream(results, false);
    }

    static <T> Stream<T> stream(Iterator<T> items) {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(items, Spliterator.ORDERED), false);
    }
}
