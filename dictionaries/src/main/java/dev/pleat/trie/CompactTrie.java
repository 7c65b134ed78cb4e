package dev.pleat.trie;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.strings.Utf8;
import dev.pleat.trie.packed.FileLoader;
import dev.pleat.trie.packed.KeyReader;
import dev.pleat.trie.packed.PackedKeys;
import dev.pleat.trie.packed.TrieBuilder;
import dev.pleat.trie.packed.TrieFile;
import dev.pleat.trie.packed.ValueLists;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A compressed set of keys that is searched without being unpacked. Each key may have a list of values, which makes
 * it a multimap. Immutable and thread-safe.
 *
 * <p>Keys and values are bytes, and a string stands for its UTF-8. Keys are ordered as unsigned bytes, which for text
 * is the order of code points. A key's id is its place in that order, from 0. A method that would return as a string
 * what is not UTF-8 throws {@link CorruptDataException}: read such a trie as bytes.
 */
public final class CompactTrie implements Trie<List<String>> {
    /** How much of a long text is encoded for a first try. */
    private static final int FIRST_WINDOW = 64;

    private final TrieFile file;
    private final PackedKeys keys;

    private CompactTrie(ByteBuffer bytes) {
        file = TrieFile.read(bytes);
        keys = file.keys();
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
        return new Builder();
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
     * Maps a file into memory, and reads it once for its checksum. Only the decoding tables go on the heap. The map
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

    /** Returns no options: keys are compared exactly. */
    @Override
    public Set<TrieOption> options() {
        return Set.of();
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
        return Utf8Text.isEncodable(key) ? id(key.getBytes(UTF_8)) : -1;
    }

    /** Returns the key's id, or -1. */
    public int id(byte[] key) {
        return Math.max(-1, keys.search(key, null));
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
        return keys.newReader().read(Objects.checkIndex(id, size()));
    }

    /** Returns a key's values in the order added, each unpacked when it is read. An absent key has none. */
    public List<String> values(String key) {
        return valuesOf(id(key), Utf8::decode);
    }

    /** Returns a key's values in the order added, each unpacked when it is read. An absent key has none. */
    public List<byte[]> values(byte[] key) {
        return valuesOf(id(key), value -> value);
    }

    @Override
    public boolean hasPrefix(String prefix) {
        return Utf8Text.isEncodable(prefix) && hasPrefix(Utf8.encode(prefix));
    }

    /** Returns whether any key starts with the prefix, or equals it. */
    public boolean hasPrefix(byte[] prefix) {
        return keys.rank(prefix) < keys.rankAfterPrefix(prefix);
    }

    @Override
    public Stream<Map.Entry<String, List<String>>> entriesWithPrefix(String prefix) {
        return Utf8Text.isEncodable(prefix) ? withPrefix(Utf8.encode(prefix), Utf8::decode) : Stream.empty();
    }

    /** Returns the keys that start with the prefix and their values, lazily and in order. */
    public Stream<Map.Entry<byte[], List<byte[]>>> entriesWithPrefix(byte[] prefix) {
        return withPrefix(prefix, bytes -> bytes);
    }

    /** Returns the keys that start with the prefix, lazily and in order. */
    public Stream<byte[]> keysWithPrefix(byte[] prefix) {
        return entriesWithPrefix(prefix).map(Map.Entry::getKey);
    }

    @Override
    public Prefixes<List<String>> prefixesOf(CharSequence text, int offset) {
        Objects.checkFromToIndex(offset, text.length(), text.length());
        byte[] query = window(text, offset);
        List<Match<List<String>>> matches = new ArrayList<>();
        if (!Reading.splitsPair(text, offset)) {
            keys.search(query, (id, length) -> {
                if (Utf8Text.wholeLength(query, length) == length) {
                    String key = Utf8Text.decodeStart(query, length);
                    matches.add(Reading.PLAIN.match(offset, key, valuesOf(id, Utf8::decode)));
                }
            });
        }
        return new Prefixes<>(text, Reading.PLAIN, matches);
    }

    /** Returns the keys that the text starts with, the shortest first. */
    public List<byte[]> prefixesOf(byte[] text) {
        List<byte[]> found = new ArrayList<>();
        keys.search(text, (id, length) -> found.add(Arrays.copyOf(text, length)));
        return found;
    }

    /** Returns the longest key that the text starts with. */
    public Optional<byte[]> longestPrefixOf(byte[] text) {
        int[] longest = {-1};
        keys.search(text, (id, length) -> longest[0] = length);
        return longest[0] < 0 ? Optional.empty() : Optional.of(Arrays.copyOf(text, longest[0]));
    }

    @Override
    public String longestKnownPrefix(String query) {
        byte[] bytes = window(query, 0);
        int rank = keys.rank(bytes);
        return Utf8Text.decodeStart(bytes, Math.max(sharedWith(rank - 1, bytes), sharedWith(rank, bytes)));
    }

    @Override
    public String commonPrefix() {
        byte[] first = size() == 0 ? new byte[0] : keyBytes(0);
        return Utf8Text.decodeStart(first, sharedWith(size() - 1, first));
    }

    @Override
    public String toString() {
        return "CompactTrie[" + size() + " keys, " + file.bytes().limit() + " bytes]";
    }

    private int sharedWith(int id, byte[] bytes) {
        int mismatch = id < 0 || id >= size() ? 0 : Arrays.mismatch(keyBytes(id), bytes);
        return mismatch < 0 ? bytes.length : mismatch;
    }

    /** Encodes as much of a text as any key can match, and not much more. */
    private byte[] window(CharSequence text, int offset) {
        for (long chars = FIRST_WINDOW; ; chars *= 2) {
            byte[] window = Utf8Text.encodeStart(text, offset, (int) Math.min(text.length(), offset + chars));
            if (offset + chars >= text.length() || chars > keys.longest() || !hasPrefix(window)) {
                return window;
            }
        }
    }

    private <T> Stream<Map.Entry<T, List<T>>> withPrefix(byte[] prefix, Function<byte[], T> decoder) {
        KeyReader reader = keys.newReader();
        // By way of an iterator, so that a parallel stream calls the reader from one thread at a time.
        return Entries.stream(IntStream.range(keys.rank(prefix), keys.rankAfterPrefix(prefix))
                .mapToObj(id -> Entries.of(decoder.apply(reader.read(id)), valuesOf(id, decoder)))
                .iterator());
    }

    private <T> List<T> valuesOf(int id, Function<byte[], T> decoder) {
        ValueLists lists = file.lists();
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

    /**
     * Collects keys in any order, and copies what it is given. A repeated key or value takes no more memory than a
     * number. Not thread-safe.
     *
     * <p>Its methods throw {@link IllegalArgumentException} for a string with an unpaired surrogate, a key or value of
     * 16 MiB or more, or a trie past the limits in docs/limits.md.
     */
    public static final class Builder {
        private final TrieBuilder content = new TrieBuilder();

        private Builder() {}

        /** Adds a key, unless it is there. */
        public Builder add(String key) {
            return add(Utf8.encode(key));
        }

        /** Adds a key, unless it is there. */
        public Builder add(byte[] key) {
            content.add(key);
            return this;
        }

        /** Adds a key unless it is there, and appends a value to its list. */
        public Builder add(String key, String value) {
            return add(Utf8.encode(key), Utf8.encode(value));
        }

        /** Adds a key unless it is there, and appends a value to its list. */
        public Builder add(byte[] key, byte[] value) {
            content.add(key, value);
            return this;
        }

        /** Returns a trie of all that has been added. */
        public CompactTrie build() {
            return new CompactTrie(ByteBuffer.wrap(content.toFile()));
        }
    }
}
