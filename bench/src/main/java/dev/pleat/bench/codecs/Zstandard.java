package dev.pleat.bench.codecs;

import com.github.luben.zstd.ZstdCompressCtx;
import com.github.luben.zstd.ZstdDecompressCtx;
import com.github.luben.zstd.ZstdDictTrainer;
import dev.pleat.bench.Coders;
import java.util.List;

/** Native zstd, with every optional part of its frame left out, as raw DEFLATE has none either. */
final class Zstandard extends BundledCodec {
    /** The default of zstd's own command. */
    private static final int MAX_DICTIONARY_BYTES = 112_640;

    Zstandard(boolean trained) {
        super(
                trained ? "zstd" + WITH_DICTIONARY : "zstd",
                Versions.named("zstd-jni"),
                range(1, 22),
                trained ? List.of(3, 19) : List.of(1, 3, 9, 19));
    }

    @Override
    public Coders open(int level, List<byte[]> samples) {
        byte[] dictionary = samples.isEmpty() ? new byte[0] : train(samples);
        ZstdCompressCtx compressor = new ZstdCompressCtx()
                .setLevel(level)
                .setMagicless(true)
                .setContentSize(false)
                .setDictID(false);
        ZstdDecompressCtx decompressor = new ZstdDecompressCtx().setMagicless(true);
        if (dictionary.length > 0) {
            compressor.loadDict(dictionary);
            decompressor.loadDict(dictionary);
        }
        return new Coders(
                (src, dst, room) -> compressor.compressByteArray(dst, 0, room, src, 0, src.length),
                (src, dst, room) -> decompressor.decompressByteArray(dst, 0, room, src, 0, src.length),
                dictionary.length,
                () -> {
                    compressor.close();
                    decompressor.close();
                });
    }

    private static byte[] train(List<byte[]> samples) {
        int total = samples.stream().mapToInt(sample -> sample.length).sum();
        ZstdDictTrainer trainer =
                new ZstdDictTrainer(total, Math.max(1024, Math.min(MAX_DICTIONARY_BYTES, total / 10)));
        samples.forEach(trainer::addSample);
        return trainer.trainSamples();
    }
}
