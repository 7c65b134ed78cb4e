package dev.pleat.bench.figures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.io.file.PathUtils;

/** What one section measures with. Closing it deletes the section's temporary files. */
final class Lab implements AutoCloseable {
    final Path scratch = Files.createTempDirectory("pleat-figures");
    final Manual manual;
    final DataFolder data;
    final Programs programs;
    final Suites suites;
    private final boolean isQuick;

    Lab(Path checkout, Manual manual, Path dataFolder, boolean isQuick) throws IOException {
        this.manual = manual;
        this.isQuick = isQuick;
        data = new DataFolder(dataFolder, scratch, isQuick);
        programs = new Programs(checkout, scratch);
        suites = new Suites(isQuick);
    }

    /** Chooses between an amount for real figures and one for {@code --quick}. */
    <T> T amount(T real, T quick) {
        return isQuick ? quick : real;
    }

    @Override
    public void close() throws IOException {
        PathUtils.deleteDirectory(scratch);
    }
}
