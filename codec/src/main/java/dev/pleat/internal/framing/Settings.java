package dev.pleat.internal.framing;

import dev.pleat.GzipHeader;
import dev.pleat.internal.deflate.BitWriter;
import dev.pleat.internal.deflate.Encoder;
import dev.pleat.internal.lz77.Dictionary;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;
import org.jspecify.annotations.Nullable;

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

    /** 0 unless set. With any other number, the data is written in pieces. */
    public int threads;

    public @Nullable Executor executor;
    public boolean rsyncable;

    /** Whether waiting for other threads ends at an interrupt. Only a stream has a way to report one. */
    public boolean interruptible;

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

    public Encoder newEncoder(BitWriter out) {
        Checksum checksum = format == Format.RAW ? null : format == Format.ZLIB ? new Adler32() : new CRC32();
        return new Encoder(level, windowBits, dictionary(), checksum, out);
    }

    /** The one that is written with, and that raw data is read with. */
    Dictionary dictionary() {
        return dictionaries.isEmpty() ? Dictionary.NONE : dictionaries.get(0);
    }
}
