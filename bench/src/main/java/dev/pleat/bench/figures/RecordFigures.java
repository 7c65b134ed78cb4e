package dev.pleat.bench.figures;

import dev.pleat.bench.figures.Suites.Case;
import dev.pleat.bench.figures.Suites.Score;
import dev.pleat.bench.suites.Records;
import dev.pleat.bench.suites.Suite.Direction;
import java.io.IOException;
import java.util.List;

/** Records, each compressed with a preset dictionary. */
record RecordFigures(Lab lab) {
    List<Block> blocks() {
        return List.of(new Block("records", this::speeds));
    }

    private Table speeds() throws IOException {
        Case records = Case.of(Records.class, lab.data.column("urls2"));
        var table = new Table("Library", "Ratio", "Compress, MB/s", "Decompress, MB/s");
        addBothDirections(table, "Pleat", records.with("library", Records.Contender.PLEAT), lab.suites);
        addBothDirections(
                table, "JDK, with `setDictionary`", records.with("library", Records.Contender.JDK), lab.suites);
        return table;
    }

    static void addBothDirections(Table table, String label, Case timed, Suites suites) throws IOException {
        List<Score> scores = suites.race(timed, 1, "direction", Direction.COMPRESS, Direction.DECOMPRESS);
        table.add(
                label,
                scores.get(0).ratio(),
                scores.get(0).megabytesPerSecond(),
                scores.get(1).megabytesPerSecond());
    }
}
