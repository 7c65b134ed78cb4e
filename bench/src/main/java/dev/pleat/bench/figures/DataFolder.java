package dev.pleat.bench.figures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.corpus.Corpus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** The public data. For a quick run, most of it is cut short. */
final class DataFolder {
    private static final int QUICK_FILES = 2;
    private static final int QUICK_FILE_LENGTH = 1 << 20;
    private static final int QUICK_LINES = 600;

    private final Path root;
    private final Path scratch;
    private final boolean isQuick;

    DataFolder(Path root, Path scratch, boolean isQuick) {
        this.root = root;
        this.scratch = scratch;
        this.isQuick = isQuick;
    }

    /** Returns a file or folder that is never cut short. */
    Path whole(String name) throws IOException {
        Path path = root.resolve(name);
        if (!Files.exists(path)) {
            throw new IOException(path + " is missing; docs/performance.md says where the data comes from");
        }
        return path;
    }

    Path fileOfLines(String name) throws IOException {
        Path file = whole(name);
        if (!isQuick) {
            return file;
        }
        try (Stream<String> lines = Files.lines(file, ISO_8859_1)) {
            return Files.write(
                    scratch.resolve(file.getFileName()),
                    lines.limit(QUICK_LINES).toList(),
                    ISO_8859_1);
        }
    }

    Path column(String name) throws IOException {
        return fileOfLines("strings/" + name + ".txt");
    }

    List<String> lines(String name) throws IOException {
        return new String(Files.readAllBytes(fileOfLines(name)), UTF_8).lines().toList();
    }

    /** Returns the rows of a table with tabs between its cells, each by the headings. */
    List<Map<String, String>> table(String name) throws IOException {
        var format =
                CSVFormat.TDF.builder().setHeader().setSkipHeaderRecord(true).get();
        try (var parser = format.parse(Files.newBufferedReader(whole(name)))) {
            return parser.stream()
                    .limit(isQuick ? 1 : Long.MAX_VALUE)
                    .map(row -> row.toMap())
                    .toList();
        }
    }

    static long number(Map<String, String> row, String heading) throws IOException {
        String cell = row.getOrDefault(heading, "");
        if (!cell.matches("[1-9]\\d{0,17}")) {
            throw new IOException("the row " + row + " has no size under '" + heading + "'");
        }
        return Long.parseLong(cell);
    }

    /** Returns a folder with the start of each Silesia file, unzipped. */
    Path silesia(int maxLength) throws IOException {
        Path folder =
                Files.createDirectories(scratch.resolve("first-" + maxLength).resolve("silesia"));
        for (var file : silesiaFiles().entrySet()) {
            byte[] bytes = file.getValue();
            Files.write(folder.resolve(file.getKey()), Arrays.copyOf(bytes, Math.min(bytes.length, maxLength)));
        }
        return folder;
    }

    Path silesia() throws IOException {
        return silesia(Integer.MAX_VALUE);
    }

    byte[] silesiaJoined() throws IOException {
        var joined = new ByteArrayOutputStream();
        silesiaFiles().values().forEach(joined::writeBytes);
        return joined.toByteArray();
    }

    private Map<String, byte[]> silesiaFiles() throws IOException {
        Path folder = whole("files/silesia");
        Map<String, byte[]> files = new LinkedHashMap<>();
        Corpus.read(folder).forEach((path, bytes) -> {
            String name = path.replace('/', '-').replaceFirst("\\.zip$", "");
            if (!isQuick) {
                files.put(name, bytes);
            } else if (files.size() < QUICK_FILES) {
                files.put(name, Arrays.copyOf(bytes, Math.min(bytes.length, QUICK_FILE_LENGTH)));
            }
        });
        if (files.isEmpty()) {
            throw new IOException(folder + " holds no file");
        }
        return files;
    }
}
