package dev.pleat.internal.parallel;

import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.FrameEncoder;
import dev.pleat.internal.framing.Settings;

/** Chooses between writing the data in one piece and in many. */
public final class Encoders {
    private Encoders() {}

    public static FrameEncoder of(Settings settings) {
        return new FrameEncoder(
                settings,
                out -> writesInPieces(settings) ? new PiecewiseEncoder(settings, out) : settings.newEncoder(out));
    }

    /** The most bytes that data of this length becomes, without flushes. */
    public static long maxLength(Settings settings, long length) {
        return FrameEncoder.maxLength(settings, length)
                + (writesInPieces(settings) ? PiecewiseEncoder.overhead(settings, length) : 0);
    }

    private static boolean writesInPieces(Settings settings) {
        return settings.threads > 0 || settings.rsyncable || settings.format == Format.BGZF;
    }
}
