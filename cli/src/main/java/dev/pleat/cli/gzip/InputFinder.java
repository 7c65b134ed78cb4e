package dev.pleat.cli.gzip;

import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileNames;
import dev.pleat.cli.io.FileStatus;
import dev.pleat.cli.io.Messages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns operands into inputs: it walks folders, and reports and passes over whatever gzip leaves alone. */
final class InputFinder {
    /** The work to do on each input. */
    interface Handler {
        void handle(Input input) throws IOException;
    }

    private final GzipOptions options;
    private final Suffixes suffixes;
    private final Environment environment;
    private final Messages messages;
    private final Handler handler;
    private final Deque<FileStatus> openFolders = new ArrayDeque<>();

    InputFinder(GzipOptions options, Suffixes suffixes, Environment environment, Messages messages, Handler handler) {
        this.options = options;
        this.suffixes = suffixes;
        this.environment = environment;
        this.messages = messages;
        this.handler = handler;
    }

    /** Handles each input in turn. One that fails does not stop the rest. */
    void visitOperands() {
        for (String operand : options.files) {
            if (!operand.equals("-")) {
                visit(options.compresses() ? operand : completed(operand));
            } else if (!refusesTerminal()) {
                try {
                    handler.handle(new Input("stdin", null, statusOrNull(environment.inPath())));
                } catch (IOException e) {
                    messages.error("stdin", e);
                }
            }
        }
    }

    private boolean refusesTerminal() {
        if (options.force || options.action == GzipOptions.Action.LIST) {
            return false;
        } else if (options.compresses() && environment.outIsTerminal()) {
            messages.error("compressed data not written to a terminal; use -f to force it, or -h for help");
            return true;
        } else if (!options.compresses() && environment.inIsTerminal()) {
            messages.error("compressed data not read from a terminal; use -f to force it, or -h for help");
            return true;
        }
        return false;
    }

    /** Lets {@code gunzip notes} mean {@code notes.gz} when there is no {@code notes}. */
    private String completed(String name) {
        if (name.isEmpty() || !suffixes.of(name).isEmpty() || !isAbsent(name)) {
            return name;
        }
        List<String> guesses = suffixes.guesses(name);
        for (String guess : guesses) {
            if (!isAbsent(guess)) {
                return guess;
            }
        }
        return guesses.get(0);
    }

    private boolean isAbsent(String name) {
        try {
            return Files.notExists(environment.path(name), linkOptions());
        } catch (IOException reportedWhenVisited) {
            return false;
        }
    }

    private LinkOption[] linkOptions() {
        return options.writesFiles() && !options.force
                ? new LinkOption[] {LinkOption.NOFOLLOW_LINKS}
                : new LinkOption[0];
    }

    private void visit(String name) {
        try {
            Path path = environment.path(name);
            FileStatus status = name.endsWith("/") ? FileStatus.of(path) : FileStatus.of(path, linkOptions());
            if (status.isSymbolicLink()) {
                messages.error(name + ": is a symbolic link; use -f to follow it");
            } else if (status.isDirectory()) {
                visitFolder(name, path, status);
            } else if (acceptsKind(name, status) && acceptsSuffix(name)) {
                handler.handle(new Input(name, path, status));
            }
        } catch (IOException e) {
            messages.error(name, e);
        }
    }

    private void visitFolder(String name, Path path, FileStatus status) throws IOException {
        if (!options.recursive) {
            messages.warning(name + " is a directory -- ignored");
            return;
        }
        for (FileStatus open : openFolders) {
            if (open.isSameFile(status)) {
                messages.error(name + ": leads back to a directory that holds it");
                return;
            }
        }
        // Listed in full beforehand, so that the walk never meets its own outputs.
        List<String> entries = FileNames.list(path);
        openFolders.push(status);
        for (String entry : entries) {
            visit(name.endsWith("/") ? name + entry : name + "/" + entry);
        }
        openFolders.pop();
    }

    private boolean acceptsKind(String name, FileStatus status) {
        String objection = options.writesFiles() ? objectionToReplacing(status) : null;
        if (objection != null) {
            messages.warning(name + " " + objection);
        }
        return objection == null;
    }

    private @Nullable String objectionToReplacing(FileStatus status) {
        if (!status.isRegularFile()) {
            return "is not a directory or a regular file - ignored";
        } else if (status.isSetUserId()) {
            return "is set-user-ID on execution - ignored";
        } else if (status.isSetGroupId()) {
            return "is set-group-ID on execution - ignored";
        } else if (status.isSticky() && !options.force) {
            return "has the sticky bit set - file ignored";
        } else if (status.links() > 1 && !options.force) {
            int others = status.links() - 1;
            return "has " + others + (others == 1 ? " other link" : " other links") + " -- file ignored";
        }
        return null;
    }

    private boolean acceptsSuffix(String name) {
        boolean suffixMatters = options.inspects() ? options.recursive : options.writesFiles();
        if (!suffixMatters) {
            return true;
        }
        String suffix = suffixes.of(name);
        boolean accepted = options.compresses() ? suffix.isEmpty() || options.force : !suffix.isEmpty();
        // In a walk such files are to be expected.
        if (!accepted && (options.verbose || (!options.recursive && !options.quiet))) {
            if (options.compresses()) {
                messages.note(name + " already has " + suffix + " suffix -- unchanged");
            } else {
                messages.warning(name + ": unknown suffix -- ignored");
            }
        }
        return accepted;
    }

    private static @Nullable FileStatus statusOrNull(@Nullable Path path) {
        try {
            return path == null ? null : FileStatus.of(path);
        } catch (IOException notOnThisSystem) {
            return null;
        }
    }
}
