package dev.pleat.bench.figures;

import java.io.IOException;
import java.util.List;

/** Each command at a usual size, and at ten times that. */
record ScaleFigures(Lab lab) {
    List<Block> blocks() {
        return List.of(new Block("commands-at-scale", this::costs));
    }

    private Table costs() throws IOException, InterruptedException {
        Programs.find("time");
        List<ScaleRun.Step> usual = new ScaleRun(lab, 1).runAll();
        List<ScaleRun.Step> tenfold = new ScaleRun(lab, 10).runAll();
        var table = new Table(
                "`pleat`", "Usual size", "Time, s", "Time at ten times, s", "Memory, MB", "Memory at ten times, MB");
        for (int i = 0; i < usual.size(); i++) {
            ScaleRun.Step step = usual.get(i);
            Programs.Cost large = tenfold.get(i).cost();
            table.add(
                    "`" + step.command() + "`",
                    step.input(),
                    Table.decimals(1, step.cost().seconds()),
                    Table.decimals(1, large.seconds()),
                    step.cost().megabytes(),
                    large.megabytes());
        }
        return table;
    }
}
