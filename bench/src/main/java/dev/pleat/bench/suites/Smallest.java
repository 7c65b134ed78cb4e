package dev.pleat.bench.suites;

import dev.pleat.bench.run.Job;
import java.io.IOException;
import org.openjdk.jmh.annotations.Param;

/** The levels that the JDK does not have. */
public class Smallest extends Suite {
    @Param("mixed")
    String data = "";

    @Param({"10", "11", "12"})
    int level;

    @Param({"PLEAT", "LIBDEFLATE"})
    Library library = Library.PLEAT;

    @Override
    Job newJob() throws IOException {
        return Direction.COMPRESS.rawJob(Data.load(data, GENERATED_LENGTH / 4), level, library);
    }
}
