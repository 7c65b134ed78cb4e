package dev.pleat.bench.suites;

import dev.pleat.bench.run.Job;
import java.io.IOException;
import org.openjdk.jmh.annotations.Param;

/** Decompresses whole files that the JDK compressed at level 6, into arrays of the exact size. */
public class Inflate extends Suite {
    @Param("mixed")
    String data = "";

    @Param
    Library library = Library.PLEAT;

    @Override
    Job newJob() throws IOException {
        return Direction.DECOMPRESS.rawJob(Data.load(data, GENERATED_LENGTH), DEFAULT_LEVEL, library);
    }
}
