package dev.pleat.trie;

import dev.pleat.dictionaries.internal.IntList;
import dev.pleat.internal.strings.Utf8;
import dev.pleat.trie.packed.PackedKeys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The key order of a {@link CompactTrie}, which is that of its ids. */
final class CompactOrder implements KeyOrder<List<String>> {
    private final CompactEntries entries;
    private final PackedKeys keys;
    private final KeyForm form;

    CompactOrder(CompactEntries entries, PackedKeys keys, KeyForm form) {
        this.entries = entries;
        this.keys = keys;
        this.form = form;
    }

    @Override
    public int countWithPrefix(String prefix) {
        byte[] stored = form.stored(prefix);
        return stored == null ? 0 : keys.rankAfterPrefix(stored) - keys.rank(stored);
    }

    @Override
    public Optional<Map.Entry<String, List<String>>> floor(String key) {
        int found = keys.search(form.bound(key), null);
        int id = found < 0 ? ~found - 1 : found;
        return id < 0
                ? Optional.empty()
                : entries.of(IntStream.of(id), Utf8::decode).findFirst();
    }

    @Override
    public Stream<Map.Entry<String, List<String>>> between(String from, @Nullable String to) {
        int end = to == null ? keys.size() : keys.rank(form.bound(to));
        return entries.of(IntStream.range(keys.rank(form.bound(from)), end), Utf8::decode);
    }

    @Override
    public List<NearKey<List<String>>> near(EditTable table) {
        NearGuide guide = new NearGuide(table);
        keys.walk(guide);
        return guide.near;
    }

    /** Feeds the table whole code points, although a node may part keys in the middle of one. */
    private final class NearGuide implements PackedKeys.Guide {
        final List<NearKey<List<String>>> near = new ArrayList<>();
        private final EditTable table;

        /** Where the empty prefix ends, and then each code point that is in the table. */
        private final IntList ends = new IntList();

        NearGuide(EditTable table) {
            this.table = table;
            ends.add(0);
        }

        @Override
        public boolean admits(byte[] key, int kept, int length) {
            while (ends.get(depth()) > kept) {
                ends.removeLast();
            }
            for (int at = ends.get(depth()); at < length; ) {
                int end = at + Utf8Text.sequenceLength(key[at]);
                if (end > length) {
                    break;
                } else if (!table.extend(depth(), Utf8Text.codePointOf(key, at, end))) {
                    return false;
                }
                ends.add(end);
                at = end;
            }
            return true;
        }

        @Override
        public void found(int id, byte[] key, int length) {
            int edits = table.edits(depth());
            if (edits >= 0) {
                String spelled = Utf8.decode(entries.spelled(id, Arrays.copyOf(key, length)));
                near.add(new NearKey<>(spelled, entries.values(id, Utf8::decode), edits));
            }
        }

        private int depth() {
            return ends.size() - 1;
        }
    }
}
