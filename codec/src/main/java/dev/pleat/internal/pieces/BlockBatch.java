package dev.pleat.internal.pieces;

import dev.pleat.internal.Ranges;
import dev.pleat.internal.framing.Bgzf;
import dev.pleat.internal.framing.BlockDecoder;
import dev.pleat.internal.framing.Source;
import java.net.SocketTimeoutException;
import java.util.Arrays;

/** A few BGZF blocks in a row, and their data. One block alone is decoded too soon to be worth waking a thread for. */
final class BlockBatch implements Runnable {
    static final int MAX_BLOCKS = 8;

    /** The blocks, and after them any bytes that were read and proved not to be one. */
    byte[] input = Ranges.NO_BYTES;

    int inputLength;
    byte[] output = Ranges.NO_BYTES;

    /** Where each block starts in the input and the output, and then where the last one ends. */
    final int[] inputStarts = new int[MAX_BLOCKS + 1];

    final int[] outputStarts = new int[MAX_BLOCKS + 1];
    int blocks;

    /** How many of the first blocks are valid, once the batch has run. */
    int decoded;

    private final BlockDecoder decoder = new BlockDecoder();

    void clear() {
        inputLength = 0;
        blocks = 0;
        decoded = 0;
    }

    /** Returns whether a whole block came next, with at most {@code maxData} bytes of data. It can be tried again. */
    boolean readBlock(Source source, long maxData) throws SocketTimeoutException {
        int start = inputStarts[blocks];
        int headerLength =
                fillTo(source, start + Bgzf.PREFIX_BYTES) ? Bgzf.headerLength(input, start) : Bgzf.NOT_A_BLOCK;
        if (headerLength == Bgzf.NOT_A_BLOCK || !fillTo(source, start + headerLength)) {
            return false;
        }
        int size = Bgzf.blockSize(input, start, headerLength);
        if (size == Bgzf.NOT_A_BLOCK || !fillTo(source, start + size)) {
            return false;
        }
        int length = Bgzf.plainLength(input, inputLength);
        if (length == Bgzf.NOT_A_BLOCK || length > maxData) {
            return false;
        }
        blocks++;
        inputStarts[blocks] = inputLength;
        outputStarts[blocks] = outputStarts[blocks - 1] + length;
        return true;
    }

    @Override
    public void run() {
        if (output.length < outputStarts[blocks]) {
            output = new byte[outputStarts[blocks]];
        }
        while (decoded < blocks
                && decoder.decode(
                        input,
                        inputStarts[decoded],
                        inputStarts[decoded + 1],
                        output,
                        outputStarts[decoded],
                        outputStarts[decoded + 1])) {
            decoded++;
        }
    }

    private boolean fillTo(Source source, int length) throws SocketTimeoutException {
        if (input.length < length) {
            input = Arrays.copyOf(input, Ranges.grownLength(input.length, length, MAX_BLOCKS * Bgzf.MAX_SIZE));
        }
        while (inputLength < length) {
            int count = source.readAhead(input, inputLength, length - inputLength);
            if (count < 0) {
                return false;
            }
            inputLength += count;
        }
        return true;
    }
}
