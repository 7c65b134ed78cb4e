package dev.pleat.internal.seek;

import dev.pleat.Compressor;
import dev.pleat.Deflate;
import dev.pleat.internal.Alphabet;
import dev.pleat.internal.ahead.ParallelDecoder;
import dev.pleat.internal.ahead.Sizes;
import dev.pleat.internal.framing.PlainDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.StreamDecoder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Decodes and checks a whole gzip file, and writes its {@link CheckpointIndex}. */
public final class CheckpointWriter {
    private static final int SPACING = 1 << 20;

    private final RandomAccess file;
    private final OutputStream out;
    private final List<Checkpoint> checkpoints = new ArrayList<>();
    private final Compressor compressor = Deflate.raw().newCompressor();
    private final byte[] packed = new byte[compressor.maxCompressedLength(Alphabet.MAX_DISTANCE)];
    private long written;
    private Checkpoint open = Checkpoint.FIRST;

    public CheckpointWriter(RandomAccess file, OutputStream out) {
        this.file = file;
        this.out = out;
    }

    /** The index is the same for every number of threads. */
    public void write(int threads) throws IOException {
        out.write(CheckpointIndex.HEADER);
        written = CheckpointIndex.HEADER.length;
        long inData = addCheckpoints(threads);
        closeSpan(file.size * Byte.SIZE);
        for (int number = 0; number < checkpoints.size(); number++) {
            out.write(checkpoints.get(number).toBytes(number));
        }
        ByteBuffer footer = ByteBuffer.allocate(CheckpointIndex.FOOTER_BYTES);
        footer.putLong(checkpoints.size()).putLong(inData).putLong(file.size).putInt(CheckpointIndex.fingerprint(file));
        out.write(footer.putInt(RandomAccess.crc(footer.array(), footer.position()))
                .array());
    }

    /** Returns the length of the data. */
    private long addCheckpoints(int threads) throws IOException {
        PlainDecoder plain = new FileDecoder(file).plain;
        plain.pauseFrom(0);
        Settings settings = FileDecoder.SETTINGS.with(copy -> copy.threads = threads);
        StreamDecoder decoder =
                threads > 1 ? new ParallelDecoder(settings, false, true, Sizes.forThreads(threads), plain) : plain;
        try {
            while (FileDecoder.decodeSome(decoder)) {
                decoder.skip(decoder.available());
                long inData = plain.frames().outputLength();
                if (plain.isPaused() && inData - open.inData() >= SPACING) {
                    add(
                            inData,
                            plain.frames().input().bitOffset(),
                            plain.window().history());
                }
            }
            return plain.frames().outputLength();
        } finally {
            decoder.stop();
        }
    }

    private void add(long inData, long bitInFile, byte[] history) throws IOException {
        closeSpan(bitInFile);
        int length = compressor.compress(history, 0, history.length, packed, 0, packed.length);
        out.write(packed, 0, length);
        open = new Checkpoint(inData, bitInFile, written, length, RandomAccess.crc(packed, length), 0);
        written += length;
    }

    private void closeSpan(long endBit) throws IOException {
        checkpoints.add(open.withSpanCrc(Checkpoint.spanCrc(file, open.bitInFile(), endBit)));
    }
}
