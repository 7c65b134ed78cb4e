package dev.pleat.cli.io;

import java.io.PrintStream;
import java.time.Duration;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarConsumer;
import me.tongfei.progressbar.ProgressBarStyle;

/** A progress bar on standard error. The only class that knows the library which draws it. */
final class TerminalBar {
    private static final int MEBIBYTE = 1 << 20;
    private static final int REDRAW_MILLIS = 200;
    private static final int DEFAULT_COLUMNS = 80;
    private static final int LABEL_LENGTH = 20;

    private final ProgressBar bar;

    private TerminalBar(Environment environment, String label, ProgressBarBuilder builder) {
        String columns = environment.variables().getOrDefault("COLUMNS", "");
        int width = columns.matches("[1-9][0-9]{1,2}") ? Integer.parseInt(columns) : DEFAULT_COLUMNS;
        bar = builder.setTaskName(shorten(NativeText.printable(label)))
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(REDRAW_MILLIS)
                .setConsumer(new Line(environment.err(), width))
                .build();
    }

    static TerminalBar ofBytes(
            Environment environment, String label, long doneBytes, long totalBytes, long elapsedNanos) {
        ProgressBarBuilder builder = new ProgressBarBuilder()
                .setInitialMax(totalBytes)
                .startsFrom(doneBytes, Duration.ofNanos(elapsedNanos))
                .setUnit(" MiB", MEBIBYTE);
        return new TerminalBar(environment, label, builder);
    }

    /** Its clock runs on between steps. They differ in length, so it gives no estimate of the rest. */
    static TerminalBar ofSteps(Environment environment, String label, long steps) {
        ProgressBarBuilder builder =
                new ProgressBarBuilder().setInitialMax(steps).continuousUpdate().hideEta();
        return new TerminalBar(environment, label, builder);
    }

    void advanceTo(long bytes) {
        bar.stepTo(bytes);
    }

    void close() {
        bar.close();
    }

    private static String shorten(String label) {
        return label.codePointCount(0, label.length()) <= LABEL_LENGTH
                ? label
                : "..." + label.substring(label.offsetByCodePoints(label.length(), 3 - LABEL_LENGTH));
    }

    /** Redraws one line. The library's own consumer would probe standard output, which carries our data. */
    private static final class Line implements ProgressBarConsumer {
        private static final String ERASE_TO_END = "\u001b[K";

        private final PrintStream err;
        private final int columns;
        private boolean closed;

        Line(PrintStream err, int columns) {
            this.err = err;
            this.columns = columns;
        }

        @Override
        public int getMaxRenderedLength() {
            // Filling the last column makes some terminals wrap.
            return columns - 1;
        }

        @Override
        public synchronized void accept(String text) {
            if (!closed) {
                err.writeBytes(NativeText.encode("\r" + text + ERASE_TO_END));
                err.flush();
            }
        }

        @Override
        public synchronized void close() {
            accept("");
            closed = true;
        }
    }
}
