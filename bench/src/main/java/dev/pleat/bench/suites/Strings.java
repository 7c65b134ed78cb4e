package dev.pleat.bench.suites;

import dev.pleat.bench.Coders;
import dev.pleat.bench.codecs.PleatStrings;
import dev.pleat.bench.run.Job;
import dev.pleat.dictionaries.BuiltIn;
import dev.pleat.dictionaries.StringTrainer;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Param;

/** Each line of the data on its own. Lines 1, 3, 5... train the model, and the others are measured. */
public class Strings extends Suite {
    /** The three trained modes, and the models that need no training. */
    public enum Model {
        CODEBOOK,
        SUCCESSOR,
        CONTEXT,
        BUILT_IN,
        WORLDWIDE;

        /** Returns the codec, trained on these samples if it is of a trained mode. */
        public StringCodec codec(List<byte[]> samples) {
            return switch (this) {
                case BUILT_IN -> BuiltIn.general();
                case WORLDWIDE -> BuiltIn.worldwide();
                default -> StringTrainer.train(StringMode.valueOf(name()), samples);
            };
        }
    }

    @Param("logs")
    String data = "";

    @Param
    Direction direction = Direction.COMPRESS;

    @Param
    Model model = Model.CODEBOOK;

    @Override
    Job newJob() throws IOException {
        List<byte[]> files = Data.load(data, GENERATED_LENGTH / 4);
        Coders coders = PleatStrings.coders(model.codec(Data.alternateLines(files, 0)));
        List<byte[]> values = Data.alternateLines(files, 1);
        return direction == Direction.COMPRESS
                ? Job.compressing(values, coders.compressor(), coders.decompressor())
                : Job.decompressing(values, coders.compressor(), coders.decompressor());
    }
}
