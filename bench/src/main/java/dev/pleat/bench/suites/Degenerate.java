package dev.pleat.bench.suites;

import dev.pleat.bench.run.Job;
import java.io.IOException;
import org.openjdk.jmh.annotations.Param;

/** Data that makes hash chains long or matches overlap, with prose beside it to show any cliff. */
public class Degenerate extends Suite {
    /** Short, since zlib's level 9 crawls on two letters. */
    private static final int LENGTH = 1 << 20;

    @Param({"prose", "zeros", "periods", "two-letters"})
    String data = "";

    @Param
    Direction direction = Direction.COMPRESS;

    @Param({"1", "6", "9"})
    int level;

    @Param
    Library library = Library.PLEAT;

    @Override
    Job newJob() throws IOException {
        return direction.rawJob(Data.load(data, LENGTH), level, library);
    }
}
