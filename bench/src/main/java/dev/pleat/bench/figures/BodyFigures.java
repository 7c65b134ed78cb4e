package dev.pleat.bench.figures;

import dev.pleat.bench.figures.Suites.Case;
import dev.pleat.bench.figures.Suites.Score;
import dev.pleat.bench.suites.BodyApi;
import dev.pleat.bench.suites.SmallBodies;
import dev.pleat.bench.suites.Suite.Direction;
import java.io.IOException;
import java.util.List;

/** A new gzip stream for each small body. */
record BodyFigures(Lab lab) {
    private static final int[] LENGTHS = {300, 4 << 10, 64 << 10};

    List<Block> blocks() {
        return List.of(new Block("small-bodies", this::bodies));
    }

    private Table bodies() throws IOException {
        Case bodies = Case.of(SmallBodies.class, lab.data.whole("strings/json_offices.txt"));
        var table = new Table(
                "Task",
                "Body",
                "Pleat, µs",
                "Drop-in, µs",
                "JDK, µs",
                "Speed-up",
                "Pleat, KiB allocated",
                "JDK, KiB allocated");
        for (Direction direction : Direction.values()) {
            for (int length : LENGTHS) {
                List<Score> scores = lab.suites.race(
                        bodies.with("direction", direction).with("length", length),
                        1,
                        "api",
                        BodyApi.PLEAT_ZIP,
                        BodyApi.PLEAT_STREAM,
                        BodyApi.JDK);
                Score pleat = scores.get(1);
                Score jdk = scores.get(2);
                table.add(
                        direction == Direction.COMPRESS ? "Write" : "Read",
                        length < 1024 ? length + " B" : length / 1024 + " KiB",
                        pleat.micros(),
                        scores.get(0).micros(),
                        jdk.micros(),
                        Table.decimals(1, pleat.speedUpOver(jdk)),
                        Table.decimals(1, pleat.allocatedKibibytes()),
                        Table.decimals(1, jdk.allocatedKibibytes()));
            }
        }
        return table;
    }
}
