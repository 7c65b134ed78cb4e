package dev.pleat.bench.figures;

import dev.pleat.bench.figures.Suites.Case;
import dev.pleat.bench.figures.Suites.Score;
import dev.pleat.bench.suites.Suite.Direction;
import dev.pleat.bench.suites.ZipStreams;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;

/** The ZIP commands beside Info-ZIP's, and the ZIP streams beside the JDK's. */
record ZipFigures(Lab lab) {
    List<Block> blocks() {
        return List.of(
                new Block("zip-commands", this::commands),
                new Block("zip-recompress", this::recompress),
                new Block("zip-streams", this::streams));
    }

    private Table commands() throws IOException, InterruptedException {
        var table = new Table("Files", "Program", "`zip -qr`, s", "`unzip -q`, s", "Archive, bytes");
        race(table, "Large", lab.data.silesia());
        race(table, Table.decimals(0, smallFileCount()) + " small", smallFiles());
        return table;
    }

    /** The two take turns, and each extracts the other's archive, which checks both. */
    private void race(Table table, String label, Path files) throws IOException, InterruptedException {
        List<String> names = List.of("Pleat", "Info-ZIP");
        List<List<String>> zips = List.of(lab.programs.pleat("zip"), List.of(Programs.find("zip")));
        List<List<String>> unzips = List.of(lab.programs.pleat("unzip"), List.of(Programs.find("unzip")));
        String folder = lab.scratch.relativize(files).toString();
        double[] zipping = {Double.MAX_VALUE, Double.MAX_VALUE};
        double[] unzipping = zipping.clone();
        for (int round = 0; round < lab.amount(3, 1); round++) {
            for (int side = 0; side < 2; side++) {
                Files.deleteIfExists(lab.scratch.resolve(side + ".zip"));
                zipping[side] = Math.min(
                        zipping[side],
                        lab.programs.run(Programs.joined(zips.get(side), List.of("-qr", side + ".zip", folder))));
            }
            for (int side = 0; side < 2; side++) {
                // A new folder each time, since a file system is slow to reuse what it has just freed.
                Path copy = Files.createTempDirectory(lab.scratch, "copy");
                List<String> arguments = List.of("-q", (1 - side) + ".zip", "-d", copy.toString());
                unzipping[side] =
                        Math.min(unzipping[side], lab.programs.run(Programs.joined(unzips.get(side), arguments)));
                Samples.requireSame(files, copy.resolve(folder));
            }
        }
        for (int side = 0; side < 2; side++) {
            table.add(
                    label,
                    names.get(side),
                    Table.decimals(2, zipping[side]),
                    Table.decimals(2, unzipping[side]),
                    Files.size(lab.scratch.resolve(side + ".zip")));
        }
    }

    private Table recompress() throws IOException, InterruptedException {
        Path small = lab.scratch.resolve("small.zip");
        lab.programs.run(List.of(
                Programs.find("zip"),
                "-qr",
                small.toString(),
                lab.scratch.relativize(smallFiles()).toString()));
        var table = new Table("Archive", "Before, bytes", "After, bytes", "Saved, %");
        recompress(table, "The small files", small);
        recompress(
                table,
                "Pleat's own `pleat.jar`",
                Path.of(lab.programs.script("cli/target/pleat.jar").get(0)));
        return table;
    }

    private void recompress(Table table, String label, Path archive) throws IOException, InterruptedException {
        List<String> command = lab.programs.pleat("zip", "-q", "--recompress", "copy.zip");
        Path copy = Files.copy(archive, lab.scratch.resolve("copy.zip"), StandardCopyOption.REPLACE_EXISTING);
        lab.programs.run(command);
        long before = Files.size(archive);
        long after = Files.size(copy);
        table.add(label, before, after, Table.decimals(1, 100.0 * (double) (before - after) / (double) before));
    }

    private Table streams() throws IOException {
        Case streams = Case.of(ZipStreams.class, lab.data.silesia(1 << 20));
        var table = new Table("Task", "Entries of", "Pleat, MB/s", "JDK, MB/s", "Speed-up");
        for (Direction direction : Direction.values()) {
            for (int length : new int[] {4 << 10, 1 << 20}) {
                List<Score> scores = lab.suites.race(
                        streams.with("direction", direction).with("length", length),
                        1,
                        "library",
                        ZipStreams.Contender.PLEAT,
                        ZipStreams.Contender.JDK);
                table.add(
                        direction == Direction.COMPRESS ? "Write" : "Read",
                        length == 1 << 20 ? "1 MiB" : "4 KiB",
                        scores.get(0).megabytesPerSecond(),
                        scores.get(1).megabytesPerSecond(),
                        Table.decimals(1, scores.get(0).speedUpOver(scores.get(1))));
            }
        }
        return table;
    }

    private int smallFileCount() {
        return lab.amount(5000, 20);
    }

    private Path smallFiles() throws IOException {
        Path folder = lab.scratch.resolve("small");
        if (!Files.exists(folder)) {
            Samples.writeSmallFiles(lab.data.silesiaJoined(), smallFileCount(), folder);
        }
        return folder;
    }
}
