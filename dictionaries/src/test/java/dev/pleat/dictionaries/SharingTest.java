package dev.pleat.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import dev.pleat.corpus.Generator;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringColumn;
import dev.pleat.strings.StringMode;
import dev.pleat.trie.CompactTrie;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Many threads start at once on an object that none has used, and get what one thread gets from another like it. */
class SharingTest {
    private static final int THREADS = 8;
    private static final List<String> LINES =
            new String(Generator.LOGS.generate(40_000, 1), UTF_8).lines().toList();
    private static final List<byte[]> VALUES =
            LINES.stream().map(line -> line.getBytes(UTF_8)).toList();

    @ParameterizedTest
    @ValueSource(ints = {1, 6, 10})
    void aConfigurationAndItsDictionary(int level) throws Exception {
        byte[] preset = DictionaryTrainer.train(VALUES, 8000).bytes();
        assertShares(() -> Deflate.zlib().level(level).dictionary(PresetDictionary.of(preset)), (codec, value) -> {
            byte[] packed = codec.compress(value);
            return List.of(packed, codec.decompress(packed));
        });
    }

    @ParameterizedTest
    @EnumSource
    void aStringModel(StringMode mode) throws Exception {
        byte[] model = StringTrainer.train(mode, VALUES.subList(0, 100)).toBytes();
        assertShares(() -> StringCodec.fromBytes(model), (codec, value) -> {
            byte[] code = codec.compress(value);
            return List.of(code, codec.decompress(code));
        });
    }

    @Test
    void aTrie() throws Exception {
        CompactTrie.Builder builder = CompactTrie.builder();
        VALUES.forEach(value -> builder.add(value, Arrays.copyOf(value, 9)));
        byte[] file = builder.build().toBytes();
        assertShares(
                () -> CompactTrie.fromBytes(file),
                (trie, key) -> List.of(
                        trie.keyBytes(trie.id(key)),
                        trie.values(key).get(0),
                        trie.keysWithPrefix(Arrays.copyOf(key, 12)).findFirst().orElseThrow()));
    }

    @Test
    void aColumn() throws Exception {
        byte[] file = ColumnPacker.pack(VALUES).toBytes();
        assertShares(() -> StringColumn.fromBytes(file), (column, value) -> {
            int row = column.equalTo(value).nextSetBit(0);
            byte[] rows = new byte[(int) column.decodedLength(row / 2, row)];
            column.decode(row / 2, row, rows, new int[row + 1]);
            return List.of(column.get(row), rows);
        });
    }

    private static <T> void assertShares(Supplier<T> fresh, BiFunction<T, byte[], List<byte[]>> use) throws Exception {
        Function<T, List<ByteBuffer>> useOnAll = subject -> VALUES.stream()
                .flatMap(value -> use.apply(subject, value).stream())
                .map(ByteBuffer::wrap)
                .toList();
        List<ByteBuffer> expected = useOnAll.apply(fresh.get());
        T shared = fresh.get();
        CyclicBarrier start = new CyclicBarrier(THREADS);
        Callable<List<ByteBuffer>> task = () -> {
            start.await();
            return useOnAll.apply(shared);
        };
        ExecutorService threads = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<List<ByteBuffer>> result : threads.invokeAll(Collections.nCopies(THREADS, task))) {
                assertEquals(expected, result.get());
            }
        } finally {
            threads.shutdown();
        }
    }
}
