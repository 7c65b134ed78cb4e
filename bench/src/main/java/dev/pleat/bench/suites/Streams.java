package dev.pleat.bench.suites;

import dev.pleat.bench.run.Job;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Param;

/** Writes and reads gzip at level 6, with a new stream for each file. */
public class Streams extends Suite {
    @Param("mixed")
    String data = "";

    @Param
    Direction direction = Direction.COMPRESS;

    @Param
    GzipStreams library = GzipStreams.PLEAT;

    @Override
    Job newJob() throws IOException {
        List<byte[]> files = Data.load(data, GENERATED_LENGTH);
        return direction == Direction.COMPRESS
                ? Job.compressing(files, library.writer(), GzipStreams.JDK.reader())
                : Job.decompressing(files, GzipStreams.JDK.writer(), library.reader());
    }
}
