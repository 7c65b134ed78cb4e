package dev.pleat.trie;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.strings.Utf8;
import dev.pleat.trie.packed.FileLoader;
import dev.pleat.trie.packed.PackedKeys;
import dev.pleat.trie.packed.Traits;
import dev.pleat.trie.packed.TrieBuilder;
import dev.pleat.trie.packed.TrieFile;
import dev.pleat.trie.packed.ValueLists;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A compressed set of keys that is searched without being unpacked. Each key may have a list of values, which makes
 * it a multimap. Immutable and thread-safe.
 *
 * <p>Keys and values are bytes, and a string stands for its UTF-8. Keys are ordered as unsigned bytes, which for text
 * is the order of code points. A key's id is its place in that order, from 0. A method that would return as a string
 * what is not UTF-8 throws {@link CorruptDataException}: read such a trie as bytes.
 *
 * <p>A trie may be built with {@link TrieOption}s, which its file keeps. If it is case-blind or reversed, its keys must
 * be text, and order and ids go by the code points as the trie reads them. Queries in bytes are then read as text too.
 */
public final class CompactTrie implements Trie<List<String>> {
    /** How much of a long text is encoded for a first try. */
    private static final int FIRST_WINDOW = 64;

    private final TrieFile file;
    private final PackedKeys keys;
    private final Set<TrieOption> options;
    private final KeyForm form;
    private final CompactEntries entries;

    private CompactTrie(ByteBuffer bytes) {
        file = TrieFile.read(bytes);
        keys = file.keys();
        options = optionsOf(file.traits());
        form = new KeyForm(Reading.of(options));
        entries = new CompactEntries(file, form);
    }

    /**
     * Returns a trie of keys without values, which may come in any order and more than once.
     *
     * @throws IllegalArgumentException as the {@link Builder} does
     */
    public static CompactTrie of(Collection<String> keys) {
        Builder builder = builder();
        keys.forEach(builder::add);
        return builder.build();
    }

    /** Starts a trie whose keys are streamed, are bytes, or have values. */
    public static Builder builder() {
        return new Builder(Set.of());
    }

    /** Starts a trie that compares and orders its keys as a {@link TrieMap} with these options does. */
    public static Builder builder(TrieOption... options) {
        return new Builder(Set.copyOf(Arrays.asList(options)));
    }

    /**
     * Reads what {@link #toBytes} returned, and keeps a copy.
     *
     * @throws CorruptDataException if it is damaged or not a trie
     */
    public static CompactTrie fromBytes(byte[] file) {
        return new CompactTrie(ByteBuffer.wrap(file.clone()));
    }

    /**
     * Searches a trie where it lies, between a buffer's position and its limit. The buffer may be mapped, direct or
     * read-only. Its position, limit and byte order are left alone. Nothing is copied, so the bytes must not change
     * while the trie is in use.
     *
     * @throws CorruptDataException if it is damaged or not a trie
     */
    public static CompactTrie wrap(ByteBuffer file) {
        return new CompactTrie(file.slice());
    }

    /**
     * Maps a file into memory, and reads it once for its checksum. Only some tables go on the heap. The map
     * lasts until the trie is collected, and meanwhile the file may be replaced by renaming, but not written to.
     *
     * <p>A file that cannot be mapped, such as one inside a jar, is read onto the heap.
     *
     * @throws CorruptDataException if it is damaged or not a trie
     */
    public static CompactTrie open(Path file) throws IOException {
        return new CompactTrie(FileLoader.load(file));
    }

    /** Returns the trie's file. */
    public byte[] toBytes() {
        byte[] bytes = new byte[file.bytes().limit()];
        file.bytes().get(0, bytes);
        return bytes;
    }

