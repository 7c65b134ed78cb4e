package dev.pleat.bench.codecs;

import dev.pleat.bench.Coder;
import dev.pleat.bench.Coders;
import java.io.IOException;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** The JDK's native zlib. It has no trainer, so its dictionary is Pleat's. */
public final class JdkDeflate extends BundledCodec {
    JdkDeflate(boolean trained) {
        super(
                trained ? "jdk" + WITH_DICTIONARY : "jdk",
                "JDK " + Runtime.version(),
                range(0, 9),
                trained ? List.of(6) : List.of(1, 6, 9));
    }

    /** Returns coders of raw DEFLATE. The dictionary may be empty. */
    public static Coders coders(int level, byte[] dictionary) {
        Deflater deflater = new Deflater(level, true);
        Inflater inflater = new Inflater(true);
        Coder compressor = (src, dst, room) -> {
            deflater.reset();
            if (dictionary.length > 0) {
                deflater.setDictionary(dictionary);
            }
            deflater.setInput(src);
            deflater.finish();
            return deflater.deflate(dst, 0, room);
        };
        Coder decompressor = (src, dst, room) -> {
            inflater.reset();
            if (dictionary.length > 0) {
                inflater.setDictionary(dictionary);
            }
            inflater.setInput(src);
            try {
                return inflater.inflate(dst, 0, room);
            } catch (DataFormatException e) {
                throw new IOException(e);
            }
        };
        return new Coders(compressor, decompressor, dictionary.length, () -> {
            deflater.end();
            inflater.end();
        });
    }

    @Override
    public Coders open(int level, List<byte[]> samples) {
        return coders(level, PleatDeflate.train(samples).bytes());
    }
}
