package dev.pleat.internal.encoder;

import java.util.List;

/** The table of levels. */
public final class Levels {
    public static final int MAX = 12;

    enum Method {
        STORE,
        GREEDY,
        TWO_KEYS,
        LAZY,
        OPTIMAL
    }

    /** A search tries {@code depth} candidates, or with two keys records that many; a block gets up to {@code passes} parses. */
    record Level(Method method, int depth, int passes) {}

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

    static Level get(int number) {
        return TABLE.get(number);
    }
}
