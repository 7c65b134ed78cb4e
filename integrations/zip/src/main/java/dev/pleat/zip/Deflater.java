package dev.pleat.zip;

import static java.util.Objects.requireNonNull;

import dev.pleat.Deflate;
import dev.pleat.Flush;
import dev.pleat.PresetDictionary;
import dev.pleat.PushCompressor;
import dev.pleat.PushStatus;
import dev.pleat.internal.jdk.JdkZlib;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Adler32;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link java.util.zip.Deflater}, and holds no native memory. Every method is synchronized. Input is not
 * copied, so leave it unchanged until {@link #needsInput}. After {@link #end}, use throws {@link IllegalStateException}.
 */
public class Deflater implements AutoCloseable {
    /** The number of the DEFLATE method. */
    public static final int DEFLATED = 8;
    /** The level that only stores. */
    public static final int NO_COMPRESSION = 0;
    /** The fastest level. */
    public static final int BEST_SPEED = 1;
    /** The level of the smallest output. */
    public static final int BEST_COMPRESSION = 9;
    /** Stands for level 6. */
    public static final int DEFAULT_COMPRESSION = -1;
    /** A strategy that is accepted and has no effect. */
    public static final int FILTERED = 1;
    /** A strategy that is accepted and has no effect. */
    public static final int HUFFMAN_ONLY = 2;
    /** The one strategy there is. */
    public static final int DEFAULT_STRATEGY = 0;
    /** Input may be held back. */
    public static final int NO_FLUSH = 0;
    /** All input so far is written. */
    public static final int SYNC_FLUSH = 2;
    /** All input so far is written, and nothing later refers to it. */
    public static final int FULL_FLUSH = 3;

    private static final int USUAL_LEVEL = 6;
    private static final List<Deflate> RAW_BY_LEVEL = IntStream.rangeClosed(0, BEST_COMPRESSION)
            .mapToObj(Deflate.raw()::level)
            .toList();

    private enum Step {
        HEADER,
        BODY,
        /** All input is taken, and more would come too late. */
        LAST_BLOCKS,
        TRAILER
    }

    private final boolean raw;
    private final Adler32 adler = new Adler32();
    private final ArrayViews inputViews = new ArrayViews();
    private final ArrayViews outputViews = new ArrayViews();

    /** The header or trailer, as far as it is still to be written. */
    private final ByteBuffer framing =
            ByteBuffer.allocate(Short.BYTES + Integer.BYTES).limit(0);

    private @Nullable PushCompressor core;
    private int coreLevel;
    private byte[] coreDictionary = Buffers.NO_BYTES;

    private ByteBuffer input = Buffers.EMPTY;
    private byte[] dictionary = Buffers.NO_BYTES;
    private int level;
    private int strategy;

    /** Whether the level or strategy has changed, and the input that was there at the next call is not all taken. */
    private boolean settingsChanged;

    private Step step = Step.HEADER;

    /** What the last call did. As in zlib, the same flush again writes nothing. */
    private Flush flushed = Flush.NONE;

    private boolean finishing;
    private boolean ended;
    private long bytesRead;
    private long bytesWritten;

    /** Writes zlib data at the default level. */
    public Deflater() {
        this(DEFAULT_COMPRESSION);
    }

    /** Writes zlib data at a level from -1 to 9. */
    public Deflater(int level) {
        this(level, false);
    }

    /** Writes raw DEFLATE if {@code nowrap} is set, and else zlib data. */
    public Deflater(int level, boolean nowrap) {
        this.level = checked(level);
        raw = nowrap;
    }

    /** Replaces the input with an array. */
    public void setInput(byte[] input) {
        setInput(input, 0, input.length);
    }

    /** Replaces the input with a part of an array. */
    public synchronized void setInput(byte[] input, int offset, int length) {
        setInput(inputViews.of(input, offset, length));
    }

    /** Replaces the input with a buffer, whose position advances as it is used. */
    public synchronized void setInput(ByteBuffer input) {
        this.input = requireNonNull(input);
    }

    /** As {@link #setDictionary(ByteBuffer)}, with an array. */
    public void setDictionary(byte[] dictionary) {
        setDictionary(dictionary, 0, dictionary.length);
    }

    /** As {@link #setDictionary(ByteBuffer)}, with a part of an array. */
    public void setDictionary(byte[] dictionary, int offset, int length) {
        setDictionary(Buffers.wrap(dictionary, offset, length));
    }

    /**
     * Copies the rest of the buffer as the preset dictionary, until the next {@link #reset}.
     *
     * @throws IllegalArgumentException if compression has begun
     */
    public synchronized void setDictionary(ByteBuffer dictionary) {
        requireOpen();
        if (step != Step.HEADER) {
            throw new IllegalArgumentException("a dictionary must be set before the first call to deflate");
        }
        this.dictionary = Buffers.join(this.dictionary, dictionary);
        adler.update(dictionary);
    }

    /**
     * Checks the strategy and ignores it: the parser prices each match, and so finds for itself where literals pay.
     *
     * @throws IllegalArgumentException if there is no such strategy
     */
    public synchronized void setStrategy(int strategy) {
        if (strategy < DEFAULT_STRATEGY || strategy > HUFFMAN_ONLY) {
            throw new IllegalArgumentException("there is no strategy " + strategy);
        }
        settingsChanged |= strategy != this.strategy;
        this.strategy = strategy;
    }

    /**
     * Sets the level. In mid-stream, the input of the next {@code deflate} still gets the old one. If that call has no
     * input and asks for no flush, it writes nothing.
     *
     * @throws IllegalArgumentException if it is not from -1 to 9
     */
    public synchronized void setLevel(int level) {
        settingsChanged |= checked(level) != this.level;
        this.level = level;
    }

    /** Returns whether the input is all taken. */
    public synchronized boolean needsInput() {
        return !input.hasRemaining();
    }

    /** Says that the data ends with the current input. */
    public synchronized void finish() {
        finishing = true;
    }

    /** Returns whether the end of the data has been written. */
    public synchronized boolean finished() {
        return step == Step.TRAILER && !framing.hasRemaining();
    }

    /** As {@link #deflate(ByteBuffer, int)}, into an array and with no flush. */
    public int deflate(byte[] output) {
        return deflate(output, 0, output.length, NO_FLUSH);
    }

    /** As {@link #deflate(ByteBuffer, int)}, into a part of an array and with no flush. */
    public int deflate(byte[] output, int offset, int length) {
        return deflate(output, offset, length, NO_FLUSH);
    }

    /** As {@link #deflate(ByteBuffer, int)}, into a part of an array. */
    public synchronized int deflate(byte[] output, int offset, int length, int flush) {
        return deflateInto(outputViews.of(output, offset, length), flush);
    }

    /** As {@link #deflate(ByteBuffer, int)}, with no flush. */
    public int deflate(ByteBuffer output) {
        return deflate(output, NO_FLUSH);
    }

    /**
     * Compresses, and returns the bytes written. If a flush fills the output, call again with the same flush.
     *
     * @throws IllegalArgumentException if there is no such flush mode
     */
    public int deflate(ByteBuffer output, int flush) {
        Buffers.requireWritable(output);
        return deflateInto(output, flush);
    }

    /** Returns the Adler-32 of the input taken, or of the dictionary before the first call. For raw data it is 1. */
    public synchronized int getAdler() {
        requireOpen();
        return raw ? 1 : (int) adler.getValue();
    }

    /** Returns the low 32 bits of {@link #getBytesRead}. */
    public int getTotalIn() {
        return (int) getBytesRead();
    }

    /** Returns the low 32 bits of {@link #getBytesWritten}. */
    public int getTotalOut() {
        return (int) getBytesWritten();
    }

    /** Returns the uncompressed bytes taken since the last reset. */
    public synchronized long getBytesRead() {
        requireOpen();
        return bytesRead;
    }

    /** Returns the compressed bytes written since the last reset. */
    public synchronized long getBytesWritten() {
        requireOpen();
        return bytesWritten;
    }

    /** Starts new data at the same level, with no input and no dictionary. */
    public synchronized void reset() {
        requireOpen();
        releaseMemory();
        input = Buffers.EMPTY;
        dictionary = Buffers.NO_BYTES;
        adler.reset();
        framing.limit(0);
        step = Step.HEADER;
        flushed = Flush.NONE;
        finishing = false;
        bytesRead = 0;
        bytesWritten = 0;
    }

    /** Lets go of the working memory. Nothing leaks if this is never called. */
    public synchronized void end() {
        ended = true;
        releaseMemory();
        core = null;
        input = Buffers.EMPTY;
    }

    /** Calls {@link #end}. */
    @Override
    public void close() {
        end();
    }

    private synchronized int deflateInto(ByteBuffer output, int flushMode) {
        Flush flush =
                switch (flushMode) {
                    case NO_FLUSH -> Flush.NONE;
                    case SYNC_FLUSH -> Flush.SYNC;
                    case FULL_FLUSH -> Flush.FULL;
                    default -> throw new IllegalArgumentException("there is no flush mode " + flushMode);
                };
        requireOpen();
        if (!output.hasRemaining() || onlyAppliesSettings(flush)) {
            settingsChanged &= input.hasRemaining();
            return 0;
        }
        int inputStart = input.position();
        int outputStart = output.position();
        if (step == Step.HEADER) {
            begin();
        }
        if (Buffers.move(framing, output) && step != Step.TRAILER) {
            boolean isDone = applyLevel(output)
                    && compress(step == Step.BODY ? input : Buffers.EMPTY, output, finishing ? Flush.FINISH : flush);
            if (!raw) {
                Buffers.sumSince(inputStart, input, adler);
            }
            if (isDone && finishing) {
                step = Step.TRAILER;
                framing.clear().putInt((int) adler.getValue()).flip().limit(raw ? 0 : Integer.BYTES);
                Buffers.move(framing, output);
            }
        }
        settingsChanged &= input.hasRemaining();
        bytesRead += input.position() - inputStart;
        bytesWritten += output.position() - outputStart;
        return output.position() - outputStart;
    }

    /** Callers make such a call just to apply a level, and drop its output, since the JDK writes none. */
    private boolean onlyAppliesSettings(Flush flush) {
        return settingsChanged && !input.hasRemaining() && !finishing && (flush == Flush.NONE || step == Step.HEADER);
    }

    private void begin() {
        if (!raw) {
            framing.clear().putShort(JdkZlib.header(effectiveLevel(), dictionary.length > 0));
            if (dictionary.length > 0) {
                framing.putInt((int) adler.getValue());
            }
            framing.flip();
        }
        adler.reset();
        step = Step.BODY;
        // Callers set the same dictionary after every reset, and indexing it costs more than a short message does.
        if (core == null || coreLevel != effectiveLevel() || !Arrays.equals(coreDictionary, dictionary)) {
            newCore(dictionary);
        }
    }

    /** Raw data can go on with another compressor after a flush. Returns false if the output filled up first. */
    private boolean applyLevel(ByteBuffer output) {
        if (effectiveLevel() != coreLevel && step == Step.BODY && input.hasRemaining()) {
            if (!compress(settingsChanged ? input : Buffers.EMPTY, output, Flush.SYNC)) {
                return false;
            }
            newCore(Buffers.NO_BYTES);
        }
        return true;
    }

    private void newCore(byte[] preset) {
        releaseMemory();
        coreLevel = effectiveLevel();
        coreDictionary = preset;
        Deflate format = RAW_BY_LEVEL.get(coreLevel);
        core = (preset.length == 0 ? format : format.dictionary(PresetDictionary.of(preset))).newPushCompressor();
    }

    private int effectiveLevel() {
        return level == DEFAULT_COMPRESSION ? USUAL_LEVEL : level;
    }

    /** Returns whether all that is due has been written. */
    private boolean compress(ByteBuffer source, ByteBuffer output, Flush flush) {
        if (source.hasRemaining()) {
            flushed = Flush.NONE;
        }
        PushStatus status =
                requireNonNull(core).compress(source, output, flush.compareTo(flushed) > 0 ? flush : Flush.NONE);
        if (flush == Flush.FINISH && !source.hasRemaining()) {
            step = Step.LAST_BLOCKS;
        }
        if (status == PushStatus.NEEDS_OUTPUT) {
            return false;
        }
        flushed = flush;
        return true;
    }

    /** Gives back to the pool what the core has borrowed. The lock keeps that from happening in the middle of a call. */
    private void releaseMemory() {
        if (core != null) {
            core.reset();
        }
    }

    private void requireOpen() {
        if (ended) {
            throw new IllegalStateException("Deflater has been closed");
        }
    }

    private static int checked(int level) {
        if (level < DEFAULT_COMPRESSION || level > BEST_COMPRESSION) {
            throw new IllegalArgumentException("the level must be from -1 to 9, not " + level);
        }
        return level;
    }
}
