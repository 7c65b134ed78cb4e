package dev.pleat.zip;

import static java.util.Objects.requireNonNull;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import dev.pleat.PushDecompressor;
import dev.pleat.PushStatus;
import dev.pleat.internal.jdk.JdkZlib;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.Adler32;
import java.util.zip.DataFormatException;
import org.jspecify.annotations.Nullable;

/**
 * Stands in for {@link java.util.zip.Inflater}, and holds no native memory. Every method is synchronized. Input is not
 * copied, so leave it unchanged until {@link #needsInput}. After {@link #end}, use throws {@link IllegalStateException}.
 */
public class Inflater implements AutoCloseable {
    private static final Deflate RAW = Deflate.raw();

    private enum Step {
        HEADER,
        DICTIONARY_ID,
        NEEDS_DICTIONARY,
        /** The body is next, and the dictionary can still be set. */
        START,
        BODY,
        TRAILER,
        FINISHED
    }

    private final boolean raw;
    private final Adler32 adler = new Adler32();
    private final ArrayViews inputViews = new ArrayViews();
    private final ArrayViews outputViews = new ArrayViews();

    /** Gathers one number of the header or trailer. */
    private final ByteBuffer field = ByteBuffer.allocate(Integer.BYTES);

    private @Nullable PushDecompressor core;
    private byte[] coreDictionary = Buffers.NO_BYTES;

    private ByteBuffer input = Buffers.EMPTY;
    private byte[] dictionary = Buffers.NO_BYTES;
    private int dictionaryId;
    private Step step = Step.HEADER;

    /**
     * Whether the core already has the input's next byte. It decodes far ahead of the output, so one byte is shown as
     * unread until that is delivered. Otherwise callers who ask {@link #needsInput} first would take the data for cut.
     */
    private boolean holdsBack;

    private @Nullable DataFormatException failure;
    private boolean ended;
    private long bytesRead;
    private long bytesWritten;

    /** Reads zlib data. */
    public Inflater() {
        this(false);
    }

