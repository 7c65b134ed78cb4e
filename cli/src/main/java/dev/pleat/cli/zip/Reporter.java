package dev.pleat.cli.zip;

import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.Progress;
import dev.pleat.commons.zip.ZipItem;
import dev.pleat.commons.zip.ZipListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** Shows the work on one archive: a line for each entry, a progress bar, and what failed. */
final class Reporter implements ZipListener, AutoCloseable {
    private final String archive;
    private final boolean isQuiet;
    private final Environment environment;
    private final Messages messages;

    /** Lines wait for the next report of progress, since a write for each would slow a tree of small files. */
    private final StringBuilder lines = new StringBuilder();

    private @Nullable Function<ZipItem, String> describe;
    private @Nullable Overwriting overwriting;
    private @Nullable Progress progress;

    Reporter(String archive, boolean isQuiet, Environment environment, Messages messages) {
        this.archive = archive;
        this.isQuiet = isQuiet;
        this.environment = environment;
        this.messages = messages;
    }

    Reporter listing(Function<ZipItem, String> line) {
        describe = line;
        return this;
    }

    Reporter overwriting(Overwriting policy) {
        overwriting = policy;
        return this;
    }

    void print(String line) {
        if (!isQuiet) {
            lines.append(NativeText.printable(line)).append('\n');
        }
    }

    @Override
    public void advanced(long doneBytes, long totalBytes) {
        if (environment.outIsTerminal() && !lines.isEmpty()) {
            wipeBar();
        }
        printLines();
        if (progress == null) {
            progress = new Progress(environment, archive, totalBytes, !isQuiet);
        }
        progress.advanceTo(doneBytes);
    }

    @Override
    public void finished(ZipItem item) {
        if (describe != null && !isQuiet) {
            print(describe.apply(item));
        }
    }

    @Override
    public void failed(String name, IOException failure) {
        flush();
        // These name the entry themselves.
        messages.error(failure instanceof ZipException ? archive : name, failure);
    }

    @Override
    public boolean replaces(ZipItem item, Path file) throws IOException {
        flush();
        return Objects.requireNonNull(overwriting).replaces(item);
    }

    /** Leaves the terminal ready for other output. */
    void flush() {
        wipeBar();
        printLines();
    }

    @Override
    public void close() {
        flush();
    }

    private void wipeBar() {
        if (progress != null) {
            progress.close();
        }
    }

    private void printLines() {
        if (!lines.isEmpty()) {
            String text = lines.toString();
            lines.setLength(0);
            environment.out().print(text);
        }
    }
}
