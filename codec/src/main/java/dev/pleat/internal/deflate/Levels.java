package dev.pleat.internal.deflate;

import dev.pleat.internal.lz77.DictionaryParser;
import dev.pleat.internal.lz77.GreedyParser;
import dev.pleat.internal.lz77.LazyParser;
import dev.pleat.internal.lz77.OptimalParser;
import dev.pleat.internal.lz77.Parser;
import dev.pleat.internal.lz77.TwoKeyParser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of levels. */
public final class Levels {
    public static final int MAX = 12;

    private enum Method {
        STORE,
        GREEDY,
        TWO_KEYS,
        LAZY,
        OPTIMAL
    }

    /** A search tries {@code depth} candidates, or with two keys records that many; a block gets up to {@code passes} parses. */
    private record Level(Method method, int depth, int passes) {}

    private static final List<Level> TABLE = List.of(
            new Level(Method.STORE, 0, 0),
            new Level(Method.GREEDY, 0, 1),
            new Level(Method.TWO_KEYS, 2, 1),
            new Level(Method.TWO_KEYS, 16, 1),
            new Level(Method.LAZY, 2, 1),
            new Level(Method.LAZY, 4, 1),
            new Level(Method.LAZY, 8, 1),
            new Level(Method.LAZY, 16, 1),
            new Level(Method.LAZY, 40, 1),
            new Level(Method.LAZY, 160, 1),
            new Level(Method.OPTIMAL, 24, 1),
            new Level(Method.OPTIMAL, 64, 3),
            new Level(Method.OPTIMAL, 256, 7));

    private Levels() {}

    /** Returns null for level 0, which only stores. */
    static @Nullable ChunkWriter newWriter(int number, int maxDistance, boolean hasDictionary) {
        Level level = TABLE.get(number);
        return switch (level.method) {
            case STORE -> null;
            case GREEDY -> onePass(new GreedyParser(maxDistance), level, maxDistance, hasDictionary);
            case TWO_KEYS -> onePass(new TwoKeyParser(maxDistance, level.depth), level, maxDistance, hasDictionary);
            case LAZY -> onePass(new LazyParser(maxDistance, level.depth), level, maxDistance, hasDictionary);
            case OPTIMAL -> new OptimalWriter(new OptimalParser(maxDistance, level.depth), level.passes);
        };
    }

    private static ChunkWriter onePass(Parser parser, Level level, int maxDistance, boolean hasDictionary) {
        int depth = level.method == Method.LAZY ? level.depth : 0;
        return new OnePassWriter(hasDictionary ? new DictionaryParser(parser, maxDistance, depth) : parser);
    }
}
