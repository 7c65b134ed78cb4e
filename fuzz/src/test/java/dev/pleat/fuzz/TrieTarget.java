package dev.pleat.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import dev.pleat.trie.CompactTrie;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** A trie's content, which gets a right checksum. Nodes are checked as they are read, so every kind of query is made. */
final class TrieTarget implements Target {
    private static final int CODES_LENGTH_AT = 12;
    private static final int CODES_AT = 24;

    @Override
    public List<byte[]> seeds() {
        CompactTrie.Builder pairs = CompactTrie.builder();
        Bytes.lines(Generator.SOURCE, 900).forEach(line -> pairs.add(line, Arrays.copyOf(line, 3)));
        List<String> words = List.of(new String(Generator.PROSE.generate(700, 1), UTF_8).split(" ", -1));
        return Stream.of(
                        CompactTrie.of(List.of()),
                        CompactTrie.of(List.of("", "a")),
                        CompactTrie.of(words),
                        pairs.build())
                .map(trie -> withStoredCodes(Bytes.contentOf(trie.toBytes())))
                .toList();
    }

    @Override
    public boolean test(byte[] input) {
        try {
            CompactTrie trie = CompactTrie.fromBytes(Bytes.sealed("PTR", input));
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
            return true;
        } catch (CorruptDataException e) {
            return false;
        }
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
