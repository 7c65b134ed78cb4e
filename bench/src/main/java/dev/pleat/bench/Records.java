package dev.pleat.bench;

import dev.pleat.Compressor;
import dev.pleat.Decompressor;
import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import dev.pleat.dictionaries.DictionaryTrainer;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Param;

/** Each line on its own, as raw DEFLATE with a dictionary. Lines 1, 3, 5... train it, and the others are measured. */
public class Records extends Suite {
    /** The libraries that take a dictionary. */
    public enum Contender {
        PLEAT,
        JDK
    }

    @Param("json")
    String data = "";

    @Param
    Direction direction = Direction.COMPRESS;

    @Param
    Contender library = Contender.PLEAT;

    @Override
    Job newJob() throws IOException {
        List<byte[]> files = Data.load(data, GENERATED_LENGTH / 4);
        PresetDictionary dictionary = DictionaryTrainer.train(Data.alternateLines(files, 0), 32_768);
        Coder jdkCompressor = Library.jdkCompressor(DEFAULT_LEVEL, dictionary.bytes());
        Coder jdkDecompressor = Library.jdkDecompressor(dictionary.bytes());
        Compressor compressor = Deflate.raw().dictionary(dictionary).newCompressor();
        Decompressor decompressor = Deflate.raw().dictionary(dictionary).newDecompressor();
        List<byte[]> records = Data.alternateLines(files, 1);
        if (direction == Direction.COMPRESS) {
            Coder pleat = (src, dst, room) -> compressor.compress(src, 0, src.length, dst, 0, room);
            return Job.compressing(records, library == Contender.JDK ? jdkCompressor : pleat, jdkDecompressor);
        }
        Coder pleat = (src, dst, room) -> decompressor.decompress(src, 0, src.length, dst, 0, room);
        return Job.decompressing(records, jdkCompressor, library == Contender.JDK ? jdkDecompressor : pleat);
    }
}
