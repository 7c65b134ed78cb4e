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
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces a regular file with its conversion, in an order that loses nothing wherever it is cut off. */
final class FileReplacer {
    record Replaced(Sizes sizes, boolean keptInput) {}

    private static final String CHANGED = "changed while it was read";

    private final GzipOptions options;
    private final Environment environment;
    private final Messages messages;

    /** The outputs whose inputs are gone. {@code -f} speaks for the files that were there before, not for these. */
    private final Set<Object> onlyCopies = new HashSet<>();

    FileReplacer(GzipOptions options, Environment environment, Messages messages) {
        this.options = options;
        this.environment = environment;
        this.messages = messages;
    }

    /** Returns null if a file of the output's name stood in the way. */
    @Nullable
    Replaced replace(Input input, Conversion conversion) throws IOException {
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
            }
            checkOverwriting(name, path, existing, inputPath);
        }
        Sizes sizes;
        String reasonToKeep;
        try (SafeOutputFile output = new SafeOutputFile(name, path)) {
            sizes = conversion.writeTo(output);
            try {
                output.copyAttributes(inputStatus, requireNonNull(conversion.outputTime()));
            } catch (IOException e) {
                messages.warning(name + ": mode or time not kept", e);
            }
            // Asked first, since replacing a hard link to the input touches the input.
            reasonToKeep = options.keep ? null : reasonToKeep(inputPath, inputStatus, conversion);
            output.commit(options.force || existing != null);
        }
        if (reasonToKeep != null) {
            messages.warning(input.name() + ": " + reasonToKeep + " -- not removed");
        } else if (!options.keep) {
            onlyCopies.add(FileStatus.of(path, NOFOLLOW_LINKS).identity(path));
            return new Replaced(sizes, !remove(input.name(), inputPath, inputStatus));
        }
        return new Replaced(sizes, true);
    }

    private void checkOverwriting(String name, Path path, FileStatus existing, Path input) throws IOException {
        if (existing.isDirectory()) {
            throw new OutputFileException(name, new IOException("Is a directory"));
        } else if (path.equals(input) || isOnlyNameOf(existing, input)) {
            throw new IOException("the output would replace the input itself; try without -N");
        } else if (onlyCopies.contains(existing.identity(path))) {
            throw new IOException("the output would replace " + name + ", which was just made from another file");
        } else if (isDictionary(path)) {
            throw new IOException("the output would replace the dictionary, " + name);
        }
    }

    private @Nullable String reasonToKeep(Path input, FileStatus whenRead, Conversion conversion) throws IOException {
        if (conversion.leftDataBehind()) {
            return "the ignored bytes may be data";
        } else if (isDictionary(input)) {
            return "is the dictionary, without which nothing can be read back";
        }
        FileStatus now = FileStatus.find(input);
        return now == null || now.isUntouchedSince(whenRead) ? null : CHANGED;
    }

    private boolean isDictionary(Path path) throws IOException {
        if (options.dictionaryFile == null) {
            return false;
        }
        Path dictionary = environment.path(options.dictionaryFile);
        return Files.exists(path) && Files.exists(dictionary) && Files.isSameFile(path, dictionary);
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
        int first = environment.readAnswer();
        boolean agrees = first == 'y' || first == 'Y';
        if (!agrees) {
            messages.print("\tnot overwritten\n");
        }
        return agrees;
    }

    private boolean remove(String name, Path path, FileStatus whenRead) {
        try {
            // Asked again, since syncing the output can take long.
            if (FileStatus.of(path).isUnchangedSince(whenRead)) {
                Files.delete(path);
                return true;
            }
            messages.warning(name + ": " + CHANGED + " -- not removed");
        } catch (IOException e) {
            messages.warning(name + ": not removed", e);
        }
        return false;
    }
}
