package dev.pleat.bench.figures;

import dev.pleat.bench.figures.Suites.Case;
import dev.pleat.bench.figures.Suites.Score;
import dev.pleat.bench.suites.Columns;
import dev.pleat.bench.suites.Inflate;
import dev.pleat.bench.suites.Levels;
import dev.pleat.bench.suites.Library;
import dev.pleat.dictionaries.ColumnPacker;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Packed columns, beside one block of DEFLATE, plain rows and FSST. */
record ColumnFigures(Lab lab) {
    /** Long values and short ones. */
    private static final List<String> TIMED = List.of("urls2", "lastname");

    private static final int FSST_TABLE_BYTES = 2048;

    List<Block> blocks() {
        return List.of(
                new Block("columns", this::speeds),
                new Block("column-queries", this::queries),
                new Block("column-sizes", this::sizes),
                new Block("column-scale", this::scale));
    }

    /** The commands, on a column whose text is far larger than their heap. */
    private Table scale() throws IOException, InterruptedException {
        List<String> names = lab.data.lines("strings/lastname.txt");
        int rows = lab.amount(100_000_000, 2000);
        Path text = lab.scratch.resolve("rows");
        try (Writer out = Files.newBufferedWriter(text)) {
            for (int row = 0; row < rows; row++) {
                out.append(names.get(row % names.size())).append('\n');
            }
        }
        var table = new Table("`pleat column`", "Time, s");
        table.add("`pack`", inSmallHeap("pack", "-o", "column", "rows"));
        table.add("`dump`", inSmallHeap("dump", "column"));
        Samples.requireSame(text, lab.scratch.resolve(Programs.OUTPUT));
        table.add("`grep -c`", inSmallHeap("grep", "-c", "column", "AN"));
        table.add("`get`", inSmallHeap("get", "column", Integer.toString(rows)));
        return table.withNote(String.format(
                Locale.ROOT,
                "The text has %,d bytes, and the column %,d.",
                Files.size(text),
                Files.size(lab.scratch.resolve("column"))));
    }

    private String inSmallHeap(String... arguments) throws IOException, InterruptedException {
        List<String> command = Programs.joined(List.of("env", "JAVA_OPTS=-Xmx256m"), lab.programs.pleat("column"));
        return Table.decimals(1, lab.programs.run(Programs.joined(command, List.of(arguments))));
    }

    private Table speeds() throws IOException {
        var table = new Table("Column", "Measure", "Pleat", "JDK");
        for (String name : TIMED) {
            Path file = lab.data.column(name);
            List<byte[]> values = PeerColumn.everyOtherLine(file, 1);
            double length = (double) PeerColumn.length(values);
            Case column = Case.of(Columns.class, file);
            Case block =
                    Case.of(Levels.class, writeAsLines(values)).with("level", 6).with("library", Library.JDK);
            Score packing = lab.suites.run(column.method("pack"));
            Score deflating = lab.suites.run(block);
            Score decoding = lab.suites.run(column.method("decode"));
            Score inflating =
                    lab.suites.run(Case.of(Inflate.class, writeAsLines(values)).with("library", Library.JDK));
            String label = "`" + name + "`";
            table.add(
                    label,
                    "Ratio",
                    length / ColumnPacker.pack(values).toBytes().length,
                    length / (double) deflating.packedBytes());
            table.add(label, "Pack, MB/s", length / packing.micros(), length / deflating.micros());
            table.add(label, "Decode all rows, MB/s", length / decoding.micros(), length / inflating.micros());
        }
        return table;
    }

    /** The line ends keep the rows apart, as a column's lengths do. Neither counts as data. */
    private Path writeAsLines(List<byte[]> values) throws IOException {
        var lines = new ByteArrayOutputStream();
        for (byte[] value : values) {
            lines.writeBytes(value);
            lines.write('\n');
        }
        return Files.write(lab.scratch.resolve("values"), lines.toByteArray());
    }

    private Table queries() throws IOException {
        var table = new Table("Column", "Operation", "Packed, µs", "Uncompressed, µs");
        for (String name : TIMED) {
            Case column = Case.of(Columns.class, lab.data.column(name));
            addQuery(table, name, "Fetch " + Table.decimals(0, Columns.PICKS) + " random rows", column.method("get"));
            addQuery(table, name, "Search with `containing`", column.method("containing"));
            addQuery(table, name, "Search with `startingWith`", column.method("startingWith"));
        }
        return table;
    }

    private void addQuery(Table table, String name, String operation, Case packed) throws IOException {
        table.add(
                "`" + name + "`",
                operation,
                lab.suites.run(packed).micros(),
                lab.suites.run(packed.method(packed.method() + "Plain")).micros());
    }

    private Table sizes() throws IOException {
        List<PeerColumn> columns = PeerColumn.readAll(lab.data);
        var table = new Table("Codec", "Mean ratio", "Lowest ratio");
        PeerColumn.addRatios(table, "Pleat", columns, column -> ColumnPacker.pack(column.values())
                .toBytes()
                .length);
        PeerColumn.addRatios(
                table,
                "FSST",
                columns,
                column ->
                        column.size("fsst") + FSST_TABLE_BYTES + column.values().size());
        return table;
    }
}
