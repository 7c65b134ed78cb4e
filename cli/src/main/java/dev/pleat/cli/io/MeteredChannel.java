package dev.pleat.cli.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.NonWritableChannelException;
import java.nio.channels.SeekableByteChannel;

/** A read-only channel that reports the furthest place read as progress. */
public final class MeteredChannel implements SeekableByteChannel {
    private final SeekableByteChannel channel;
    private final Progress progress;
    private long furthest;

    /** Reads from {@code channel}, and closes it. */
    public MeteredChannel(SeekableByteChannel channel, Progress progress) {
        this.channel = channel;
        this.progress = progress;
    }

    @Override
    public int read(ByteBuffer dst) throws IOException {
        return channel.read(dst);
    }

    @Override
    public SeekableByteChannel position(long position) throws IOException {
        furthest = Math.max(furthest, position);
        progress.advanceTo(furthest);
        channel.position(position);
        return this;
    }

    @Override
    public long position() throws IOException {
        return channel.position();
    }

    @Override
    public long size() throws IOException {
        return channel.size();
    }

    @Override
    public int write(ByteBuffer src) {
        throw new NonWritableChannelException();
    }

    @Override
    public SeekableByteChannel truncate(long size) {
        throw new NonWritableChannelException();
    }

    @Override
    public boolean isOpen() {
        return channel.isOpen();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
