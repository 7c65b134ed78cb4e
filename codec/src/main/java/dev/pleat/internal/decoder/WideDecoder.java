package dev.pleat.internal.decoder;

import static dev.pleat.internal.Alphabet.MAX_DISTANCE;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.BlockFormat;
import dev.pleat.internal.Words;

/**
 * Decodes blocks without knowing what came before them. Its output is <i>symbols</i> of two bytes, lowest first: a value
 * below 256 is that byte, and {@code 256 + i} stands for byte {@code i} of the unknown 32 KiB. The output starts with
 * those 32,768 symbols in order, so that matches copy them like any others.
 *
 * <p>Its results are only a shortcut. So it does not resume or explain: a block is decoded whole, or not at all.
 */
public final class WideDecoder {
    public static final int FIRST_UNKNOWN = 256;

    /** Where in the output the first decoded symbol goes. */
    public static final int START = MAX_DISTANCE * Character.BYTES;

    /** What became of a block. */
    public enum Result {
        BLOCK,
        LAST_BLOCK,
        INVALID,
        /** The input or the room ran out. */
        CUT
    }

    private final DynamicHeaderReader codes = new DynamicHeaderReader();

    /** Writes the symbols of the unknown history. They stay as they are from then on. */
    public static void prepare(byte[] output) {
        for (int i = 0; i < MAX_DISTANCE; i++) {
            Words.putChar(output, Character.BYTES * i, (char) (FIRST_UNKNOWN + i));
        }
    }

    /** Whether a valid header of a dynamic block comes next, after its first three bits. */
    public boolean readCodes(BitReader in) {
        try {
            codes.start();
            return codes.read(in);
        } catch (CorruptDataException invalid) {
            return false;
        }
    }

    /** Decodes the next block. The output's position counts bytes, and is two further for each symbol. */
    public Result decodeBlock(BitReader in, Output out) {
        if (!in.has(BlockFormat.HEADER_BITS)) {
            return Result.CUT;
        }
        boolean isLast = in.take(1) == 1;
        Result result =
                switch (in.take(2)) {
                    case BlockFormat.STORED -> widenStored(in, out);
                    case BlockFormat.FIXED -> WideLoop.run(CodeTables.FIXED, in, out);
                    case BlockFormat.DYNAMIC -> readCodes(in) ? WideLoop.run(codes.tables(), in, out) : Result.INVALID;
                    default -> Result.INVALID;
                };
        return result == Result.BLOCK && isLast ? Result.LAST_BLOCK : result;
    }

    private static Result widenStored(BitReader in, Output out) {
        in.skipToByteBoundary();
        if (!in.has(Integer.SIZE)) {
            return Result.CUT;
        }
        int length = in.take(Character.SIZE);
        if (in.take(Character.SIZE) != (char) ~length) {
            return Result.INVALID;
        }
        in.giveBack();
        if (length > in.remaining() || length > (out.end - out.position) / Character.BYTES) {
            return Result.CUT;
        }
        for (int i = 0; i < length; i++) {
            Words.putChar(out.bytes, out.position + Character.BYTES * i, (char) (in.bytes[in.position + i] & 0xFF));
        }
        in.position += length;
        out.position += Character.BYTES * length;
        return Result.BLOCK;
    }
}
