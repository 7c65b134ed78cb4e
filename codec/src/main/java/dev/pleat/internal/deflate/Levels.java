package dev.pleat.internal.deflate;

import dev.pleat.internal.lz77.DictionaryParser;
import dev.pleat.internal.lz77.GreedyParser;
import dev.pleat.internal.lz77.LazyParser;
import dev.pleat.internal.lz77.OptimalParser;
import dev.pleat.internal.lz77.Parser;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The table of levels. */
public final class Levels {
    public static final int MAX = 12;

    private enum Method {
        STORE,
        GREEDY,
        LAZY,
        OPTIMAL
    }

    /** A search tries up to {@code depth} candidates, and a block is parsed up to {@code passes} times. */
    private record Level(Method method, int depth, int passes) {}

    private static final List<Level> TABLE = List.of(
            new Level(Method.STORE, 0, 0),
            new Level(Method.GREEDY, 0, 1),
            new Level(Method.LAZY, 0, 1),
            new Level(Method.LAZY, 1, 1),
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
            case GREEDY, LAZY -> {
                Parser parser = level.method == Method.GREEDY
                        ? new GreedyParser(maxDistance)
                        : new LazyParser(maxDistance, level.depth);
                yield new OnePassWriter(
                        hasDictionary ? new DictionaryParser(parser, maxDistance, level.depth) : parser);
            }
            case OPTIMAL -> new OptimalWriter(new OptimalParser(maxDistance, level.depth), level.passes);
        };
    }
}
