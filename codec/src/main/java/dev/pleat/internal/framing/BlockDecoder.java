package dev.pleat.internal.framing;

import dev.pleat.CorruptDataException;
import dev.pleat.internal.decoder.Output;
import dev.pleat.internal.decoder.Progress;

/** Decodes one {@link Bgzf} block, whose two sizes are known. */
public final class BlockDecoder {
    private static final Settings ONE_MEMBER = new Settings(Format.GZIP).with(copy -> copy.singleMember = true);

    private final FrameDecoder frames = new FrameDecoder(ONE_MEMBER);
    private final Output output = new Output();

    /** Returns whether the input is exactly one valid member, whose data fills the output exactly. */
    public boolean decode(byte[] src, int from, int to, byte[] dst, int start, int end) {
        frames.reset();
        frames.input().setRange(src, from, to);
        output.setRange(dst, start, end);
        try {
            return frames.decode(output, true) == Progress.DONE
                    && frames.bytesRead() == to - from
                    && output.position == end;
        } catch (CorruptDataException e) {
            return false;
        } finally {
            frames.releaseTables();
        }
    }
}
