package dev.pleat.bench.codecs;

import dev.pleat.bench.Coders;
import java.util.List;
import net.jpountz.lz4.LZ4Compressor;
import net.jpountz.lz4.LZ4Factory;
import net.jpountz.lz4.LZ4SafeDecompressor;

/** Native LZ4 blocks. Level 1 is the fast compressor, and the others are LZ4HC. */
final class Lz4 extends BundledCodec {
    Lz4() {
        super("lz4", Versions.named("lz4-java"), range(1, 12), List.of(1, 9));
    }

    @Override
    public Coders open(int level, List<byte[]> samples) {
        LZ4Factory factory = LZ4Factory.nativeInstance();
        LZ4Compressor compressor = level == 1 ? factory.fastCompressor() : factory.highCompressor(level);
        LZ4SafeDecompressor decompressor = factory.safeDecompressor();
        return Coders.of(
                (src, dst, room) -> compressor.compress(src, 0, src.length, dst, 0, room),
                (src, dst, room) -> decompressor.decompress(src, 0, src.length, dst, 0, room));
    }
}
