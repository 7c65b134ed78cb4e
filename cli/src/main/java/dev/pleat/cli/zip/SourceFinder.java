package dev.pleat.cli.zip;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.FileNames;
import dev.pleat.cli.io.FileStatus;
import dev.pleat.cli.io.Messages;
import dev.pleat.commons.zip.ZipSource;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns the operands of {@code pleat zip} into entries, and reports what cannot be added. */
final class SourceFinder {
    private final boolean recurses;
    private final boolean dropsPaths;
    private final boolean addsFolders;
    private final LinkOption[] linkOptions;
    private final Patterns excluded;
    private final Environment environment;
    private final Messages messages;
    private final List<ZipSource> sources = new ArrayList<>();
    private final Map<String, Path> pathsByName = new HashMap<>();
    private final Set<Object> openFolders = new HashSet<>();

    SourceFinder(Parsed flags, Patterns excluded, Environment environment, Messages messages) {
        this.excluded = excluded;
        this.environment = environment;
        this.messages = messages;
        recurses = flags.has("-r");
        dropsPaths = flags.has("-j");
        addsFolders = !dropsPaths && !flags.has("-D");
        linkOptions = flags.has("-y") ? new LinkOption[] {NOFOLLOW_LINKS} : new LinkOption[0];
    }

    List<ZipSource> find(List<String> operands) {
        for (String operand : operands) {
            try {
                visit(operand, nameInArchive(operand), environment.path(operand));
            } catch (IOException e) {
                messages.error(operand, e);
            }
        }
        return sources;
    }

    /** Drops what would lead out of the folder on extraction: a leading slash, and everything up to the last "..". */
    static String nameInArchive(String operand) {
        List<String> parts = new ArrayList<>();
        for (String part : operand.replace(File.separatorChar, '/').split("/", -1)) {
            if (part.equals("..")) {
                parts.clear();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }

    /** The name is empty for a folder such as ".", which has no entry. */
    private void visit(String shown, String name, Path path) {
        try {
            if (name.isEmpty() || add(name, path)) {
                descend(shown, name.isEmpty() ? "" : name + "/", path);
            }
        } catch (NoSuchFileException e) {
            messages.warning(shown, e);
        } catch (IOException e) {
            messages.error(shown, e);
        } catch (IllegalArgumentException e) {
            messages.error(shown + ": " + e.getMessage());
        }
    }

    /** Returns whether it is a folder. */
    private boolean add(String name, Path path) throws IOException {
        if (excluded.matches(name) && !Files.isDirectory(path, linkOptions)) {
            return false;
        }
        ZipSource source = ZipSource.of(dropsPaths ? FileNames.baseName(name) : name, path, linkOptions);
        boolean isFolder = source.name().endsWith("/");
        if (!isFolder || (addsFolders && !excluded.matches(source.name()))) {
            Path other = pathsByName.putIfAbsent(source.name(), path);
            if (other == null) {
                sources.add(source);
            } else if (!isFolder && !Files.isSameFile(other, path)) {
                throw new FileFailure(source.name(), "two files would have this name in the archive");
            }
        }
        return isFolder;
    }

    private void descend(String shown, String prefix, Path folder) throws IOException {
        if (!recurses || excluded.matchesAllBelow(prefix)) {
            return;
        }
        Object identity = FileStatus.of(folder).identity(folder);
        if (!openFolders.add(identity)) {
            messages.warning(shown + ": the link leads back to a folder above it; not followed");
            return;
        }
        try {
            for (String child : FileNames.list(folder)) {
                visit(
                        shown.endsWith("/") ? shown + child : shown + "/" + child,
                        prefix + child,
                        FileNames.resolve(folder, child));
            }
        } finally {
            openFolders.remove(identity);
        }
    }
}
