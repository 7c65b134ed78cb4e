package dev.pleat.bench;

import dev.pleat.dictionaries.BuiltIn;
import dev.pleat.dictionaries.StringTrainer;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Param;

/** Each line of the data on its own. Lines 1, 3, 5... train the model, and the others are measured. */
public class Strings extends Suite {
    /** The three trained modes, and the model that needs no training. */
    public enum Model {
        CODEBOOK,
        SUCCESSOR,
        CONTEXT,
        BUILT_IN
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
        StringCodec codec = model == Model.BUILT_IN
                ? BuiltIn.general()
                : StringTrainer.train(StringMode.valueOf(model.name()), Data.alternateLines(files, 0));
        Coder compressor = (src, dst, room) -> codec.compress(src, 0, src.length, dst, 0, room);
        // Given all the room there is, as when a column is read into one buffer.
        Coder decompressor = (src, dst, room) -> codec.decompress(src, 0, src.length, dst, 0, dst.length);
        List<byte[]> values = Data.alternateLines(files, 1);
        return direction == Direction.COMPRESS
                ? Job.compressing(values, compressor, decompressor)
                : Job.decompressing(values, compressor, decompressor);
    }
}
