package dev.pleat.bench.run;

import dev.pleat.bench.Coders;
import dev.pleat.bench.data.Input;
import dev.pleat.cli.io.Reports;
import dev.pleat.cli.timing.Timing;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One contender on one input: checked first, then timed in both directions, unless it has failed. */
public final class Case {
    /** Work that calls a codec. */
    interface Step {
        void run(Job job, Timing timing) throws IOException;
    }

    private final Contender contender;
    private final Input input;
    private final int modelBytes;
    private final Timing compression = new Timing();
    private final Timing decompression = new Timing();
    private List<Job> jobs = List.of();
    private @Nullable String failure;

    Case(Contender contender, Coders coders, Input input) {
        this.contender = contender;
        this.input = input;
        modelBytes = coders.modelBytes();
        try {
            Job compressing = contender.compressing(coders, input.pieces());
            jobs = List.of(compressing, compressing.undoneBy(coders.decompressor()));
        } catch (IOException | RuntimeException | Error e) {
            failure = describe(e);
        }
    }

    /** Returns the innermost cause as one line. */
    static String describe(Throwable thrown) {
        Throwable cause = thrown;
        for (int depth = 0; cause.getCause() != null && depth < 10; depth++) {
            cause = cause.getCause();
        }
        String type = cause.getClass().getSimpleName();
        String message = cause.getMessage();
        return Reports.oneLine(message == null ? type : cause instanceof IOException ? message : type + ": " + message);
    }

    /** Runs the step for compression and then for decompression. Whatever a codec throws fails this case alone. */
    void inBothDirections(Step step) {
        try {
            if (failure == null) {
                step.run(jobs.get(0), compression);
                step.run(jobs.get(1), decompression);
            }
        } catch (IOException | RuntimeException | Error e) {
            failure = describe(e);
        }
    }

    public Contender contender() {
        return contender;
    }

    public Input input() {
        return input;
    }

    /** Returns why there are no results, or null. */
    public @Nullable String failure() {
        return failure;
    }

    public long packedBytes() {
        return jobs.get(0).packedBytes();
    }

    public int modelBytes() {
        return modelBytes;
    }

    public Timing compression() {
        return compression;
    }

    public Timing decompression() {
        return decompression;
    }
}
