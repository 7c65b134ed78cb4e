package dev.pleat.internal.seek;

import static dev.pleat.internal.Alphabet.MAX_DISTANCE;

import dev.pleat.CorruptDataException;
import dev.pleat.OutputLimitException;
import dev.pleat.internal.Ranges;
import dev.pleat.internal.decoder.Output;
import dev.pleat.internal.framing.FrameDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.OptionalInt;

/** Verifies and decodes all the data between two checkpoints, in memory. It is handed to a worker, and then used again. */
final class SpanJob implements Runnable {
    /** Longer spans are left to the caller, who needs no room for them. Only very long blocks make them. */
    private static final int MAX_LENGTH = 3 << 20;

    private final FrameDecoder frames = new FrameDecoder(FileDecoder.SETTINGS);
    private final Output out = new Output();
    private Checkpoint from = Checkpoint.FIRST;
    private byte[] packedWindow = Ranges.NO_BYTES;
    private byte[] input = Ranges.NO_BYTES;
    private int inputLength;
    private int length;
    private boolean isGood;

    static boolean suits(Checkpoint from, Checkpoint to) {
        return to.inData() - from.inData() <= MAX_LENGTH
                && (to.bitInFile() - from.bitInFile()) / Byte.SIZE < MAX_LENGTH;
    }

    /** Reads what it needs, in the caller's thread. */
    void load(RandomAccess file, Checkpoint first, Checkpoint next, byte[] window) throws IOException {
        from = first;
        packedWindow = window;
        length = (int) (next.inData() - first.inData());
        long start = first.bitInFile() / Byte.SIZE;
        inputLength = (int) ((next.bitInFile() + Byte.SIZE - 1) / Byte.SIZE - start);
        input = withRoom(input, inputLength);
        file.read(start, input, inputLength);
    }

    /** Whether all was as the index says. If not, reading the span in the usual way will tell what is wrong. */
    boolean isGood() {
        return isGood;
    }

    /** Where in the data the span ends. */
    long end() {
        return from.inData() + length;
    }

    ByteBuffer dataFrom(long position) {
        return ByteBuffer.wrap(out.bytes, MAX_DISTANCE + (int) (position - from.inData()), (int) (end() - position));
    }

    @Override
    public void run() {
        try {
            isGood = RandomAccess.crc(input, inputLength) == from.spanCrc() && decode();
        } catch (CorruptDataException | OutputLimitException e) {
            isGood = false;
        }
    }

    private boolean decode() {
        frames.reset();
        frames.input().setRange(input, 0, inputLength);
        out.setRange(withRoom(out.bytes, MAX_DISTANCE + length), MAX_DISTANCE, MAX_DISTANCE + length);
        if (from.bitInFile() > 0) {
            byte[] history = CheckpointIndex.unpackWindow(packedWindow);
            out.historyStart -= history.length;
            System.arraycopy(history, 0, out.bytes, out.historyStart, history.length);
            frames.input().moveTo(from.bitInFile() % Byte.SIZE);
            frames.skipBlocks(0, OptionalInt.empty(), false);
        }
        frames.decode(out, false);
        return out.position == out.end;
    }

    private static byte[] withRoom(byte[] bytes, int needed) {
        return bytes.length < needed ? new byte[needed + needed / 4] : bytes;
    }
}
