package dev.pleat;

import dev.pleat.internal.encoder.Levels;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.lz77.Dictionary;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Executor;

/**
 * A DEFLATE format and its settings, and the way to everything that writes or reads it.
 *
 * <pre>{@code
 * Deflate gzip = Deflate.gzip().level(9);
 * byte[] packed = gzip.compress(data);
 * byte[] back = gzip.maxOutput(1 << 20).decompress(packed);
 * }</pre>
 *
 * <p>Immutable and thread-safe: each setting returns a copy. The objects that it makes serve one thread at a time.
 * They borrow their working memory from a pool, so they are cheap to make, and they leak nothing if dropped unclosed.
 *
 * <p>The same input, settings and flush points give the same bytes through every method, on every JDK and CPU. A later
 * release may give other bytes.
 */
public final class Deflate {
    private static final int MIN_WINDOW_BITS = 8;
    private static final int MAX_WINDOW_BITS = 15;
    private static final int MAX_THREADS = 1024;

    private final Settings settings;

    private Deflate(Settings settings) {
        this.settings = settings;
    }

    private Deflate(Format format) {
        this(new Settings(format));
    }

    /** Returns raw DEFLATE (RFC 1951), as inside ZIP files and WebSocket messages. It has no checksum. */
    public static Deflate raw() {
        return new Deflate(Format.RAW);
    }

    /** Returns the zlib format (RFC 1950), as in PNG, PDF and {@code java.util.zip.Deflater}. */
    public static Deflate zlib() {
        return new Deflate(Format.ZLIB);
    }

    /** Returns the gzip format (RFC 1952). Reading joins the data of all members. */
    public static Deflate gzip() {
        return new Deflate(Format.GZIP);
    }

    /**
     * Returns BGZF, the gzip of bgzip and BAM files: members of at most 64 KiB, which can be found without decoding.
     * Reading takes any gzip data. A flush ends the block, and writes no marker.
     */
    public static Deflate bgzf() {
        return new Deflate(Format.BGZF);
    }

    /**
     * Returns a reader of all three formats, told apart by the first two bytes. What has no gzip or zlib header is read
     * as raw. The methods that write throw {@link IllegalStateException}.
     */
    public static Deflate auto() {
        return new Deflate(Format.AUTO);
    }

    /**
     * Sets the effort of writing: 0 only stores, 1 is fastest and 9 is as small as zlib gets. Levels 10 to 12 search
     * for the smallest result, and take many times as long. The default is 6.
     *
     * @throws IllegalArgumentException if there is no such level
     */
    public Deflate level(int level) {
        requireBetween(0, Levels.MAX, level, "level");
        return new Deflate(settings.with(copy -> copy.level = level));
    }

    /**
     * Keeps the matches that are written within {@code 2^bits} bytes, for readers with a small window. The default is
     * 15. Reading always allows the full window.
     *
     * @throws IllegalArgumentException if it is not from 8 to 15
     */
    public Deflate windowBits(int bits) {
        requireBetween(MIN_WINDOW_BITS, MAX_WINDOW_BITS, bits, "windowBits");
        return new Deflate(settings.with(copy -> copy.windowBits = bits));
    }

    /**
     * Sets the gzip header that is written. The default is {@link GzipHeader#empty}.
     *
     * @throws IllegalStateException if the format is raw, zlib or BGZF, which have no place for one
     */
    public Deflate header(GzipHeader header) {
        Objects.requireNonNull(header, "header");
        if (settings.format != Format.GZIP && settings.format != Format.AUTO) {
            throw new IllegalStateException("the " + formatName() + " format has no place for a gzip header");
        }
        return new Deflate(settings.with(copy -> copy.header = header));
    }

    /**
     * Sets the preset dictionary for writing and reading. zlib data names its dictionary, and is read without one if it
     * names none. Raw data does not, so with the wrong dictionary it may give wrong bytes.
     *
     * @throws IllegalStateException if the format is gzip, which has no place for one
     */
    public Deflate dictionary(PresetDictionary dictionary) {
        return dictionaries(List.of(dictionary));
    }

    /**
     * Sets the dictionaries from which reading picks the one that zlib data names. The first serves as in
     * {@link #dictionary}.
     *
     * @throws IllegalStateException if the format is gzip, or is raw and there are several
     * @throws IllegalArgumentException if two different ones have the same id
     */
    public Deflate dictionaries(List<PresetDictionary> dictionaries) {
        if (settings.format != Format.RAW && settings.format != Format.ZLIB && settings.format != Format.AUTO) {
            throw new IllegalStateException(
                    "the " + formatName() + " format has no place for a preset dictionary; use zlib() or raw()");
        }
        if (settings.format == Format.RAW && dictionaries.size() > 1) {
            throw new IllegalStateException("raw data has no id to pick a dictionary by; use zlib()");
        }
        Map<Integer, PresetDictionary> byId = new HashMap<>();
        for (PresetDictionary dictionary : dictionaries) {
            PresetDictionary other = byId.put(dictionary.id(), dictionary);
            if (other != null && !other.equals(dictionary)) {
                throw new IllegalArgumentException("two different dictionaries have the same id: " + dictionary);
            }
        }
        List<Dictionary> indexed =
                dictionaries.stream().map(PresetDictionary::indexed).toList();
        return new Deflate(settings.with(copy -> copy.dictionaries = indexed));
    }

