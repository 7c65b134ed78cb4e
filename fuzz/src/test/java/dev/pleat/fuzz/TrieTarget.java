package dev.pleat.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import dev.pleat.trie.CompactTrie;
import dev.pleat.trie.Segmenter;
import dev.pleat.trie.TrieOption;
import dev.pleat.trie.TrieSet;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Four bytes of options and a trie's content, which get a right checksum. Without options it is a file of version 1.
 * Runs are checked as they are read, so every kind of query is made.
 */
final class TrieTarget implements Target {
    private static final int CODES_LENGTH_AT = 16;
    private static final int CODES_AT = 28;
    private static final int VERSION_AT = 4;

    @Override
    public List<byte[]> seeds() {
        CompactTrie.Builder pairs = CompactTrie.builder();
        Bytes.lines(Generator.SOURCE, 900).forEach(line -> pairs.add(line, Arrays.copyOf(line, 3)));
        List<String> words = List.of(new String(Generator.PROSE.generate(700, 1), UTF_8).split(" ", -1));
        CompactTrie.Builder withOptions = CompactTrie.builder(TrieOption.values());
        Stream.concat(words.stream().limit(40), Stream.of("The", "\u212Aelvin", "😀É"))
                .forEach(word -> withOptions.add(word, "v"));
        return Stream.of(
                        withOptions.build(),
                        new TrieSet(words, TrieOption.CASE_BLIND).freezeWithOptions(),
                        CompactTrie.of(List.of()),
                        CompactTrie.of(List.of("", "a")),
                        CompactTrie.of(words),
                        pairs.build())
                .map(trie -> withStoredCodes(inputOf(trie)))
                .toList();
    }

    @Override
    public boolean test(byte[] input) {
        try {
            CompactTrie trie = CompactTrie.fromBytes(fileOf(input));
            assertEquals(trie.size(), trie.stats().keys());
            for (int id = 0; id < trie.size(); id += 1 + trie.size() / 8) {
                byte[] key = trie.keyBytes(id);
                assertTrue(trie.id(key) < trie.size());
                trie.prefixesOf(key);
                trie.values(key).stream().limit(5).forEach(Objects::requireNonNull);
                trie.keysWithPrefix(Arrays.copyOf(key, key.length / 2))
                        .limit(12)
                        .forEach(Objects::requireNonNull);
            }
            trie.longestKnownPrefix("the");
            trie.longestPrefixOf("there");
            trie.commonPrefix();
            assertTrue(trie.countWithPrefix("t") <= trie.size());
            trie.floorKey("m");
            trie.keysBetween("b", "u").limit(12).forEach(Objects::requireNonNull);
            trie.near("thé", 2).forEach(near -> assertTrue(near.edits() <= 2));
            String text = "In the \u212Aelvin😀é";
            assertEquals(text, String.join("", Segmenter.of(trie).bestWithUnknown(text)));
            return true;
        } catch (CorruptDataException e) {
            return false;
        }
    }

    private static byte[] inputOf(CompactTrie trie) {
        return Bytes.join(new byte[trie.options().isEmpty() ? Integer.BYTES : 0], Bytes.contentOf(trie.toBytes()));
    }

    private static byte[] fileOf(byte[] input) {
        if (ByteBuffer.wrap(Arrays.copyOf(input, Integer.BYTES)).getInt() == 0) {
            return Bytes.sealed("PTR", Bytes.from(input, Integer.BYTES));
        }
        byte[] file = Bytes.sealed("PTR", input);
        file[VERSION_AT] = 2;
        int end = file.length - Integer.BYTES;
        return ByteBuffer.wrap(file).putInt(end, Bytes.crc(file, 0, end)).array();
    }

    /** In a stored block the fuzzer can change the codes byte by byte. */
    private static byte[] withStoredCodes(byte[] content) {
        int end = CODES_AT + ByteBuffer.wrap(content).getInt(CODES_LENGTH_AT);
        byte[] stored =
                Deflate.raw().level(0).compress(Deflate.raw().decompress(Arrays.copyOfRange(content, CODES_AT, end)));
        return ByteBuffer.wrap(Bytes.join(Arrays.copyOf(content, CODES_AT), stored, Bytes.from(content, end)))
                .putInt(CODES_LENGTH_AT, stored.length)
                .array();
    }
}
