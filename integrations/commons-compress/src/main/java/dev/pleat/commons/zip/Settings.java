package dev.pleat.commons.zip;

import dev.pleat.Deflate;
import java.time.Instant;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The values behind a {@link Zip}. They change only inside {@link #with}. */
final class Settings {
    static final int MAX_THREADS = 1024;

    /** 1 February 1980, which is within ZIP's range in every time zone. */
    static final Instant DEFAULT_FIXED_TIME = Instant.ofEpochSecond(318_211_200);

    static final ZipListener STRICT = new ZipListener() {};

    private static final long UNSET = -1;
    private static final long DEFAULT_MAX_OUTPUT = 16L << 30;
    private static final int DEFAULT_MAX_RATIO = 100;

    /** What the work needs of the heap besides its threads, and what each of those may need. */
    private static final long BASE_BYTES = 24 << 20;

    private static final long BYTES_PER_THREAD = 12 << 20;
    private static final long BYTES_PER_SEARCHING_THREAD = 40 << 20;
    private static final int FIRST_SEARCHING_LEVEL = 10;

    int level = 6;
    Deflate format = Deflate.raw().level(level);
    long threads = UNSET;
    long maxOutput = UNSET;
    int maxEntries = 1_000_000;
    ZipListener listener = STRICT;
    PendingFile.Factory files = SyncedFile::new;

    /** Set in the reproducible mode. */
    @Nullable
    Instant fixedTime;

    Settings with(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.level = level;
        copy.format = format;
        copy.threads = threads;
        copy.maxOutput = maxOutput;
        copy.maxEntries = maxEntries;
        copy.listener = listener;
        copy.files = files;
        copy.fixedTime = fixedTime;
        change.accept(copy);
        return copy;
    }

    int threadCount() {
        if (threads != UNSET) {
            return (int) threads;
        }
        Runtime runtime = Runtime.getRuntime();
        long each = level >= FIRST_SEARCHING_LEVEL ? BYTES_PER_SEARCHING_THREAD : BYTES_PER_THREAD;
        int cores = Math.min(runtime.availableProcessors(), MAX_THREADS);
        return (int) Math.max(1, Math.min(cores, (runtime.maxMemory() - BASE_BYTES) / each));
    }

    long outputLimit(long archiveSize) {
        return maxOutput != UNSET ? maxOutput : Math.max(DEFAULT_MAX_OUTPUT, DEFAULT_MAX_RATIO * archiveSize);
    }
}
