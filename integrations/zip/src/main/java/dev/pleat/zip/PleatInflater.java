package dev.pleat.zip;

import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;

/**
 * A {@link java.util.zip.Inflater} that decompresses with Pleat, for code that wants the JDK's type. It behaves as
 * {@link dev.pleat.zip.Inflater} does, and is thread-safe like it.
 *
 * <p>The JDK's constructor allocates native state, which is freed at once. So a forgotten {@link #end} leaks nothing, but
 * making one costs more than a {@link #reset}.
 */
public final class PleatInflater extends java.util.zip.Inflater implements AutoCloseable {
    private final Inflater pleat;

    /** Reads zlib data. */
    public PleatInflater() {
        this(false);
    }

    /** Reads raw DEFLATE if {@code nowrap} is set, and else zlib data. */
    public PleatInflater(boolean nowrap) {
        super.end();
        pleat = new Inflater(nowrap);
    }

    @Override
    public void setInput(byte[] input) {
        pleat.setInput(input);
    }

    @Override
    public void setInput(byte[] input, int offset, int length) {
        pleat.setInput(input, offset, length);
    }

    @Override
    public void setInput(ByteBuffer input) {
        pleat.setInput(input);
    }

    @Override
    public void setDictionary(byte[] dictionary) {
        pleat.setDictionary(dictionary);
    }

    @Override
    public void setDictionary(byte[] dictionary, int offset, int length) {
        pleat.setDictionary(dictionary, offset, length);
    }

    @Override
    public void setDictionary(ByteBuffer dictionary) {
        pleat.setDictionary(dictionary);
    }

    @Override
    public boolean needsInput() {
        return pleat.needsInput();
    }

    @Override
    public boolean finished() {
        return pleat.finished();
    }

    @Override
    public boolean needsDictionary() {
        return pleat.needsDictionary();
    }

    @Override
    public int getRemaining() {
        return pleat.getRemaining();
    }

    @Override
    public int inflate(byte[] output) throws DataFormatException {
        return pleat.inflate(output);
    }

    @Override
    public int inflate(byte[] output, int offset, int length) throws DataFormatException {
        return pleat.inflate(output, offset, length);
    }

    @Override
    public int inflate(ByteBuffer output) throws DataFormatException {
        return pleat.inflate(output);
    }

    @Override
    public int getAdler() {
        return pleat.getAdler();
    }

    @Override
    public int getTotalIn() {
        return pleat.getTotalIn();
    }

    @Override
    public int getTotalOut() {
        return pleat.getTotalOut();
    }

    @Override
    public long getBytesRead() {
        return pleat.getBytesRead();
    }

    @Override
    public long getBytesWritten() {
        return pleat.getBytesWritten();
    }

    @Override
    public void reset() {
        pleat.reset();
    }

    @Override
    public void end() {
        pleat.end();
    }

    /** Calls {@link #end}. */
    @Override
    public void close() {
        end();
    }
}
