package dev.pleat.cli.ncd;

import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Progress;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes a distance's progress reports, and shows a bar for each stage of the work in turn. */
final class Stages implements DoubleConsumer {
    private static final int STEPS = 1000;

    private final Environment environment;
    private volatile @Nullable Progress current;

    Stages(Environment environment) {
        this.environment = environment;
    }

    <T> T run(String label, Supplier<T> work) {
        try (Progress progress = Progress.ofSteps(environment, label, STEPS)) {
            current = progress;
            return work.get();
        } finally {
            current = null;
        }
    }

    @Override
    public void accept(double shareDone) {
        Progress progress = current;
        if (progress != null) {
            progress.advanceTo((long) (shareDone * STEPS));
        }
    }
}