    /** Reads raw DEFLATE if {@code nowrap} is set, and else zlib data. */
    public Inflater(boolean nowrap) {
        raw = nowrap;
        step = raw ? Step.START : Step.HEADER;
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
     * Copies the rest of the buffer as the preset dictionary: for zlib data once it {@link #needsDictionary}, and for raw
     * data before the first byte is read.
     *
     * @throws IllegalArgumentException at any other time, or if it is not the one that the data names
     */
    public synchronized void setDictionary(ByteBuffer dictionary) {
        requireOpen();
        if (step != (raw ? Step.START : Step.NEEDS_DICTIONARY)) {
            throw new IllegalArgumentException("the data takes no dictionary at this point");
        }
        byte[] joined = Buffers.join(this.dictionary, dictionary);
        if (!raw) {
            Adler32 id = new Adler32();
            id.update(joined);
            if ((int) id.getValue() != dictionaryId) {
                throw new IllegalArgumentException("the data needs the dictionary with id "
                        + HexFormat.of().toHexDigits(dictionaryId));
            }
        }
        this.dictionary = joined;
        dictionary.position(dictionary.limit());
        step = Step.START;
    }

    /** Returns the bytes of the input that are not used. Once {@link #finished}, they are those after the data. */
    public synchronized int getRemaining() {
        return input.remaining();
    }

    /** Returns whether the input is all taken, in which case no output is waiting. */
    public synchronized boolean needsInput() {
        return !input.hasRemaining();
    }

    /** Returns whether the data names a dictionary, whose id {@link #getAdler} then gives. */
    public synchronized boolean needsDictionary() {
        return step == Step.NEEDS_DICTIONARY;
    }

    /** Returns whether the data has ended, with the right checksum if it has one. */
    public synchronized boolean finished() {
        return step == Step.FINISHED;
    }

    /** As {@link #inflate(ByteBuffer)}, into an array. */
    public int inflate(byte[] output) throws DataFormatException {
        return inflate(output, 0, output.length);
    }

    /** As {@link #inflate(ByteBuffer)}, into a part of an array. */
    public synchronized int inflate(byte[] output, int offset, int length) throws DataFormatException {
        return inflateInto(outputViews.of(output, offset, length));
    }

    /**
     * Decompresses, and returns the bytes written.
     *
     * @throws DataFormatException if the data is bad, and from then on until {@link #reset}; the counts and positions
     *     include the good bytes before the fault
     */
    public int inflate(ByteBuffer output) throws DataFormatException {
        Buffers.requireWritable(output);
        return inflateInto(output);
    }

    /** Returns the Adler-32 of the output, or the id of a dictionary that is needed. For raw data it is 0. */
    public synchronized int getAdler() {
        requireOpen();
        return raw ? 0 : step == Step.NEEDS_DICTIONARY || step == Step.START ? dictionaryId : (int) adler.getValue();
    }

    /** Returns the low 32 bits of {@link #getBytesRead}. */
    public int getTotalIn() {
        return (int) getBytesRead();
    }

    /** Returns the low 32 bits of {@link #getBytesWritten}. */
    public int getTotalOut() {
        return (int) getBytesWritten();
    }

    /** Returns the compressed bytes taken since the last reset. */
    public synchronized long getBytesRead() {
        requireOpen();
        return bytesRead;
    }

    /** Returns the uncompressed bytes written since the last reset. */
    public synchronized long getBytesWritten() {
        requireOpen();
        return bytesWritten;
    }

    /** Expects new data, with no input and no dictionary. */
    public synchronized void reset() {
        requireOpen();
        releaseMemory();
        input = Buffers.EMPTY;
        dictionary = Buffers.NO_BYTES;
        adler.reset();
        field.clear();
        step = raw ? Step.START : Step.HEADER;
        holdsBack = false;
        failure = null;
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

    private synchronized int inflateInto(ByteBuffer output) throws DataFormatException {
        requireOpen();
        if (failure != null) {
            throw new DataFormatException(failure.getMessage());
        }
        int inputStart = input.position();
        int outputStart = output.position();
        try {
            Step before;
            do {
                before = step;
                advance(output);
            } while (step != before);
            return output.position() - outputStart;
        } catch (DataFormatException e) {
            failure = e;
            releaseMemory();
            throw e;
        } finally {
            bytesRead += input.position() - inputStart;
            bytesWritten += output.position() - outputStart;
        }
    }

    private void advance(ByteBuffer output) throws DataFormatException {
        switch (step) {
            case HEADER -> {
                if (gather(Short.BYTES)) {
                    step = JdkZlib.readHeader(field.getChar(0)) ? Step.DICTIONARY_ID : Step.START;
                }
            }
            case DICTIONARY_ID -> {
                if (gather(Integer.BYTES)) {
                    dictionaryId = field.getInt(0);
                    step = Step.NEEDS_DICTIONARY;
                }
            }
            case START -> {
                if (!raw || input.hasRemaining()) {
                    startBody();
                }
            }
            case BODY -> readBody(output);
            case TRAILER -> {
                if (gather(Integer.BYTES)) {
                    if (field.getInt(0) != (int) adler.getValue()) {
                        throw new DataFormatException("incorrect data check");
                    }
                    step = Step.FINISHED;
                }
            }
            case NEEDS_DICTIONARY, FINISHED -> {}
        }
    }

    /** Returns whether the field now starts with this many bytes. */
    private boolean gather(int length) {
        Buffers.move(input, field.limit(length));
        if (field.hasRemaining()) {
            return false;
        }
        field.clear();
        return true;
    }

    private void startBody() {
        if (core == null || !Arrays.equals(coreDictionary, dictionary)) {
            Deflate format = dictionary.length == 0 ? RAW : RAW.dictionary(PresetDictionary.of(dictionary));
            core = format.newPushDecompressor();
            coreDictionary = dictionary;
        }
        step = Step.BODY;
    }

    private void readBody(ByteBuffer output) throws DataFormatException {
        if (!input.hasRemaining()) {
            return;
        }
        int inputStart = input.position();
        int outputStart = output.position();
        if (holdsBack) {
            input.get();
        }
        PushStatus status;
        try {
            status = requireNonNull(core).decompress(input, output, false);
            if (status == PushStatus.NEEDS_OUTPUT) {
                // The core tells of a fault in the call after the last good byte. Our caller may make no such call.
                status = core.decompress(input, output, false);
            }
        } catch (CorruptDataException e) {
            DataFormatException checked = new DataFormatException(e.getMessage());
            checked.initCause(e);
            throw checked;
        } finally {
            if (!raw) {
                Buffers.sumSince(outputStart, output, adler);
            }
        }
        holdsBack = status == PushStatus.NEEDS_OUTPUT && input.position() > inputStart;
        if (holdsBack) {
            input.position(input.position() - 1);
        } else if (status == PushStatus.FINISHED) {
            releaseMemory();
            step = raw ? Step.FINISHED : Step.TRAILER;
        }
    }

    /** Gives back to the pool what the core has borrowed. The lock keeps that from happening in the middle of a call. */
    private void releaseMemory() {
        if (core != null) {
            core.reset();
        }
    }

    private void requireOpen() {
        if (ended) {
            throw new IllegalStateException("Inflater has been closed");
        }
    }
}
