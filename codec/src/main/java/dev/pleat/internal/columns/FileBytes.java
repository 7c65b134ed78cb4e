package dev.pleat.internal.columns;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.stored.Envelope;
import java.io.IOException;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The bytes of a file of any size. One map holds 2 GiB, so they overlap, and any group lies whole in one of them. */
public final class FileBytes {
    /** How far apart the maps start. */
    private static final int STRIDE = 1 << 29;

    /** The longest slice that is sure to fit. */
    static final int MAX_SLICE = Integer.MAX_VALUE - STRIDE;

    private final List<ByteBuffer> maps;
    private final long size;

    private FileBytes(List<ByteBuffer> maps, long size) {
        this.maps = maps;
        this.size = size;
    }

    public static FileBytes of(byte[] file) {
        List<ByteBuffer> views = new ArrayList<>();
        for (long at = 0; at <= file.length; at += STRIDE) {
            views.add(ByteBuffer.wrap(file).slice((int) at, file.length - (int) at));
        }
        return new FileBytes(views, file.length);
    }

    /** Maps a file, or else reads it: one in an archive cannot be mapped, nor can a pipe. */
    public static FileBytes open(Path file) throws IOException {
        if (file.getFileSystem().equals(FileSystems.getDefault()) && Files.isRegularFile(file)) {
            try (FileChannel channel = FileChannel.open(file)) {
                return map(channel);
            }
        }
        try (PushbackInputStream in = new PushbackInputStream(Files.newInputStream(file), Envelope.VERSION_AT)) {
            byte[] start = in.readNBytes(Envelope.VERSION_AT);
            ColumnFile.ENVELOPE.checkMagic(ByteBuffer.wrap(start));
            in.unread(start);
            byte[] bytes = in.readNBytes(Ranges.MAX_ARRAY_LENGTH);
            if (in.read() >= 0) {
                throw new IOException("a column that cannot be mapped may have 2 GiB at most; copy it to a file");
            }
            return of(bytes);
        }
    }

    private static FileBytes map(FileChannel channel) throws IOException {
        long size = channel.size();
        List<ByteBuffer> maps = new ArrayList<>();
        for (long at = 0; at <= size; at += STRIDE) {
            maps.add(channel.map(FileChannel.MapMode.READ_ONLY, at, Math.min(size - at, Integer.MAX_VALUE)));
        }
        return new FileBytes(maps, size);
    }

    public long size() {
        return size;
    }

    public ByteBuffer slice(long at, int length) {
        if (length > size - at) {
            throw new CorruptDataException(Reason.TRUNCATED, "the column is cut short or damaged", size);
        }
        return maps.get((int) (at / STRIDE)).slice((int) (at % STRIDE), length);
    }
}
