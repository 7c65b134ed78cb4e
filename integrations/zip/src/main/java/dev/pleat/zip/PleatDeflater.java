package dev.pleat.zip;

import java.nio.ByteBuffer;

/**
 * A {@link java.util.zip.Deflater} that compresses with Pleat, for code that wants the JDK's type. It behaves as
 * {@link dev.pleat.zip.Deflater} does, and is thread-safe like it.
 *
 * <p>The JDK's constructor allocates native state, which is freed at once. So a forgotten {@link #end} leaks nothing, but
 * making one costs more than a {@link #reset}.
 */
public final class PleatDeflater extends java.util.zip.Deflater implements AutoCloseable {
    private final Deflater pleat;

    /** Writes zlib data at the default level. */
    public PleatDeflater() {
        this(DEFAULT_COMPRESSION);
    }

    /** Writes zlib data at a level from -1 to 9. */
    public PleatDeflater(int level) {
        this(level, false);
    }

    /** Writes raw DEFLATE if {@code nowrap} is set, and else zlib data. */
    public PleatDeflater(int level, boolean nowrap) {
        super.end();
        pleat = new Deflater(level, nowrap);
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
    public void setStrategy(int strategy) {
        pleat.setStrategy(strategy);
    }

    @Override
    public void setLevel(int level) {
        pleat.setLevel(level);
    }

    @Override
    public void finish() {
        // ZipOutputStream reads the JDK's own flag, to refuse all further work once the end of an entry is lost.
        super.finish();
        pleat.finish();
    }

    @Override
    public int deflate(byte[] output) {
        return pleat.deflate(output);
    }

    @Override
    public int deflate(byte[] output, int offset, int length) {
        return pleat.deflate(output, offset, length);
    }

    @Override
    public int deflate(ByteBuffer output) {
        return pleat.deflate(output);
    }

    @Override
    public int deflate(byte[] output, int offset, int length, int flush) {
        return pleat.deflate(output, offset, length, flush);
    }

    @Override
    public int deflate(ByteBuffer output, int flush) {
        return pleat.deflate(output, flush);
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
