package dev.pleat.internal.framing;

import dev.pleat.GzipHeader;
import dev.pleat.internal.lz77.Dictionary;
import java.util.List;
import java.util.function.Consumer;

/** Everything that a user can set, already checked. Only a copy that nobody has seen yet is ever changed. */
public final class Settings implements Cloneable {
    public Format format;
    public int level = 6;
    public int windowBits = 15;
    public GzipHeader header = GzipHeader.empty();
    public List<Dictionary> dictionaries = List.of();
    public long maxOutput = Long.MAX_VALUE;
    public boolean ignoreTrailingData;
    public boolean singleMember;

    public Settings(Format format) {
        this.format = format;
    }

    /** Returns a copy with a change. */
    public Settings with(Consumer<Settings> change) {
        try {
            Settings copy = (Settings) clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    /** The one that is written with, and that raw data is read with. */
    Dictionary dictionary() {
        return dictionaries.isEmpty() ? Dictionary.NONE : dictionaries.get(0);
    }
}
