package dev.pleat.cli.gzip;

import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileStatus;
import dev.pleat.cli.io.MeteredInput;
import dev.pleat.cli.io.Progress;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/** An open input, with its progress bar. */
final class Source implements Closeable {
    private static final int COPY_BYTES = 128 * 1024;

    final Input input;
    final Lookahead stream;
    final Progress progress;
    private final InputStream raw;

    Source(Input input, GzipOptions options, Environment environment) throws IOException {
        this.input = input;
        Path path = input.path();
        if (path == null) {
            raw = environment.in();
        } else if (options.writesFiles() && !options.force) {
            raw = Files.newInputStream(path, LinkOption.NOFOLLOW_LINKS);
        } else {
            raw = Files.newInputStream(path);
        }
        FileStatus status = input.status();
        long size = status != null && status.isRegularFile() ? status.size() : Progress.UNKNOWN;
        // A bar would garble data on its way to the screen, and text being typed.
        boolean printsData = !options.inspects() && (options.toStandardOutput || path == null);
        boolean sharesScreen =
                (printsData && environment.outIsTerminal()) || (path == null && environment.inIsTerminal());
        progress = new Progress(environment, input.name(), size, !options.quiet && !sharesScreen);
        stream = new Lookahead(new MeteredInput(raw, progress), size);
    }

    /** Copies what has not been read yet, in larger pieces than {@code transferTo} takes. */
    void copyRestTo(OutputStream sink) throws IOException {
        byte[] buffer = new byte[COPY_BYTES];
        for (int read = stream.read(buffer); read >= 0; read = stream.read(buffer)) {
            sink.write(buffer, 0, read);
        }
    }

    @Override
    public void close() throws IOException {
        progress.close();
        if (!input.isStandardInput()) {
            raw.close();
        }
    }
}
