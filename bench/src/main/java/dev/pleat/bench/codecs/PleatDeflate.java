package dev.pleat.bench.codecs;

import dev.pleat.Compressor;
import dev.pleat.Decompressor;
import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import dev.pleat.bench.Coders;
import dev.pleat.dictionaries.DictionaryTrainer;
import java.util.List;

/** Pleat's raw DEFLATE. */
public final class PleatDeflate extends BundledCodec {
    PleatDeflate(boolean trained) {
        super(
                trained ? "pleat" + WITH_DICTIONARY : "pleat",
                Versions.named("pleat"),
                range(0, 12),
                trained ? List.of(6, 12) : List.of(1, 6, 9, 12));
    }

    /** Returns reused array coders for any configuration. */
    public static Coders coders(Deflate deflate) {
        Compressor compressor = deflate.newCompressor();
        Decompressor decompressor = deflate.newDecompressor();
        return Coders.of(
                (src, dst, room) -> compressor.compress(src, 0, src.length, dst, 0, room),
                (src, dst, room) -> decompressor.decompress(src, 0, src.length, dst, 0, room));
    }

    /** Returns the largest dictionary that DEFLATE can use, or an empty one without samples. */
    static PresetDictionary train(List<byte[]> samples) {
        return samples.isEmpty() ? PresetDictionary.of(new byte[0]) : DictionaryTrainer.train(samples, 32_768);
    }

    @Override
    public Coders open(int level, List<byte[]> samples) {
        PresetDictionary dictionary = train(samples);
        return coders(Deflate.raw().level(level).dictionary(dictionary)).withModel(dictionary.bytes().length);
    }
}
