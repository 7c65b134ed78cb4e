package dev.pleat.internal.pieces;

import dev.pleat.internal.RunningChecksum;
import dev.pleat.internal.encoder.BitWriter;
import dev.pleat.internal.encoder.DataEncoder;
import dev.pleat.internal.framing.Bgzf;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.parallel.Pipeline;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the input into {@link Piece}s, compresses each apart, and joins the results in order. Where the cuts fall depends
 * on the data and the flushes alone, so the output does not depend on which thread does what.
 *
 * <p>In BGZF each piece is a member. Otherwise it is primed with the 32 KiB before it, and the pieces make one stream.
 */
public final class PiecewiseEncoder implements DataEncoder {
    /** Long enough that priming takes 2% of the time. */
    private static final int PIECE_LENGTH = 512 * 1024;

    /** A marker, and the header of a block that would otherwise have gone on. */
    private static final int CUT_BYTES = 10;

    private final Settings settings;
    private final BitWriter out;
    private final boolean isBgzf;
    private final int maxLength;

    /** Only if there are several threads. */
    private final @Nullable Pipeline<Piece> pipeline;

    private final RunningChecksum checksum;
    private final Queue<Piece> sparePieces = new ArrayDeque<>();
    private Piece filling;

    /** Whether it has reached its cut. It is sent off only when more input comes, so small inputs need no thread. */
    private boolean isComplete;

    public PiecewiseEncoder(Settings settings, boolean isInterruptible, BitWriter out) {
        this.settings = settings;
        this.out = out;
        isBgzf = settings.format == Format.BGZF;
        maxLength = isBgzf ? Bgzf.DATA_PER_BLOCK : PIECE_LENGTH;
        pipeline = settings.threads > 1 ? new Pipeline<>(settings.threads, settings.executor, isInterruptible) : null;
        checksum = new RunningChecksum(settings.format.checksum());
        filling = new Piece(settings);
        filling.usesDictionary = true;
    }

    @Override
    public long overhead(long length) {
        return overhead(settings, length);
    }

    public static long overhead(Settings settings, long length) {
        boolean isBgzf = settings.format == Format.BGZF;
        long cuts =
                length / (settings.rsyncable ? ContentCuts.MIN_LENGTH : isBgzf ? Bgzf.DATA_PER_BLOCK : PIECE_LENGTH);
        return isBgzf ? (cuts + 1) * (Bgzf.OVERHEAD + CUT_BYTES) + Bgzf.END_OF_FILE_BYTES : cuts * CUT_BYTES;
    }

    @Override
    public void reset() {
        stopThreads();
        filling.output.reset();
        filling.follow(filling, false);
        filling.usesDictionary = true;
        isComplete = false;
        checksum.reset();
    }

    @Override
    public int write(byte[] src, int offset, int length) {
        int count = makeRoom(length);
        System.arraycopy(src, offset, filling.input, filling.end, count);
        return accept(count);
    }

    @Override
    public int write(ByteBuffer src) {
        int count = makeRoom(src.remaining());
        src.get(src.position(), filling.input, filling.end, count);
        int taken = accept(count);
        src.position(src.position() + taken);
        return taken;
    }

    @Override
    public void flush(boolean forget) {
        compressHere(false);
        filling.follow(filling, !forget && !isBgzf);
    }

    @Override
    public void finish() {
        compressHere(true);
        filling.follow(filling, false);
        if (isBgzf) {
            Bgzf.writeEndOfFile(out);
        }
        stopThreads();
    }

    @Override
    public int checksum() {
        return checksum.value();
    }

    @Override
    public void trim() {
        sparePieces.clear();
        filling.trim();
    }

    @Override
    public int catchUp() {
        if (isComplete) {
            flush(false);
        }
        appendAllInFlight();
        return filling.length();
    }

    private void stopThreads() {
        if (pipeline != null) {
            pipeline.stop();
        }
    }

    private int makeRoom(int wanted) {
        if (isComplete && pipeline != null) {
            sendOff(pipeline);
        } else if (isComplete) {
            flush(false);
        }
        // A little at a time where a cut may come anywhere, since what lies past it is copied again.
        int count = Math.min(
                Math.min(wanted, maxLength - filling.length()),
                settings.rsyncable ? ContentCuts.MIN_LENGTH : maxLength);
        filling.reserve(count, maxLength);
        return count;
    }

    /** Takes the bytes that were copied in, up to the next cut. */
    private int accept(int count) {
        int from = filling.end;
        int cut = settings.rsyncable
                ? ContentCuts.find(filling.input, filling.start, from, from + count)
                : ContentCuts.NONE;
        filling.end = cut == ContentCuts.NONE ? from + count : cut;
        isComplete = cut != ContentCuts.NONE || filling.length() == maxLength;
        return filling.end - from;
    }

    private void sendOff(Pipeline<Piece> pipeline) {
        if (pipeline.isFull()) {
            appendOldest(pipeline);
        }
        Piece complete = filling;
        filling = sparePieces.isEmpty() ? new Piece(settings) : sparePieces.remove();
        filling.follow(complete, !isBgzf);
        isComplete = false;
        complete.isFinal = isBgzf;
        pipeline.submit(complete);
    }

    /** The caller would have to wait for this piece anyway, so it does the work itself. */
    private void compressHere(boolean last) {
        boolean isNeeded = !isBgzf || filling.length() > 0;
        if (isNeeded) {
            filling.isFinal = last || isBgzf;
            filling.run();
        }
        appendAllInFlight();
        if (isNeeded) {
            append(filling);
        }
        isComplete = false;
    }

    private void appendAllInFlight() {
        while (pipeline != null && !pipeline.isEmpty()) {
            appendOldest(pipeline);
        }
    }

    private void appendOldest(Pipeline<Piece> pipeline) {
        Piece done = pipeline.take();
        append(done);
        sparePieces.add(done);
    }

    private void append(Piece piece) {
        byte[] data = piece.output.bytes();
        if (isBgzf) {
            Bgzf.writeBlock(data, piece.output.available(), piece.checksum, piece.length(), out);
        } else {
            out.writeBytes(data, 0, piece.output.available());
            checksum.join(piece.checksum, piece.length());
        }
        piece.output.reset();
    }
}
