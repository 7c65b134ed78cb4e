package dev.pleat;

import dev.pleat.internal.ahead.ParallelDecoder;
import dev.pleat.internal.ahead.Sizes;
import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.FrameDecoder;
import dev.pleat.internal.framing.FrameEncoder;
import dev.pleat.internal.framing.PlainDecoder;
import dev.pleat.internal.framing.Settings;
import dev.pleat.internal.framing.Source;
import dev.pleat.internal.framing.StreamDecoder;
import dev.pleat.internal.pieces.BlockReader;
import dev.pleat.internal.pieces.PiecewiseEncoder;
import java.io.InputStream;

/**
 * Picks the encoder or decoder that the settings call for. A stream differs from an array in two ways: it
 * can report an interrupt, and its source may be a connection that stays open.
 */
final class Coders {
    private Coders() {}

    static FrameEncoder encoder(Settings settings, boolean isStream) {
        return writesInPieces(settings)
                ? new FrameEncoder(settings, out -> new PiecewiseEncoder(settings, isStream, out))
                : new FrameEncoder(settings);
    }

    /** The most bytes that data of this length becomes, without flushes. */
    static long maxLength(Settings settings, long length) {
        return FrameEncoder.maxLength(settings, length)
                + (writesInPieces(settings) ? PiecewiseEncoder.overhead(settings, length) : 0);
    }

    static StreamDecoder decoder(Settings settings, boolean isStream, FrameDecoder frames, InputStream input) {
        Source source = new Source(input);
        boolean mayBeBgzf = settings.format != Format.RAW && settings.format != Format.ZLIB && !settings.singleMember;
        if (mayBeBgzf && (settings.format == Format.BGZF || settings.threads > 1)) {
            return new BlockReader(
                    settings, isStream, frames, source, () -> anyData(settings, isStream, frames, source));
        }
        return anyData(settings, isStream, frames, source);
    }

    private static StreamDecoder anyData(Settings settings, boolean isStream, FrameDecoder frames, Source source) {
        PlainDecoder plain = new PlainDecoder(frames, source);
        // A single member is how users ask that a stream never waits for what follows.
        return settings.threads > 1 && !(isStream && settings.singleMember)
                ? new ParallelDecoder(settings, isStream, false, Sizes.forThreads(settings.threads), plain)
                : plain;
    }

    private static boolean writesInPieces(Settings settings) {
        return settings.threads > 0 || settings.rsyncable || settings.format == Format.BGZF;
    }
}
