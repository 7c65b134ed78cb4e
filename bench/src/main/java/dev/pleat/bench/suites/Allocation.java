package dev.pleat.bench.suites;

import dev.pleat.bench.run.Job;
import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Param;

/**
 * One call of a reused object an operation. Under {@code -prof gc}, {@code gc.alloc.rate.norm} is then the bytes
 * allocated per call, plus JMH's own few hundred bytes an iteration spread over the calls.
 */
public class Allocation extends Suite {
    @Param("json")
    String data = "";

    @Param({"1024", "300000"})
    int length;

    @Param
    Direction direction = Direction.COMPRESS;

    @Param
    PleatApi api = PleatApi.ARRAY;

    @Override
    Job newJob() throws IOException {
        List<byte[]> message = Data.messages(Data.load(data, length), length).subList(0, 1);
        int capacity = Job.roomToCompress(length);
        return direction.rawJob(message, DEFAULT_LEVEL, api.compressor(capacity), api.decompressor(capacity));
    }
}
