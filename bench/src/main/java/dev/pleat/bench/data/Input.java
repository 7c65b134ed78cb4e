package dev.pleat.bench.data;

import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.Reports;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;

/**
 * Data that gets results of its own.
 *
 * @param fullBytes the size of what the pieces were drawn from, or {@link #UNKNOWN}
 * @param pieces what is compressed, each on its own
 */
public record Input(String name, long fullBytes, List<byte[]> pieces) {
    /** The size of a pipe that was not read to its end. */
    public static final long UNKNOWN = -1;

    /** Few, since matches cannot reach from one slice to the next. */
    private static final int SLICES = 4;

    private static final int MIN_SLICE_BYTES = 4096;

    /** Takes a name as the system gave it, and keeps a form that any report can show. */
    public Input {
        name = Reports.text(NativeText.encode(NativeText.printable(name)));
    }

    /** Returns the pieces' total length. */
    public long bytes() {
        return pieces.stream().mapToLong(piece -> piece.length).sum();
    }

    /** Returns whether some of the data was left out. */
    public boolean isSampled() {
        return fullBytes != bytes();
    }

    /** Returns the inputs as one. */
    public static Input join(String name, List<Input> inputs) {
        boolean known = inputs.stream().allMatch(input -> input.fullBytes != UNKNOWN);
        return new Input(
                name,
                known ? inputs.stream().mapToLong(Input::fullBytes).sum() : UNKNOWN,
                inputs.stream().flatMap(input -> input.pieces.stream()).toList());
    }

    /** Returns the same data in pieces of at most this size. */
    public Input inBlocksOf(int size) {
        List<byte[]> blocks = new ArrayList<>();
        for (byte[] piece : pieces) {
            for (int at = 0, length; at < piece.length; at += length) {
                length = Math.min(size, piece.length - at);
                blocks.add(length == piece.length ? piece : Arrays.copyOfRange(piece, at, at + length));
            }
        }
        return new Input(name, fullBytes, blocks);
    }

    /** Returns about one part in {@code factor}, and never nothing, in slices of whole blocks from all over the data. */
    Input thinned(int factor, int blockSize) {
        double wanted = (double) bytes() / factor;
        int slice = Math.max(1, (int) Math.max(MIN_SLICE_BYTES, wanted / SLICES) / blockSize) * blockSize;
        // Starting in debt skips the head of a file, which is seldom typical.
        double credit = -Math.min(slice, wanted) / 2;
        List<byte[]> kept = new ArrayList<>();
        for (byte[] piece : pieces) {
            ByteArrayOutputStream slices = new ByteArrayOutputStream();
            for (int at = 0, length; at < piece.length; at += length) {
                length = Math.min(slice, piece.length - at);
                credit += (double) length / factor;
                if (credit > 0) {
                    credit -= length;
                    slices.write(piece, at, length);
                }
            }
            if (slices.size() > 0) {
                kept.add(slices.toByteArray());
            }
        }
        return new Input(name, fullBytes, kept);
    }

    /** Returns a checksum of the pieces and their lengths, by which a baseline knows the same data. */
    public String fingerprint() {
        CRC32 sum = new CRC32();
        ByteBuffer length = ByteBuffer.allocate(Integer.BYTES);
        for (byte[] piece : pieces) {
            sum.update(length.putInt(0, piece.length).array());
            sum.update(piece);
        }
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
