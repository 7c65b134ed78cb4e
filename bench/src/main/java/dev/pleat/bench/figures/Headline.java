package dev.pleat.bench.figures;

import java.io.IOException;
import java.io.PrintStream;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The README's table. It is copied from the tables of the performance page, so the two cannot disagree. */
final class Headline {
    static final String BLOCK = "headline";

    private final Page performance;
    private final Table table = new Table("Task", "Pleat", "The JDK");
    private final Set<String> machines = new LinkedHashSet<>();

    private Headline(Page performance) {
        this.performance = performance;
    }

    /** A section that has never been measured is no fault of the one that just was. */
    static void update(Manual manual, PrintStream log) {
        try {
            String markdown =
                    new Headline(manual.page(Manual.PERFORMANCE)).gather().toMarkdown();
            manual.page(Manual.README).replace(BLOCK, markdown);
            log.printf("%s:%n%n%s%n", BLOCK, markdown);
        } catch (IOException e) {
            log.println("the README is left as it was: " + e.getMessage());
        }
    }

    private Table gather() throws IOException {
        Table bodies = read("small-bodies");
        addRow("Gzip a 4 KiB body with a new stream, µs", bodies, List.of("Write", "4 KiB"), "µs");
        addRow("Read that body with a new stream, µs", bodies, List.of("Read", "4 KiB"), "µs");
        Table large = read("large-speeds");
        addRow("Gzip a large file, MB/s", large, List.of("Write a gzip stream"), "MB/s");
        addRow("Read a large gzip file, MB/s", large, List.of("Read a gzip stream"), "MB/s");
        Table connections = read("open-connections");
        addRow("Memory for a busy connection, KiB", connections, List.of("Busy"), "KiB");
        addRow("Memory for an idle connection, KiB", connections, List.of("Idle"), "KiB");
        Table columns = read("columns");
        addRow("Pack a column of URLs, compression ratio", columns, List.of("`urls2`", "Ratio"), "");
        addRow("Decode that column, MB/s", columns, List.of("`urls2`", "Decode all rows, MB/s"), "");
        machines.forEach(table::withNote);
        return table;
    }

    private Table read(String block) throws IOException {
        String markdown = performance.block(block);
        if (markdown.isEmpty()) {
            throw new IOException("it repeats figures of '" + block + "', which has not been measured");
        }
        Table source = Table.parse(markdown);
        machines.addAll(source.notes());
        return source;
    }

    private void addRow(String task, Table source, List<String> labels, String unit) throws IOException {
        String suffix = unit.isEmpty() ? "" : ", " + unit;
        table.add(task, source.cell(labels, "Pleat" + suffix), source.cell(labels, "JDK" + suffix));
    }
}
