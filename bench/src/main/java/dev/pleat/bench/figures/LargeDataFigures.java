package dev.pleat.bench.figures;

import dev.pleat.bench.figures.Suites.Case;
import dev.pleat.bench.figures.Suites.Score;
import dev.pleat.bench.suites.BusyJvm;
import dev.pleat.bench.suites.ColdJvm;
import dev.pleat.bench.suites.GzipStreams;
import dev.pleat.bench.suites.Inflate;
import dev.pleat.bench.suites.Levels;
import dev.pleat.bench.suites.Library;
import dev.pleat.bench.suites.Streams;
import dev.pleat.bench.suites.Suite.Direction;
import dev.pleat.corpus.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/** Large arrays and streams, beside the JDK and libdeflate. */
record LargeDataFigures(Lab lab) {
    /** The comparison measures the same arrays, so that the two pages check each other. */
    static final int FILE_LENGTH = 1_000_000;

    private static final int STREAM_LENGTH = 4_000_000;
    private static final int DEFAULT_LEVEL = 6;
    private static final int[] LEVELS = {1, DEFAULT_LEVEL, 9};

    List<Block> blocks() {
        return List.of(
                new Block("large-speeds", this::speeds),
                new Block("large-sizes", this::sizes),
                new Block("warm-up", this::warmUp));
    }

    /** The figures that are quoted most get two turns. */
    private Table speeds() throws IOException {
        Path files = lab.data.silesia(FILE_LENGTH);
        var table = new Table("Task", "Pleat, MB/s", "JDK, MB/s", "libdeflate, MB/s", "Speed-up over the JDK");
        Object[] libraries = {Library.PLEAT, Library.JDK, Library.LIBDEFLATE};
        for (int level : LEVELS) {
            Case compressing = Case.of(Levels.class, files).with("level", level);
            add(
                    table,
                    "Compress an array, level " + level,
                    lab.suites.race(compressing, level == DEFAULT_LEVEL ? 2 : 1, "library", libraries));
        }
        add(table, "Decompress an array", lab.suites.race(Case.of(Inflate.class, files), 1, "library", libraries));
        for (Direction direction : Direction.values()) {
            Case streams =
                    Case.of(Streams.class, lab.data.silesia(STREAM_LENGTH)).with("direction", direction);
            add(
                    table,
                    direction == Direction.COMPRESS ? "Write a gzip stream" : "Read a gzip stream",
                    lab.suites.race(streams, 2, "library", GzipStreams.PLEAT, GzipStreams.JDK));
        }
        return table;
    }

    private static void add(Table table, String task, List<Score> scores) {
        Score pleat = scores.get(0);
        Score jdk = scores.get(1);
        table.add(
                task,
                pleat.megabytesPerSecond(),
                jdk.megabytesPerSecond(),
                scores.size() > 2 ? scores.get(2).megabytesPerSecond() : "",
                Table.decimals(1, pleat.speedUpOver(jdk)));
    }

    private Table sizes() throws IOException {
        Collection<byte[]> files = Corpus.read(lab.data.silesia(FILE_LENGTH)).values();
        var table = new Table("Level", "Original, bytes", "Pleat, bytes", "JDK, bytes", "libdeflate, bytes");
        long original = files.stream().mapToLong(file -> file.length).sum();
        for (int level : LEVELS) {
            table.add(
                    level,
                    original,
                    size(Library.PLEAT, level, files),
                    size(Library.JDK, level, files),
                    size(Library.LIBDEFLATE, level, files));
        }
        return table;
    }

    private static long size(Library library, int level, Collection<byte[]> files) throws IOException {
        return Direction.COMPRESS.rawJob(List.copyOf(files), level, library).packedBytes();
    }

    private Table warmUp() throws IOException {
        Path files = lab.data.silesia(FILE_LENGTH);
        var table = new Table("When", "Library", "Compress, MB/s", "Decompress, MB/s");
        for (Library library : List.of(Library.PLEAT, Library.JDK)) {
            Case cold = Case.of(ColdJvm.class, files).with("library", library);
            table.add(
                    "In the first second",
                    library == Library.PLEAT ? "Pleat" : "JDK",
                    lab.suites
                            .runCold(cold.with("direction", Direction.COMPRESS))
                            .perSecond(),
                    lab.suites
                            .runCold(cold.with("direction", Direction.DECOMPRESS))
                            .perSecond());
        }
        Case busy = Case.of(BusyJvm.class, files).with("roundsOfOtherWork", lab.amount(5, 0));
        List<Score> scores = lab.suites.race(busy, 1, "direction", Direction.COMPRESS, Direction.DECOMPRESS);
        table.add(
                "After other work",
                "Pleat",
                scores.get(0).megabytesPerSecond(),
                scores.get(1).megabytesPerSecond());
        return table;
    }
}
