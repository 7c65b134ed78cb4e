package dev.pleat.bench.suites;

import dev.pleat.bench.run.Job;
import java.io.IOException;
import org.openjdk.jmh.annotations.Param;

/** Short messages, each on its own, through one reused object. Here the cost of starting a call shows. */
public class Messages extends Suite {
    @Param("mixed")
    String data = "";

    @Param("1024")
    int length;

    @Param
    Direction direction = Direction.COMPRESS;

    @Param
    Library library = Library.PLEAT;

    @Override
    Job newJob() throws IOException {
        return direction.rawJob(Data.messages(Data.load(data, GENERATED_LENGTH), length), DEFAULT_LEVEL, library);
    }
}