    /** Writes the trie's file, and leaves the stream open. */
    public void writeTo(OutputStream out) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (ByteBuffer rest = file.bytes().duplicate(); rest.hasRemaining(); ) {
            int length = Math.min(buffer.length, rest.remaining());
            rest.get(buffer, 0, length);
            out.write(buffer, 0, length);
        }
    }

    /** Returns the counts, and how many bytes each part of the file takes. */
    public TrieStats stats() {
        ValueLists lists = file.lists();
        int values = lists == null ? 0 : lists.pairs();
        int distinct = lists == null ? 0 : lists.values().size();
        return new TrieStats(size(), values, distinct, file.bytes().limit(), file.parts());
    }

    @Override
    public int size() {
        return keys.size();
    }

    @Override
    public Set<TrieOption> options() {
        return options;
    }

    @Override
    public boolean contains(String key) {
        return id(key) >= 0;
    }

    /** Returns whether this is a key. */
    public boolean contains(byte[] key) {
        return id(key) >= 0;
    }

    /** Returns the key's id, or -1. */
    public int id(String key) {
        return idOfStored(form.stored(key));
    }

    /** Returns the key's id, or -1. */
    public int id(byte[] key) {
        return idOfStored(form.stored(key));
    }

    /**
     * Returns the key with this id.
     *
     * @throws IndexOutOfBoundsException if there is none
     */
    public String key(int id) {
        return Utf8.decode(keyBytes(id));
    }

    /**
     * Returns the key with this id.
     *
     * @throws IndexOutOfBoundsException if there is none
     */
    public byte[] keyBytes(int id) {
        return entries.spelled(id, storedKey(Objects.checkIndex(id, size())));
    }

    /** Returns a key's values in the order added, each unpacked when it is read. An absent key has none. */
    public List<String> values(String key) {
        return entries.values(id(key), Utf8::decode);
    }

    /** Returns a key's values in the order added, each unpacked when it is read. An absent key has none. */
    public List<byte[]> values(byte[] key) {
        return entries.values(id(key), value -> value);
    }

    @Override
    public boolean hasPrefix(String prefix) {
        return hasStoredPrefix(form.stored(prefix));
    }

    /** Returns whether any key starts with the prefix, or equals it. */
    public boolean hasPrefix(byte[] prefix) {
        return hasStoredPrefix(form.stored(prefix));
    }

    @Override
    public Stream<Map.Entry<String, List<String>>> entriesWithPrefix(String prefix) {
        return entries.withPrefix(form.stored(prefix), Utf8::decode);
    }

    /** Returns the keys that start with the prefix and their values, lazily and in order. */
    public Stream<Map.Entry<byte[], List<byte[]>>> entriesWithPrefix(byte[] prefix) {
        return entries.withPrefix(form.stored(prefix), bytes -> bytes);
    }

    /** Returns the keys that start with the prefix, lazily and in order. */
    public Stream<byte[]> keysWithPrefix(byte[] prefix) {
        return entriesWithPrefix(prefix).map(Map.Entry::getKey);
    }

    @Override
    public Prefixes<List<String>> prefixesOf(CharSequence text, int offset) {
        Objects.checkFromToIndex(offset, text.length(), text.length());
        Reading reading = form.reading();
        List<Match<List<String>>> matches = new ArrayList<>();
        if (!Reading.splitsPair(text, offset)) {
            byte[] query = window(text, reading.offset(text, offset));
            keys.search(query, (id, length) -> {
                if (Utf8Text.wholeLength(query, length) == length) {
                    String key = Utf8.decode(entries.spelled(id, Arrays.copyOf(query, length)));
                    matches.add(reading.match(offset, key, entries.values(id, Utf8::decode)));
                }
            });
        }
        return new Prefixes<>(text, reading, matches);
    }

    /** Returns the keys that the text starts with, the shortest first. */
    public List<byte[]> prefixesOf(byte[] text) {
        byte[] query = storedStart(text);
        List<byte[]> found = new ArrayList<>();
        keys.search(query, (id, length) -> found.add(entries.spelled(id, Arrays.copyOf(query, length))));
        return found;
    }

    /** Returns the longest key that the text starts with. */
    public Optional<byte[]> longestPrefixOf(byte[] text) {
        byte[] query = storedStart(text);
        int[] last = {-1, 0};
        keys.search(query, (id, length) -> {
            last[0] = id;
            last[1] = length;
        });
        return last[0] < 0 ? Optional.empty() : Optional.of(entries.spelled(last[0], Arrays.copyOf(query, last[1])));
    }

    @Override
    public String longestKnownPrefix(String query) {
        byte[] bytes = window(query, 0);
        int rank = keys.rank(bytes);
        String known = Utf8Text.decodeStart(bytes, Math.max(sharedWith(rank - 1, bytes), sharedWith(rank, bytes)));
        return form.reading().slice(query, 0, known.length());
    }

    @Override
    public String commonPrefix() {
        byte[] first = size() == 0 ? new byte[0] : storedKey(0);
        String common = Utf8Text.decodeStart(first, sharedWith(size() - 1, first));
        return form.isPlain() || common.isEmpty() ? common : form.reading().slice(key(0), 0, common.length());
    }

    @Override
    public String toString() {
        return "CompactTrie[" + size() + " keys, " + file.bytes().limit() + " bytes]";
    }

    KeyOrder<List<String>> keyOrder() {
        return new CompactOrder(entries, keys, form);
    }

    private static Set<TrieOption> optionsOf(Traits traits) {
        Set<TrieOption> options = EnumSet.noneOf(TrieOption.class);
        if (traits.isCaseBlind()) {
            options.add(TrieOption.CASE_BLIND);
        }
        if (traits.isReversed()) {
            options.add(TrieOption.REVERSED);
        }
        if (traits.hasOrder()) {
            options.add(TrieOption.INSERTION_ORDER);
        }
        return Collections.unmodifiableSet(options);
    }

    private int idOfStored(byte @Nullable [] key) {
        return key == null ? -1 : Math.max(-1, keys.search(key, null));
    }

    private boolean hasStoredPrefix(byte @Nullable [] prefix) {
        return prefix != null && keys.rank(prefix) < keys.rankAfterPrefix(prefix);
    }

    private byte[] storedKey(int id) {
        return keys.newReader().read(id);
    }

    private int sharedWith(int id, byte[] stored) {
        int mismatch = id < 0 || id >= size() ? 0 : Arrays.mismatch(storedKey(id), stored);
        return mismatch < 0 ? stored.length : mismatch;
    }

    private byte[] storedStart(byte[] text) {
        return form.isPlain() ? text : window(Utf8Text.decodeAny(text), 0);
    }

    /** Converts as much of a text as any key can match, and not much more. */
    private byte[] window(CharSequence text, int read) {
        for (long chars = FIRST_WINDOW; ; chars *= 2) {
            byte[] window = form.storedStart(text, read, (int) Math.min(text.length(), read + chars));
            if (read + chars >= text.length() || chars > keys.longest() || !hasStoredPrefix(window)) {
                return window;
            }
        }
    }

    /**
     * Collects keys in any order, and copies what it is given. A repeated key or value takes no more memory than a
     * number. Not thread-safe.
     *
     * <p>Its methods throw {@link IllegalArgumentException} for a string with an unpaired surrogate, a key or value of
     * 16 MiB or more, or a trie past the limits in docs/limits.md. A case-blind or reversed trie also refuses a key
     * that is not UTF-8.
     */
    public static final class Builder {
        private final TrieBuilder content = new TrieBuilder();
        private final KeyForm form;
        private final boolean keepsOrder;

        private Builder(Set<TrieOption> options) {
            form = new KeyForm(Reading.of(options));
            keepsOrder = options.contains(TrieOption.INSERTION_ORDER);
        }

        /** Adds a key, unless it is there. */
        public Builder add(String key) {
            return add(Utf8.encode(key));
        }

        /** Adds a key, unless it is there. */
        public Builder add(byte[] key) {
            byte[] stored = stored(key);
            content.add(stored, form.spelling(key, stored));
            return this;
        }

        /** Adds a key unless it is there, and appends a value to its list. */
        public Builder add(String key, String value) {
            return add(Utf8.encode(key), Utf8.encode(value));
        }

        /** Adds a key unless it is there, and appends a value to its list. */
        public Builder add(byte[] key, byte[] value) {
            byte[] stored = stored(key);
            content.add(stored, form.spelling(key, stored), value);
            return this;
        }

        /** Returns a trie of all that has been added. */
        public CompactTrie build() {
            Reading reading = form.reading();
            return new CompactTrie(
                    ByteBuffer.wrap(content.toFile(reading.isCaseBlind(), reading.isReversed(), keepsOrder)));
        }

        private byte[] stored(byte[] key) {
            byte[] stored = form.stored(key);
            if (stored == null) {
                throw new IllegalArgumentException("a key is not UTF-8, and a case-blind or reversed trie needs text");
            }
            return stored;
        }
    }
}
