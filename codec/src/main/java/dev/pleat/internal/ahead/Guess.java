package dev.pleat.internal.ahead;

import static dev.pleat.internal.Alphabet.MAX_DISTANCE;
import static dev.pleat.internal.decoder.WideDecoder.START;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.BlockFormat;
import dev.pleat.internal.PooledBytes;
import dev.pleat.internal.RunningChecksum;
import dev.pleat.internal.decoder.BitReader;
import dev.pleat.internal.decoder.Decoder;
import dev.pleat.internal.decoder.Output;
import dev.pleat.internal.decoder.Progress;
import dev.pleat.internal.decoder.WideDecoder;
import dev.pleat.internal.decoder.WideDecoder.Result;
import dev.pleat.internal.framing.Bgzf;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.GzipHeaderReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * What a stretch of input decodes to, if the first block that seems to start in it really does. It holds only whole blocks
 * that had no fault, and ends quietly at anything else.
 *
 * <p>It starts in symbols, since the history is unknown. Once the last 32 KiB hold only plain bytes, or a new member starts,
 * it goes on with the ordinary decoder.
 *
 * <pre>
 * | symbols of the history | symbols, later replaced by their bytes | 32 KiB copied | bytes |
 * 0                        START                                    wideEnd
 * </pre>
 */
final class Guess {
    /** Most encoders start a block more often than this. */
    static final int MAX_SEARCH = 256 * 1024;

    /** A header that is valid by chance is rare. This keeps crafted ones from costing much. */
    private static final int MAX_FALSE_STARTS = 8;

    private static final long NOWHERE = -1;

    final List<Run> runs = new ArrayList<>();

    private final WideDecoder wide = new WideDecoder();
    private final Decoder plain = new Decoder();
    private final GzipHeaderReader header = new GzipHeaderReader();
    private final Symbols symbols = new Symbols();
    private final BitReader in = BitReader.forGuessing();
    private final PooledBytes storage = new PooledBytes();
    private final Output out = new Output();
    private final RunningChecksum checksum;
    private final boolean hasMembers;
    private final boolean isBlockwise;
    private final int outputSize;
    private int wideEnd;
    private int wideRuns;
    private boolean isWide;

    /** The start of the block after the last run, and the end of the output before it. */
    private long nextBit;

    private int end;

    /** If {@code isBlockwise}, each block is a run of its own. */
    Guess(Format format, boolean hasMembers, boolean isBlockwise, int outputSize) {
        checksum = new RunningChecksum(format.checksum());
        this.hasMembers = hasMembers;
        this.isBlockwise = isBlockwise;
        this.outputSize = outputSize;
    }

    byte[] output() {
        return out.bytes;
    }

    /**
     * Decodes from {@code input[from..to)}, where {@code input[0]} is at {@code offset} of the whole input. It stops at the
     * first dynamic block from {@code stop} on, which is the one that a guess from there would start with.
     */
    void decode(byte[] input, long offset, int from, int stop, int to, BooleanSupplier isDropped) {
        runs.clear();
        if (out.bytes.length == 0) {
            out.bytes = storage.exchange(outputSize, 0, 0);
            storage.markUsed(START);
            WideDecoder.prepare(out.bytes);
        }
        if (!decodeFirstBlock(input, offset, from, Math.min(to, from + MAX_SEARCH), to)) {
            return;
        }
        long stopBit = (offset + stop) * Byte.SIZE;
        for (int afterUnknown = START, checked = START; !isDropped.getAsBoolean(); ) {
            if (isWide) {
                afterUnknown = Symbols.afterLastUnknown(out.bytes, checked, wideEnd, afterUnknown);
                checked = wideEnd;
            }
            if (lastRun().endsMember ? !startNextMember() : isWide && wideEnd - afterUnknown >= START && !narrow()) {
                break;
            }
            boolean isDynamic = in.has(BlockFormat.HEADER_BITS) && in.peek(3) >>> 1 == BlockFormat.DYNAMIC;
            if ((nextBit >= stopBit && isDynamic) || !(isWide ? decodeWide() == Result.BLOCK : decodePlain())) {
                break;
            }
        }
        storage.markUsed(out.position + Output.MAX_SCRATCH);
        plain.reset();
        sum(wideRuns, runs.size());
    }

    /** Gives the output back. No task may use this any more. */
    void release() {
        out.bytes = storage.release();
    }

    /** Whether this starts with the block at which another ends. */
    boolean follows(Guess before) {
        return !runs.isEmpty() && runs.get(0).startBit == before.nextBit;
    }

