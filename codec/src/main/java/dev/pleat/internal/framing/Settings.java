package dev.pleat.internal.framing;

import dev.pleat.GzipHeader;
import dev.pleat.internal.lz77.Dictionary;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Everything that a user can set, already checked. Immutable. */
public final class Settings {
    public final Format format;
    public final int level;
    public final int windowBits;
    public final GzipHeader header;
    public final List<Dictionary> dictionaries;
    public final boolean rsyncable;
    public final boolean syncFlush;
    public final long maxOutput;
    public final boolean ignoreTrailingData;
    public final boolean singleMember;

    /** 0 unless set. With any other number, the data is written in pieces. */
    public final int threads;

    public final @Nullable Executor executor;

    /** The defaults. */
    public Settings(Format format) {
        this(format, new Draft());
    }

    private Settings(Format format, Draft draft) {
        this.format = format;
        level = draft.level;
        windowBits = draft.windowBits;
        header = draft.header;
        dictionaries = List.copyOf(draft.dictionaries);
        rsyncable = draft.rsyncable;
        syncFlush = draft.syncFlush;
        maxOutput = draft.maxOutput;
        ignoreTrailingData = draft.ignoreTrailingData;
        singleMember = draft.singleMember;
        threads = draft.threads;
        executor = draft.executor;
    }

    /** Returns a copy with a change. */
    public Settings with(Consumer<Draft> change) {
        Draft draft = new Draft();
        draft.level = level;
        draft.windowBits = windowBits;
        draft.header = header;
        draft.dictionaries = dictionaries;
        draft.rsyncable = rsyncable;
        draft.syncFlush = syncFlush;
        draft.maxOutput = maxOutput;
        draft.ignoreTrailingData = ignoreTrailingData;
        draft.singleMember = singleMember;
        draft.threads = threads;
        draft.executor = executor;
        change.accept(draft);
        return new Settings(format, draft);
    }

    /** The one that is written with, and that raw data is read with. */
    public Dictionary dictionary() {
        return dictionaries.isEmpty() ? Dictionary.NONE : dictionaries.get(0);
    }

    /** Settings while they are being changed. */
    public static final class Draft {
        public int level = 6;
        public int windowBits = 15;
        public GzipHeader header = GzipHeader.empty();
        public List<Dictionary> dictionaries = List.of();
        public boolean rsyncable;
        public boolean syncFlush = true;
        public long maxOutput = Long.MAX_VALUE;
        public boolean ignoreTrailingData;
        public boolean singleMember;
        public int threads;
        public @Nullable Executor executor;

        private Draft() {}
    }
}