    /**
     * Uses up to this many threads. Writing then compresses pieces of 512 KiB apart, and the bytes are the same for every
     * number, 1 included. They differ a little from those without this setting, other than in BGZF. Reading decodes data from
     * any encoder in parallel, with the same bytes and errors as one thread. For that a stream reads its source ahead, so on
     * a connection that stays open, use one thread or {@link #singleMember}.
     *
     * <p>Threads are daemons, start only when there is more than a piece of work, and end with the call or the stream. An
     * interrupt fails a stream with an {@link java.io.InterruptedIOException}; other calls finish and keep the flag set.
     * The push API writes the same bytes in the caller's thread.
     *
     * @throws IllegalArgumentException if the number is not from 1 to 1024
     */
    public Deflate threads(int count) {
        checkThreads(count);
        return new Deflate(settings.with(copy -> copy.threads = count));
    }

    /**
     * Runs the work of {@link #threads} on this executor, which is never shut down. Up to twice that many tasks are with
     * it at a time. The caller runs a task itself if it needs the result before the executor has started it.
     */
    public Deflate executor(Executor executor) {
        Objects.requireNonNull(executor, "executor");
        return new Deflate(settings.with(copy -> copy.executor = executor));
    }

    /**
     * Cuts the data into pieces by its content, so that a change in the input changes only the output near it. That suits
     * rsync and backups that drop duplicates, and costs about 1% in size.
     */
    public Deflate rsyncable() {
        return new Deflate(settings.with(copy -> copy.rsyncable = true));
    }

    /**
     * Sets whether {@link DeflateOutputStream#flush} makes a sync flush, which is the default. Turn it off under a writer
     * that flushes each line, where the flushes would cost most of the compression. Then it only flushes the sink, as
     * the JDK's streams do.
     */
    public Deflate syncFlush(boolean on) {
        return new Deflate(settings.with(copy -> copy.syncFlush = on));
    }

    /**
     * Stops reading with an {@link OutputLimitException} as soon as the data passes this many bytes, over all members.
     * Set it for input that you do not trust, since DEFLATE can expand a thousandfold. The default is no limit.
     *
     * @throws IllegalArgumentException if it is negative
     */
    public Deflate maxOutput(long bytes) {
        requireBetween(0, Long.MAX_VALUE, bytes, "maxOutput");
        return new Deflate(settings.with(copy -> copy.maxOutput = bytes));
    }

    /** Lets reading end quietly at bytes that follow the compressed data. What starts as a gzip member must be one. */
    public Deflate ignoreTrailingData() {
        return new Deflate(settings.with(copy -> copy.ignoreTrailingData = true));
    }

    /**
     * Ends gzip data after its first member, as raw and zlib data end. A stream then never waits to see what follows,
     * which suits a connection that stays open. In any format, it then decodes on one thread.
     */
    public Deflate singleMember() {
        return new Deflate(settings.with(copy -> copy.singleMember = true));
    }

    /**
     * Returns the most bytes that data of this length can become, header and trailer included, if it is not flushed.
     *
     * @throws IllegalArgumentException if the length is negative or over 2^62
     */
    public long maxCompressedLength(long length) {
        requireBetween(0, 1L << 62, length, "length");
        return Coders.maxLength(forWriting(), length);
    }

    /**
     * Returns the data compressed.
     *
     * @throws OutputLimitException if the result is too long for an array
     */
    public byte[] compress(byte[] data) {
        return newCompressor().compress(data);
    }

    /**
     * Returns the data decompressed. Memory grows with what is really decoded, whatever the input claims.
     *
     * @throws CorruptDataException if the input is bad, cut or empty, or other bytes follow it
     * @throws OutputLimitException if the result passes {@link #maxOutput} or is too long for an array
     */
    public byte[] decompress(byte[] data) {
        return newDecompressor().decompress(data);
    }

    /** Returns a stream that compresses into {@code sink} and owns it. Nothing is written yet. */
    public DeflateOutputStream newOutputStream(OutputStream sink) {
        return new DeflateOutputStream(forWriting(), Objects.requireNonNull(sink, "sink"));
    }

    /** Returns a stream that decompresses from {@code source} and owns it. Nothing is read yet. */
    public DeflateInputStream newInputStream(InputStream source) {
        return new DeflateInputStream(settings, Objects.requireNonNull(source, "source"));
    }

    /** Returns an object for compressing whole arrays and buffers. */
    public Compressor newCompressor() {
        return new Compressor(forWriting());
    }

    /** Returns an object for decompressing whole arrays and buffers. */
    public Decompressor newDecompressor() {
        return new Decompressor(settings);
    }

    /** Returns a compressor that is fed piece by piece and never blocks. */
    public PushCompressor newPushCompressor() {
        return new PushCompressor(settings.threads > 1 ? forWriting().with(copy -> copy.threads = 1) : forWriting());
    }

    /** Returns a decompressor that is fed piece by piece and never blocks. */
    public PushDecompressor newPushDecompressor() {
        return new PushDecompressor(settings);
    }

    @Override
    public String toString() {
        return "Deflate[" + formatName() + ", level " + settings.level + "]";
    }

    private String formatName() {
        return settings.format.name().toLowerCase(Locale.ROOT);
    }

    private Settings forWriting() {
        if (settings.format == Format.AUTO) {
            throw new IllegalStateException("auto() only reads; write with gzip(), zlib() or raw()");
        }
        return settings;
    }

    static void checkThreads(int count) {
        requireBetween(1, MAX_THREADS, count, "threads");
    }

    private static void requireBetween(long min, long max, long value, String name) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " must be from " + min + " to " + max + ", not " + value);
        }
    }
}
