package dev.pleat.internal.deflate;

import dev.pleat.internal.lz77.GreedyParser;
import dev.pleat.internal.lz77.LazyParser;
import dev.pleat.internal.lz77.Parser;
import org.jspecify.annotations.Nullable;

/** The table of levels. */
public final class Levels {
    public static final int MAX = 9;

    private Levels() {}

    /** Returns null for level 0, which only stores. */
    static @Nullable Parser newParser(int level, int maxDistance) {
        return switch (level) {
            case 0 -> null;
            case 1 -> new GreedyParser(maxDistance);
            case 2 -> new LazyParser(maxDistance, 0);
            case 3 -> new LazyParser(maxDistance, 1);
            case 4 -> new LazyParser(maxDistance, 2);
            case 5 -> new LazyParser(maxDistance, 4);
            case 6 -> new LazyParser(maxDistance, 8);
            case 7 -> new LazyParser(maxDistance, 16);
            case 8 -> new LazyParser(maxDistance, 40);
            case 9 -> new LazyParser(maxDistance, 160);
            default -> throw new IllegalArgumentException("no level " + level);
        };
    }
}
