package dev.pleat.bench.data;

import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file to read.
 *
 * @param path null for standard input
 * @param size 0 where only reading tells, as with a pipe
 */
record Source(String name, @Nullable Path path, long size) {
    /** Returns the named files, and the regular files below the named folders. */
    static List<Source> find(List<String> operands, Environment environment) {
        List<Source> sources = new ArrayList<>();
        for (String name : new LinkedHashSet<>(operands)) {
            if (name.equals("-")) {
                sources.add(new Source("stdin", null, 0));
            } else {
                add(name, environment, sources);
            }
        }
        return sources;
    }

    private static void add(String name, Environment environment, List<Source> sources) {
        try {
            Path path = environment.path(name);
            BasicFileAttributes status = Files.readAttributes(path, BasicFileAttributes.class);
            if (!status.isDirectory()) {
                sources.add(new Source(name, path, status.isRegularFile() ? status.size() : 0));
                return;
            }
            for (String entry : FileNames.list(path)) {
                Path inside = FileNames.resolve(path, entry);
                // A link to a folder might lead in a circle, and a pipe might never end.
                if (Files.isRegularFile(inside) || Files.isDirectory(inside, LinkOption.NOFOLLOW_LINKS)) {
                    add(name + (name.endsWith("/") ? "" : "/") + entry, environment, sources);
                }
            }
        } catch (IOException e) {
            throw new FileFailure(name, e);
        }
    }
}
