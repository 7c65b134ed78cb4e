package dev.pleat.internal.decoder;

import static dev.pleat.CorruptDataException.Reason.BAD_BLOCK_TYPE;
import static dev.pleat.CorruptDataException.Reason.BAD_STORED_LENGTH;
import static dev.pleat.internal.decoder.Progress.DONE;
import static dev.pleat.internal.decoder.Progress.NEEDS_INPUT;
import static dev.pleat.internal.decoder.Progress.NEEDS_OUTPUT;

import dev.pleat.internal.BlockFormat;
import dev.pleat.internal.Pool;
import dev.pleat.internal.Pool.Loan;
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

    public static final long NEVER = Long.MAX_VALUE;

    private static final Pool<DynamicHeaderReader> HEADER_READERS = new Pool<>(DynamicHeaderReader::new);

    private final TokenDecoder tokens = new TokenDecoder();

    /** It holds the tables, and is borrowed only for as long as dynamic blocks are being decoded. */
    private @Nullable Loan<DynamicHeaderReader> codes;

    private Step step = Step.BLOCK_HEADER;
    private long pauseBit = NEVER;
    private boolean lastBlock;
    private int storedBytesLeft;
    private long dynamicBlocks;

    public void reset() {
        step = Step.BLOCK_HEADER;
        releaseTables();
    }

    /** Makes decoding return {@code PAUSED} before any block that starts at or after this bit of the input. */
    public void pauseAt(long bit) {
        pauseBit = bit;
    }

    /** Between two blocks, goes on as if it had decoded some. */
    public void skipBlocks(boolean withLast) {
        step = withLast ? Step.END : Step.BLOCK_HEADER;
    }

    /** Gives back the tables. If a block is under way, a {@link #reset} must follow. */
    public void releaseTables() {
        Loan<DynamicHeaderReader> loan = codes;
        if (loan != null) {
            codes = null;
            tokens.start(CodeTables.FIXED);
            loan.close();
        }
    }

    /** How many dynamic blocks this has ever begun to decode. */
    public long dynamicBlocks() {
        return dynamicBlocks;
    }

    public boolean isBetweenBlocks() {
        return step == Step.BLOCK_HEADER;
    }

    /** Decodes as far as it can. {@code DONE} leaves the reader at the bit after the last block. */
    public Progress decode(BitReader in, Output out) {
        Progress progress = DONE;
        while (progress == DONE && step != Step.END) {
            progress = switch (step) {
                case BLOCK_HEADER -> in.bitOffset() >= pauseBit ? Progress.PAUSED : readBlockHeader(in);
                case STORED_LENGTH -> readStoredLength(in);
                case STORED_BYTES -> endBlockIfDone(copyStoredBytes(in, out));
                case CODES -> readCodes(in);
                case TOKENS -> endBlockIfDone(tokens.decode(in, out));
                case END -> DONE;
            };
        }
        if (step != Step.CODES && step != Step.TOKENS) {
            releaseTables();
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
        if (storedBytesLeft == 0) {
            return endBlockIfDone(DONE);
        }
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
            codes = HEADER_READERS.borrow();
        }
        codes.item().start();
        dynamicBlocks++;
        step = Step.CODES;
    }

    private Progress readCodes(BitReader in) {
        DynamicHeaderReader reader = Objects.requireNonNull(codes).item();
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
