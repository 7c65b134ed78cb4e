package dev.pleat.bench.codecs;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import com.fulcrumgenomics.jlibdeflate.LibdeflateDecompressor;
import dev.pleat.bench.Coders;
import java.util.List;

/** Native libdeflate, as raw DEFLATE. */
public final class Libdeflate extends BundledCodec {
    Libdeflate() {
        super("libdeflate", Versions.named("jlibdeflate"), range(0, 12), List.of(1, 6, 9, 12));
    }

    /** Returns coders at a level. */
    public static Coders coders(int level) {
        LibdeflateCompressor compressor = new LibdeflateCompressor(level);
        LibdeflateDecompressor decompressor = new LibdeflateDecompressor();
        return Coders.of(
                        (src, dst, room) -> compressor.deflateCompress(src, 0, src.length, dst, 0, room),
                        (src, dst, room) -> {
                            decompressor.deflateDecompress(src, 0, src.length, dst, 0, room);
                            return room;
                        })
                .closing(() -> {
                    compressor.close();
                    decompressor.close();
                });
    }

    @Override
    public Coders open(int level, List<byte[]> samples) {
        return coders(level);
    }
}
