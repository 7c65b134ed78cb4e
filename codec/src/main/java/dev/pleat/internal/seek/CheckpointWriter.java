package dev.pleat.internal.seek;

import dev.pleat.Compressor;
import dev.pleat.Deflate;
import dev.pleat.internal.Alphabet;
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
    private Checkpoint open = new Checkpoint(0, 0, 0, 0, 0, 0);

    public CheckpointWriter(RandomAccess file, OutputStream out) {
        this.file = file;
        this.out = out;
    }

    public void write() throws IOException {
        out.write(CheckpointIndex.HEADER);
        written = CheckpointIndex.HEADER.length;
        FileDecoder decoder = new FileDecoder(file);
        long inData = 0;
        while (decoder.decodeSome()) {
            inData += decoder.window.available();
            decoder.window.skip(decoder.window.available());
            if (inData - open.inData() >= SPACING && decoder.frames.isBetweenBlocks() && !decoder.window.hasFailed()) {
                add(inData, decoder.frames.input().bitOffset(), decoder.window.history());
            }
            decoder.frames.pauseBetweenBlocks(inData - open.inData() >= SPACING);
        }
        closeSpan(file.size * Byte.SIZE);
        for (int number = 0; number < checkpoints.size(); number++) {
            out.write(checkpoints.get(number).toBytes(number));
        }
        ByteBuffer footer = ByteBuffer.allocate(CheckpointIndex.FOOTER_BYTES);
        footer.putLong(checkpoints.size()).putLong(inData).putLong(file.size).putInt(CheckpointIndex.fingerprint(file));
        out.write(footer.putInt(RandomAccess.crc(footer.array(), footer.position()))
                .array());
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
