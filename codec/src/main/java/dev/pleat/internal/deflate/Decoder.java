package dev.pleat.internal.deflate;

import static dev.pleat.CorruptDataException.Reason.BAD_BLOCK_TYPE;
import static dev.pleat.CorruptDataException.Reason.BAD_STORED_LENGTH;
import static dev.pleat.internal.deflate.Progress.DONE;
import static dev.pleat.internal.deflate.Progress.NEEDS_INPUT;
import static dev.pleat.internal.deflate.Progress.NEEDS_OUTPUT;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The decoder core: walks the blocks of raw DEFLATE data. It stops wherever input or room runs out, and resumes there.
 * When it throws, the output's position is just past the last good byte.
 */
public final class Decoder {
    private enum Step {
        BLOCK_HEADER,
        STORED_LENGTH,
        STORED_BYTES,
        CODES,
        TOKENS,
        END
    }

    private final TokenDecoder tokens = new TokenDecoder();

    /** Made when first needed: its tables are most of a decoder's memory, and tiny messages do without. */
    private @Nullable DynamicHeaderReader codes;

    private Step step = Step.BLOCK_HEADER;
    private boolean pauses;
    private boolean lastBlock;
    private int storedBytesLeft;

    public void reset() {
        step = Step.BLOCK_HEADER;
    }

    /** While this is set, decoding stops before each block as if the output were full. */
    public void pauseBetweenBlocks(boolean wanted) {
        pauses = wanted;
    }

    public boolean isBetweenBlocks() {
        return step == Step.BLOCK_HEADER;
    }

    /** Decodes as far as it can. {@code DONE} leaves the reader at the bit after the last block. */
    public Progress decode(BitReader in, Output out) {
        Progress progress = DONE;
        while (progress == DONE && step != Step.END) {
            progress = switch (step) {
                case BLOCK_HEADER -> pauses ? NEEDS_OUTPUT : readBlockHeader(in);
                case STORED_LENGTH -> readStoredLength(in);
                case STORED_BYTES -> endBlockIfDone(copyStoredBytes(in, out));
                case CODES -> readCodes(in);
                case TOKENS -> endBlockIfDone(tokens.decode(in, out));
                case END -> DONE;
            };
        }
        return progress;
    }

    private Progress readBlockHeader(BitReader in) {
        if (!in.has(BlockFormat.HEADER_BITS)) {
            return NEEDS_INPUT;
        }
        lastBlock = in.take(1) == 1;
        switch (in.peek(2)) {
            case BlockFormat.STORED -> step = Step.STORED_LENGTH;
            case BlockFormat.FIXED -> startTokens(CodeTables.FIXED);
            case BlockFormat.DYNAMIC -> startCodes();
            default -> throw in.corrupt(BAD_BLOCK_TYPE, "a block has the reserved type 3");
        }
        in.skip(2);
        return DONE;
    }

    private Progress readStoredLength(BitReader in) {
        in.skipToByteBoundary();
        if (!in.has(Integer.SIZE)) {
            return NEEDS_INPUT;
        }
        storedBytesLeft = in.peek(Character.SIZE);
        int confirmation = ~in.peek(Integer.SIZE) >>> Character.SIZE;
        if (storedBytesLeft != confirmation) {
            throw in.corrupt(
                    BAD_STORED_LENGTH,
                    "a stored block gives its length as " + storedBytesLeft + " and as " + confirmation);
        }
        in.skip(Integer.SIZE);
        in.giveBack(); // Leaves no bits held, so the bytes can be copied straight from the range.
        step = Step.STORED_BYTES;
        return DONE;
    }

    private Progress copyStoredBytes(BitReader in, Output out) {
        int length = Math.min(storedBytesLeft, Math.min(in.end - in.position, out.end - out.position));
        System.arraycopy(in.bytes, in.position, out.bytes, out.position, length);
        in.position += length;
        out.position += length;
        storedBytesLeft -= length;
        if (storedBytesLeft == 0) {
            return DONE;
        }
        return in.position == in.end ? NEEDS_INPUT : NEEDS_OUTPUT;
    }

    private void startCodes() {
        if (codes == null) {
            codes = new DynamicHeaderReader();
        }
        codes.start();
        step = Step.CODES;
    }

    private Progress readCodes(BitReader in) {
        DynamicHeaderReader reader = Objects.requireNonNull(codes);
        if (!reader.read(in)) {
            return NEEDS_INPUT;
        }
        startTokens(reader.tables());
        return DONE;
    }

    private void startTokens(int[] tables) {
        tokens.start(tables);
        step = Step.TOKENS;
    }

    private Progress endBlockIfDone(Progress progress) {
        if (progress == DONE) {
            step = lastBlock ? Step.END : Step.BLOCK_HEADER;
        }
        return progress;
    }
}
