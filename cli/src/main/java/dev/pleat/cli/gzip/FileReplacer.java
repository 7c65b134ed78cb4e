package dev.pleat.cli.gzip;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.util.Objects.requireNonNull;

import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileStatus;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.OutputFileException;
import dev.pleat.cli.io.SafeOutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Replaces a regular file with its conversion, in an order that loses nothing wherever it is cut off. */
final class FileReplacer {
    private final GzipOptions options;
    private final Environment environment;
    private final Messages messages;

    FileReplacer(GzipOptions options, Environment environment, Messages messages) {
        this.options = options;
        this.environment = environment;
        this.messages = messages;
    }

    /** Returns the sizes, or null if a file of the output's name stood in the way. */
    @Nullable
    Sizes replace(Input input, Conversion conversion) throws IOException {
        Path inputPath = requireNonNull(input.path());
        FileStatus inputStatus = requireNonNull(input.status());
        String name = conversion.outputName();
        Path path = environment.path(name);
        FileStatus existing;
        try {
            existing = FileStatus.find(path, NOFOLLOW_LINKS);
        } catch (IOException e) {
            throw new OutputFileException(name, e);
        }
        if (existing != null) {
            if (!options.force && !userAgreesToOverwrite(name)) {
                messages.countWarning();
                return null;
            } else if (existing.isDirectory()) {
                throw new OutputFileException(name, new IOException("Is a directory"));
            } else if (path.equals(inputPath) || isOnlyNameOf(existing, inputPath)) {
                throw new IOException("the output would replace the input itself; try without -N");
            }
        }
        Sizes sizes;
        try (SafeOutputFile output = new SafeOutputFile(name, path)) {
            sizes = conversion.writeTo(output);
            try {
                output.copyAttributes(inputStatus, requireNonNull(conversion.outputTime()));
            } catch (IOException e) {
                messages.warning(name + ": mode or time not kept", e);
            }
            output.commit(options.force || existing != null);
        }
        if (!options.keep) {
            remove(input.name(), inputPath, inputStatus);
        }
        return sizes;
    }

    /** Where letter case does not count, two different names can be one entry of a folder. */
    private static boolean isOnlyNameOf(FileStatus existing, Path input) throws IOException {
        return existing.links() == 1 && existing.isSameFile(FileStatus.of(input, NOFOLLOW_LINKS));
    }

    private boolean userAgreesToOverwrite(String name) throws IOException {
        if (!environment.inIsTerminal()) {
            messages.note(name + " already exists; not overwritten");
            return false;
        }
        messages.ask(name + " already exists; do you wish to overwrite (y or n)? ");
        int first = environment.in().read();
        int next = first;
        while (next >= 0 && next != '\n') {
            next = environment.in().read();
        }
        boolean agrees = first == 'y' || first == 'Y';
        if (!agrees) {
            messages.print("\tnot overwritten\n");
        }
        return agrees;
    }

    private void remove(String name, Path path, FileStatus whenRead) {
        try {
            if (FileStatus.of(path).isUnchangedSince(whenRead)) {
                Files.delete(path);
            } else {
                messages.warning(name + ": changed while it was read -- not removed");
            }
        } catch (IOException e) {
            messages.warning(name + ": not removed", e);
        }
    }
}
