package dev.pleat.bench.figures;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A column's lines as the other codecs' sizes were measured on them: the odd ones to train, and the even ones to compress. */
record PeerColumn(List<byte[]> training, List<byte[]> values, Map<String, String> sizes) {
    static List<PeerColumn> readAll(DataFolder data) throws IOException {
        List<PeerColumn> columns = new ArrayList<>();
        for (Map<String, String> row : data.table("strings/peers.tsv")) {
            Path file = data.whole("strings/" + row.get("column") + ".txt");
            var column = new PeerColumn(everyOtherLine(file, 0), everyOtherLine(file, 1), row);
            if (length(column.values()) != column.size("raw")) {
                throw new IOException(file + " is not the file that peers.tsv was made from: its even lines have "
                        + length(column.values()) + " bytes, and not " + column.size("raw"));
            }
            columns.add(column);
        }
        return columns;
    }

    static List<byte[]> everyOtherLine(Path file, int first) throws IOException {
        String[] lines = Files.readString(file, ISO_8859_1).split("\n", -1);
        int count = lines[lines.length - 1].isEmpty() ? lines.length - 1 : lines.length;
        return IntStream.iterate(first, i -> i < count, i -> i + 2)
                .mapToObj(i -> lines[i].getBytes(ISO_8859_1))
                .toList();
    }

    static long length(List<byte[]> values) {
        return values.stream().mapToLong(value -> value.length).sum();
    }

    long size(String codec) throws IOException {
        return DataFolder.number(sizes, codec);
    }

    interface Size {
        long of(PeerColumn column) throws IOException;
    }

    /** Adds a row with the geometric mean of a codec's ratios, and the lowest. */
    static void addRatios(Table table, String codec, List<PeerColumn> columns, Size size) throws IOException {
        double logarithms = 0;
        double lowest = Double.MAX_VALUE;
        for (PeerColumn column : columns) {
            double ratio = (double) column.size("raw") / (double) size.of(column);
            logarithms += Math.log(ratio);
            lowest = Math.min(lowest, ratio);
        }
        table.add(codec, Table.decimals(2, Math.exp(logarithms / columns.size())), Table.decimals(2, lowest));
    }
}
