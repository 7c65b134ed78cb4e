package dev.pleat.bench.suites;

import dev.pleat.bench.run.Job;
import dev.pleat.bench.suites.Suite.Direction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** What the suites share that open a new gzip stream for each body, as a server does. An operation is one body. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public abstract class Bodies {
    @Param("json")
    String data = "";

    @Param({"300", "4096", "65536"})
    int length;

    @Param
    Direction direction = Direction.COMPRESS;

    @Param
    BodyApi api = BodyApi.PLEAT_STREAM;

    /** Returns a job for each of many bodies, so that the CPU cannot learn one by heart. The size shown is the first's. */
    List<Job> newJobs() throws IOException {
        List<Job> jobs = new ArrayList<>();
        for (byte[] body : Data.messages(Data.load(data, Suite.GENERATED_LENGTH / 4), length)) {
            jobs.add(
                    direction == Direction.COMPRESS
                            ? Job.compressing(List.of(body), api.writer(), BodyApi.JDK.reader())
                            : Job.decompressing(List.of(body), BodyApi.JDK.writer(), api.reader()));
        }
        Sizes.announce(jobs.get(0));
        return jobs;
    }
}
