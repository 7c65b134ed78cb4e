package dev.pleat.cli.gzip;

import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.SmallFiles;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The library's configuration that the flags ask for. */
final class Codecs {
    private static final int MAX_DICTIONARY_BYTES = 16 << 20;

    /** What the command needs of the heap besides its threads, and what each of those may need. */
    private static final long BASE_BYTES = 16 << 20;

    private static final long BYTES_PER_THREAD = 6 << 20;
    private static final long BYTES_PER_SEARCHING_THREAD = 28 << 20;
    private static final int FIRST_SEARCHING_LEVEL = 10;

    private final int threads;
    private final LateThreads lateThreads;
    private final GzipOptions options;
    private final @Nullable PresetDictionary dictionary;

    Codecs(GzipOptions options, Environment environment) {
        this.options = options;
        Runtime runtime = Runtime.getRuntime();
        int level = options.compresses() ? options.level : 0;
        threads = options.threads > 0
                ? options.threads
                : defaultThreads(runtime.availableProcessors(), runtime.maxMemory(), level);
        lateThreads = new LateThreads(threads);
        dictionary = options.dictionaryFile == null ? null : read(options.dictionaryFile, environment);
    }

    /** All cores, or as many as fit the heap. */
    static int defaultThreads(int cores, long heapBytes, int level) {
        long fitting = (heapBytes - BASE_BYTES)
                / (level >= FIRST_SEARCHING_LEVEL ? BYTES_PER_SEARCHING_THREAD : BYTES_PER_THREAD);
        return (int) Math.max(1, Math.min(Math.min(cores, GzipOptions.MAX_THREADS), fitting));
    }

    int threads() {
        return threads;
    }

    Deflate of(Format format) {
        Deflate codec = format.codec().level(options.level).threads(threads);
        codec = options.rsyncable ? codec.rsyncable() : codec;
        return dictionary == null || format.isGzip() ? codec : codec.dictionary(dictionary);
    }

    /** For the stream that starts where the input stands. BGZF's workers need no code of their own, and start at once. */
    Deflate forReading(Format format, Lookahead input) throws IOException {
        Deflate codec = of(format).ignoreTrailingData();
        boolean mayBeBgzf = format.isGzip() && new Signature(input.peek(Signature.LENGTH)).mayBeBgzf();
        return mayBeBgzf ? codec : codec.executor(lateThreads.of(input));
    }

    private static PresetDictionary read(String name, Environment environment) {
        return SmallFiles.load(name, "a dictionary", MAX_DICTIONARY_BYTES, PresetDictionary::of, environment);
    }
}
