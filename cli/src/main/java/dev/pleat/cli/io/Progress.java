package dev.pleat.cli.io;

import org.jspecify.annotations.Nullable;

/** Follows one piece of work, and shows a bar once it has proved long. Short work loads none of the bar's classes. */
public final class Progress implements AutoCloseable {
    /** The total of work whose size is not known. */
    public static final long UNKNOWN = -1;

    private static final long DELAY_NANOS = 1_000_000_000;

    private final Environment environment;
    private final String label;
    private final long totalBytes;
    private final boolean enabled;
    private final long start = System.nanoTime();
    private @Nullable TerminalBar bar;

    /** Starts the clock. Nothing is shown unless it is {@code wanted} and standard error is a capable terminal. */
    public Progress(Environment environment, String label, long totalBytes, boolean wanted) {
        this.environment = environment;
        this.label = label;
        this.totalBytes = totalBytes;
        enabled = wanted
                && environment.errIsTerminal()
                && !"dumb".equals(environment.variables().get("TERM"));
    }

    /** Follows a few long steps. The bar shows at once, since no step can pause to show it. */
    public static Progress ofSteps(Environment environment, String label, long steps) {
        Progress progress = new Progress(environment, label, steps, true);
        if (progress.enabled) {
            progress.bar = TerminalBar.ofSteps(environment, label, steps);
        }
        return progress;
    }

    /** Notes how many bytes, or steps, are done in all. */
    public void advanceTo(long bytes) {
        if (bar != null) {
            bar.advanceTo(bytes);
        } else if (enabled && System.nanoTime() - start >= DELAY_NANOS) {
            bar = TerminalBar.ofBytes(environment, label, bytes, totalBytes, System.nanoTime() - start);
        }
    }

    /** Wipes the bar, so that a message can follow on a clean line. */
    @Override
    public void close() {
        if (bar != null) {
            bar.close();
            bar = null;
        }
    }
}
