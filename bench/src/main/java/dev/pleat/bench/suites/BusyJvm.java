package dev.pleat.bench.suites;

import dev.pleat.Deflate;
import dev.pleat.PresetDictionary;
import dev.pleat.bench.Coders;
import dev.pleat.bench.codecs.PleatDeflate;
import dev.pleat.bench.codecs.StreamCoders;
import dev.pleat.bench.run.Job;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.openjdk.jmh.annotations.Param;

/** As {@link Levels} and {@link Inflate}, after other levels, framings and kinds of buffer have shaped the compiled code. */
public class BusyJvm extends Suite {
    private static final int EXERCISE_LENGTH = 300_000;

    @Param("mixed")
    String data = "";

    @Param("6")
    int level;

    @Param
    Direction direction = Direction.COMPRESS;

    @Param({"0", "5"})
    int roundsOfOtherWork;

    @Override
    Job newJob() throws IOException {
        for (int round = 0; round < roundsOfOtherWork; round++) {
            byte[] other = Generator.MIXED.generate(EXERCISE_LENGTH, round);
            Deflate preset = Deflate.zlib().dictionary(PresetDictionary.of(Arrays.copyOf(other, 4096)));
            for (Deflate format : List.of(Deflate.raw(), Deflate.gzip(), Deflate.bgzf(), preset)) {
                for (int otherLevel : new int[] {0, 1, 2, 6, 9, 10}) {
                    exercise(format.level(otherLevel), other);
                }
            }
        }
        return direction.rawJob(Data.load(data, GENERATED_LENGTH), level, Library.PLEAT);
    }

    private static void exercise(Deflate format, byte[] data) throws IOException {
        int room = Job.roomToCompress(data.length);
        Coders arrays = PleatDeflate.coders(format);
        Job.compressing(List.of(data, Arrays.copyOf(data, 100)), arrays.compressor(), arrays.decompressor());
        Job.compressing(
                List.of(data),
                PleatApi.throughBuffers(room, format.newCompressor()::compress),
                PleatApi.throughBuffers(room, format.newDecompressor()::decompress));
        Job.compressing(
                List.of(data),
                StreamCoders.writing((sink, length) -> format.newOutputStream(sink), 1000),
                StreamCoders.reading((source, length) -> format.newInputStream(source), 1000));
    }
}
