package dev.pleat.bench.figures;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** The pages that hold figures, below a checkout or a copy. */
record Manual(Path root) {
    static final String README = "README.md";
    static final String PERFORMANCE = "docs/performance.md";
    static final String COMPARISON = "docs/comparison.md";

    Page page(String name) {
        return new Page(root.resolve(name));
    }

    Path chart() {
        return root.resolve("docs/comparison.png");
    }

    Manual copyTo(Path folder) throws IOException {
        Files.createDirectories(folder.resolve("docs"));
        for (String name : List.of(README, PERFORMANCE, COMPARISON)) {
            Files.copy(root.resolve(name), folder.resolve(name), StandardCopyOption.REPLACE_EXISTING);
        }
        return new Manual(folder);
    }
}
