package dev.pleat.bench.command;

import dev.pleat.bench.codecs.Catalog;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The jars of {@code --plugin}, and the catalog that includes their codecs. */
record Plugins(List<Path> jars, Catalog catalog) {
    static Plugins load(@Nullable String classPath, Environment environment) {
        List<Path> jars = new ArrayList<>();
        for (String name : classPath == null ? new String[0] : classPath.split(File.pathSeparator, -1)) {
            try {
                jars.add(environment.path(name).toRealPath());
            } catch (IOException e) {
                throw new FileFailure(name, e);
            }
        }
        try {
            return new Plugins(jars, new Catalog(jars));
        } catch (IOException e) {
            throw new FileFailure(classPath == null ? "the class path" : classPath, e);
        }
    }
}
