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
            case 2, 3, 4, 5, 6 -> new LazyParser(maxDistance, 12, 64);
            default -> new LazyParser(maxDistance, 128, 258);
        };
    }
}
