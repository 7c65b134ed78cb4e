package dev.pleat.internal.seek;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.deflate.Progress;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.WindowedDecoder;
import java.io.IOException;

/** Decodes a gzip file, from its start or from a checkpoint. Bytes after the last member are left alone. */
final class FileDecoder {
    final FrameDecoder frames =
            new FrameDecoder(new Settings(Format.GZIP).with(copy -> copy.ignoreTrailingData = true));
    final WindowedDecoder window = new WindowedDecoder(frames);

    private final RandomAccess file;
    private final byte[] buffer = new byte[RandomAccess.BUFFER_SIZE];
    private Progress progress = Progress.NEEDS_INPUT;
    private long nextInFile;

    FileDecoder(RandomAccess file) {
        this.file = file;
    }

    void resume(long bitInFile, byte[] history) throws IOException {
        nextInFile = bitInFile / Byte.SIZE;
        frames.input().startAt(nextInFile);
        readMore();
        window.resume((int) (bitInFile % Byte.SIZE), history);
        progress = Progress.NEEDS_OUTPUT;
    }

    /** Call it when the window is empty. Returns false if the data has ended. */
    boolean decodeSome() throws IOException {
        if (progress == Progress.DONE) {
            return false;
        }
        if (progress == Progress.NEEDS_INPUT) {
            readMore();
        }
        try {
            progress = window.decode(nextInFile == file.size);
        } catch (CorruptDataException e) {
            throw WindowedDecoder.toIoException(e);
        }
        return true;
    }

    private void readMore() throws IOException {
        int length = (int) Math.min(buffer.length, file.size - nextInFile);
        file.read(nextInFile, buffer, length);
        frames.input().setRange(buffer, 0, length);
        nextInFile += length;
    }
}
