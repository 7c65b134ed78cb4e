package dev.pleat.bench.suites;

import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import dev.pleat.bench.Coders;
import dev.pleat.bench.codecs.JdkDeflate;
import dev.pleat.bench.codecs.PleatDeflate;
import dev.pleat.bench.run.Job;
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
        Coders jdk = JdkDeflate.coders(DEFAULT_LEVEL, dictionary.bytes());
        Coders timed = library == Contender.JDK
                ? jdk
                : PleatDeflate.coders(Deflate.raw().dictionary(dictionary));
        List<byte[]> records = Data.alternateLines(files, 1);
        return direction == Direction.COMPRESS
                ? Job.compressing(records, timed.compressor(), jdk.decompressor())
                : Job.decompressing(records, jdk.compressor(), timed.decompressor());
    }
}
