package dev.pleat.trie;

import dev.pleat.trie.packed.KeyReader;
import dev.pleat.trie.packed.Numbers;
import dev.pleat.trie.packed.TrieFile;
import dev.pleat.trie.packed.ValueLists;
import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns a {@link CompactTrie}'s ids into keys and values. A decoder says whether those are strings or bytes. */
final class CompactEntries {
    private final TrieFile file;
    private final KeyForm form;

    CompactEntries(TrieFile file, KeyForm form) {
        this.file = file;
        this.form = form;
    }

    /** Returns a key as it was added, given how it is stored. */
    byte[] spelled(int id, byte[] stored) {
        List<byte[]> spelling = listOf(file.spellings(), id, bytes -> bytes);
        byte[] key = form.spelled(stored, spelling.isEmpty() ? KeyForm.AS_STORED : spelling.get(0));
        if (key == null) {
            throw file.keys().invalid();
        }
        return key;
    }

    /** The id -1 has no values. */
    <T> List<T> values(int id, Function<byte[], T> decoder) {
        return listOf(file.lists(), id, decoder);
    }

    <T> Stream<Map.Entry<T, List<T>>> of(IntStream ids, Function<byte[], T> decoder) {
        KeyReader reader = file.keys().newReader();
        // By way of an iterator, so that a parallel stream calls the reader from one thread at a time.
        return Entries.stream(
                ids.mapToObj(id -> Entries.of(decoder.apply(spelled(id, reader.read(id))), values(id, decoder)))
                        .iterator());
    }

    /** Returns the entries whose stored keys start so, in the trie's order. */
    <T> Stream<Map.Entry<T, List<T>>> withPrefix(byte @Nullable [] prefix, Function<byte[], T> decoder) {
        if (prefix == null) {
            return Stream.empty();
        }
        IntStream ids = IntStream.range(file.keys().rank(prefix), file.keys().rankAfterPrefix(prefix));
        Numbers order = file.order();
        if (order != null) {
            ids = ids.mapToLong(id -> (long) order.get(id) << Integer.SIZE | id)
                    .sorted()
                    .mapToInt(numbered -> (int) numbered);
        }
        return of(ids, decoder);
    }

    private static <T> List<T> listOf(@Nullable ValueLists lists, int id, Function<byte[], T> decoder) {
        if (lists == null || id < 0) {
            return List.of();
        }
        int start = lists.start(id);
        int count = lists.start(id + 1) - start;
        return new AbstractList<>() {
            @Override
            public T get(int index) {
                return decoder.apply(lists.value(start + Objects.checkIndex(index, count)));
            }

            @Override
            public int size() {
                return count;
            }
        };
    }
}
