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

    /** Its commands start with these words, and the last two arguments are an archive and a folder. */
    private record Archiver(String name, List<String> pack, List<String> extract) {}

    private Table commands() throws IOException, InterruptedException {
        var table = new Table("Files", "Program", "Pack, s", "Extract, s", "Archive, bytes");
        var pleat = new Archiver(
                "Pleat",
                lab.programs.pleat("zip", "-qr"),
                shell("\"$0\" unzip -q \"$1\" -d \"$2\"", lab.programs.pleat().get(0)));
        var infoZip = new Archiver(
                "Info-ZIP",
                List.of(Programs.find("zip"), "-qr"),
                shell("\"$0\" -q \"$1\" -d \"$2\"", Programs.find("unzip")));
        String jarTool = Path.of(System.getProperty("java.home"), "bin", "jar").toString();
        var jar = new Archiver("`jar`", List.of(jarTool, "cfM"), shell("cd \"$2\" && \"$0\" xf \"../$1\"", jarTool));
        race(table, "Silesia", lab.data.silesia(), lab.amount(3, 1), List.of(pleat, infoZip));
        int count = lab.amount(50_000, 20);
        Path classes = lab.scratch.resolve("classes");
        Samples.writeClassFiles(count, classes);
        race(table, Table.decimals(0, count) + " classes", classes, 1, List.of(pleat, jar));
        return table;
    }

    private static List<String> shell(String script, String program) {
        return List.of("sh", "-c", script, program);
    }

    /** The two take turns, and each extracts the other's archive, which checks both. */
    private void race(Table table, String label, Path files, int rounds, List<Archiver> sides)
            throws IOException, InterruptedException {
        String folder = lab.scratch.relativize(files).toString();
        double[] packing = {Double.MAX_VALUE, Double.MAX_VALUE};
        double[] extracting = packing.clone();
        for (int round = 0; round < rounds; round++) {
            for (int side = 0; side < 2; side++) {
                Files.deleteIfExists(lab.scratch.resolve(side + ".zip"));
                packing[side] = Math.min(packing[side], time(sides.get(side).pack(), side + ".zip", folder));
            }
            for (int side = 0; side < 2; side++) {
                // A new folder each time, since a file system is slow to reuse what it has just freed.
                Path copy = Files.createTempDirectory(lab.scratch, "copy");
                extracting[side] = Math.min(
                        extracting[side], time(sides.get(side).extract(), (1 - side) + ".zip", copy.toString()));
                Samples.requireSame(files, copy.resolve(folder));
            }
        }
        for (int side = 0; side < 2; side++) {
            table.add(
                    label,
                    sides.get(side).name(),
                    Table.decimals(2, packing[side]),
                    Table.decimals(2, extracting[side]),
                    Files.size(lab.scratch.resolve(side + ".zip")));
        }
    }

    /** It starts with a sync, so that no command waits for what another has written. */
    private double time(List<String> command, String archive, String folder) throws IOException, InterruptedException {
        lab.programs.run(List.of(Programs.find("sync")));
        return lab.programs.run(Programs.joined(command, List.of(archive, folder)));
    }

    private Table recompress() throws IOException, InterruptedException {
        var table = new Table("Jar", "Before, bytes", "After, bytes", "Saved, %");
        recompress(table, "The JDK's `jrt-fs.jar`", Path.of(System.getProperty("java.home"), "lib", "jrt-fs.jar"));
        recompress(
                table,
                "`pleat.jar`, with the libraries that the command uses",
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
}