    /** Takes the bytes that come before. Returns those that come before the next block, or null if these are too few. */
    byte @Nullable [] takeHistory(byte[] history) {
        if (!Symbols.fitHistory(out.bytes, wideEnd, history.length)) {
            return null;
        }
        symbols.setHistory(history);
        if (!isWide) {
            return Arrays.copyOfRange(out.bytes, Math.max(out.historyStart, end - MAX_DISTANCE), end);
        }
        byte[] after = new byte[Math.min(MAX_DISTANCE, history.length + (wideEnd - START) / Character.BYTES)];
        symbols.narrow(out.bytes, wideEnd - Character.BYTES * after.length, wideEnd, after, 0);
        return after;
    }

    /** Once it has its history, replaces the symbols with bytes. */
    void resolve() {
        symbols.narrowInPlace(out.bytes, wideEnd);
        sum(0, wideRuns);
    }

    private boolean decodeFirstBlock(byte[] input, long offset, int from, int searchEnd, int to) {
        isWide = true;
        wideRuns = 0;
        long bit = BlockFinder.next(input, (long) from * Byte.SIZE, searchEnd);
        for (int falseStarts = 0; bit != BlockFinder.NONE && falseStarts < MAX_FALSE_STARTS; ) {
            seek(input, offset, bit + BlockFormat.HEADER_BITS, to);
            if (wide.readCodes(in)) {
                seek(input, offset, bit, to);
                nextBit = in.bitOffset();
                out.setRange(out.bytes, START, outputSize);
                wideEnd = START;
                Result result = decodeWide();
                if (result != Result.INVALID) {
                    return result == Result.BLOCK;
                }
                falseStarts++;
            }
            bit = BlockFinder.next(input, bit + 1, searchEnd);
        }
        return false;
    }

    private void seek(byte[] input, long offset, long bit, int to) {
        int at = (int) (bit / Byte.SIZE);
        in.reset();
        in.skipToByte(offset + at);
        in.setRange(input, at, to);
        in.moveTo(bit);
    }

    /** Returns {@code BLOCK} for any whole block. */
    private Result decodeWide() {
        Result result = wide.decodeBlock(in, out);
        storage.markUsed(out.position + Output.MAX_SCRATCH);
        if (result != Result.BLOCK && result != Result.LAST_BLOCK) {
            return result;
        }
        int from = START + (wideEnd - START) / Character.BYTES;
        wideEnd = out.position;
        addBlock(from, START + (wideEnd - START) / Character.BYTES, result == Result.LAST_BLOCK);
        wideRuns = runs.size();
        return Result.BLOCK;
    }

    private boolean decodePlain() {
        plain.pauseAt(nextBit + 1);
        Progress progress;
        try {
            progress = plain.decode(in, out);
        } catch (CorruptDataException leftToTheCaller) {
            return false;
        }
        if (progress != Progress.PAUSED && progress != Progress.DONE) {
            return false;
        }
        addBlock(end, out.position, progress == Progress.DONE);
        end = out.position;
        return true;
    }

    private void addBlock(int from, int to, boolean isLast) {
        boolean isFirstPlain = !isWide && runs.size() == wideRuns;
        if (runs.isEmpty() || isBlockwise || isFirstPlain || lastRun().endsMember) {
            runs.add(new Run(nextBit, from));
        }
        Run run = lastRun();
        run.to = to;
        run.endBit = in.bitOffset();
        run.endsMember = isLast;
        nextBit = isLast ? NOWHERE : run.endBit;
    }

    /** Goes on in bytes, after a copy of the history. Returns false if there is no room for that. */
    private boolean narrow() {
        if (out.end - wideEnd < MAX_DISTANCE) {
            return false;
        }
        symbols.narrow(out.bytes, wideEnd - START, wideEnd, out.bytes, wideEnd);
        out.historyStart = wideEnd;
        out.position = wideEnd + MAX_DISTANCE;
        end = out.position;
        isWide = false;
        return true;
    }

    /** Passes a trailer and a header. The caller's decoder reads them again, and checks the trailer. */
    private boolean startNextMember() {
        in.skipToByteBoundary();
        in.giveBack();
        if (!hasMembers || in.skipToByte(in.offset() + Bgzf.TRAILER_BYTES) > 0) {
            return false;
        }
        try {
            header.start();
            if (!header.read(in)) {
                return false;
            }
        } catch (CorruptDataException leftToTheCaller) {
            return false;
        }
        plain.reset();
        out.historyStart = out.position;
        end = out.position;
        nextBit = in.bitOffset();
        isWide = false;
        return true;
    }

    private Run lastRun() {
        return runs.get(runs.size() - 1);
    }

    private void sum(int fromRun, int toRun) {
        for (Run run : runs.subList(fromRun, toRun)) {
            checksum.reset();
            checksum.update(out.bytes, run.from, run.to);
            run.checksum = checksum.value();
        }
    }
}
