package dev.pleat.bench.codecs;

import dev.pleat.bench.Coders;
import java.util.List;
import org.xerial.snappy.Snappy;

/** Native Snappy, without its stream framing. */
final class SnappyBlocks extends BundledCodec {
    SnappyBlocks() {
        super("snappy", Versions.named("snappy-java"), List.of(), List.of());
    }

    @Override
    public Coders open(int level, List<byte[]> samples) {
        Snappy.maxCompressedLength(0); // Loads the native library, so that its absence is a skip and no failure.
        return Coders.of(
                (src, dst, room) -> Snappy.compress(src, 0, src.length, dst, 0),
                (src, dst, room) -> Snappy.uncompress(src, 0, src.length, dst, 0));
    }
}
