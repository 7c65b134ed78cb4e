package dev.pleat.bench.suites;

import dev.pleat.bench.run.Job;
import java.io.IOException;
import org.openjdk.jmh.annotations.Param;

/** Compresses whole files, array to array. */
public class Levels extends Suite {
    @Param("mixed")
    String data = "";

    @Param({"1", "6", "9"})
    int level;

    @Param
    Library library = Library.PLEAT;

    @Override
    Job newJob() throws IOException {
        return Direction.COMPRESS.rawJob(Data.load(data, GENERATED_LENGTH), level, library);
    }
}
