package dev.pleat.bench.figures;

import dev.pleat.bench.run.Commands;
import dev.pleat.bench.suites.OpenConnections;
import java.io.IOException;
import java.util.List;

/** The memory of connections that stay open. */
record ConnectionFigures(Lab lab) {
    List<Block> blocks() {
        return List.of(
                new Block("open-connections", this::resident),
                new Block("held-memory", () -> new HeldMemory(lab.amount(200, 2)).measure()));
    }

    private Table resident() throws IOException, InterruptedException {
        int count = lab.amount(10_000, 20);
        String output = lab.programs.output(Commands.java(List.of(), OpenConnections.class, "--connections=" + count));
        var table = new Table("Connection", "Pleat, KiB", "JDK, KiB");
        table.add("Busy", lastFigure("PLEAT_BUSY", output), lastFigure("JDK", output));
        table.add("Idle", lastFigure("PLEAT_TRIMMED", output), lastFigure("JDK", output));
        return table;
    }

    private static String lastFigure(String contender, String output) throws IOException {
        return Programs.matches("^" + contender + " .* (\\S+)$", output).get(0).group(1);
    }
}
