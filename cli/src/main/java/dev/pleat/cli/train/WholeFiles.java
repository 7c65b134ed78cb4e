package dev.pleat.cli.train;

import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;

/** The samples of {@code train --files}: each file's bytes as they are, read when their turn comes. */
final class WholeFiles {
    /** The trainers keep no more of one sample. */
    private static final int MAX_LENGTH = 256 << 10;

    private WholeFiles() {}

    static Iterable<byte[]> of(List<String> names, Environment environment, Progress progress) {
        return () -> IntStream.range(0, names.size())
                .mapToObj(index -> {
                    progress.advanceTo(index);
                    return read(names.get(index), environment);
                })
                .iterator();
    }

    private static byte[] read(String name, Environment environment) {
        try {
            if (name.equals("-")) {
                return environment.in().readNBytes(MAX_LENGTH);
            }
            try (InputStream file = Files.newInputStream(environment.path(name))) {
                return file.readNBytes(MAX_LENGTH);
            }
        } catch (IOException e) {
            throw new FileFailure(name.equals("-") ? "stdin" : name, e);
        }
    }
}
