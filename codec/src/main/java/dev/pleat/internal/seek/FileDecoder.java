package dev.pleat.internal.seek;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.PlainDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.Source;
import dev.pleat.internal.framing.StreamDecoder;
import java.io.IOException;
import java.util.OptionalInt;

/** Decodes a gzip file, from its start or from a checkpoint. Bytes after the last member are left alone. */
final class FileDecoder {
    static final Settings SETTINGS = new Settings(Format.GZIP).with(copy -> copy.ignoreTrailingData = true);

    private final FrameDecoder frames = new FrameDecoder(SETTINGS);
    final PlainDecoder plain;

    FileDecoder(RandomAccess file) {
        plain = new PlainDecoder(frames, new Source(file.streamFrom(0)));
    }

    /** Starts at the block that begins at this bit, after the given data. */
    FileDecoder(RandomAccess file, long bit, byte[] history) throws IOException {
        plain = new PlainDecoder(frames, new Source(file.streamFrom(bit / Byte.SIZE)));
        frames.input().skipToByte(bit / Byte.SIZE);
        plain.skipInputTo(bit);
        frames.skipBlocks(0, OptionalInt.empty(), false);
        plain.window().remember(history, 0, history.length);
    }

    /** Call it when no bytes are available. Returns false if the data has ended. */
    static boolean decodeSome(StreamDecoder decoder) throws IOException {
        if (decoder.hasEnded()) {
            return false;
        }
        try {
            decoder.decodeSome();
            return true;
        } catch (CorruptDataException e) {
            throw StreamDecoder.toIoException(e);
        }
    }
}
