package dev.pleat.bench.figures;

import dev.pleat.bench.run.Commands;
import dev.pleat.bench.suites.ParallelReading;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import org.jspecify.annotations.Nullable;

/** Reading one gzip stream on several threads. Both tables come from one run of {@link ParallelReading}. */
final class ParallelFigures {
    private final Lab lab;
    private @Nullable String output;

    ParallelFigures(Lab lab) {
        this.lab = lab;
    }

    List<Block> blocks() {
        return List.of(new Block("parallel-reading", this::speeds), new Block("parallel-projection", this::projection));
    }

    private Table speeds() throws IOException, InterruptedException {
        var table = new Table("The gzip file", "One thread, MB/s", "Two threads, MB/s", "Gain");
        for (MatchResult race :
                Programs.matches("^(\\w)(.*?) +1 thread (\\S+) MB/s, 2 threads (\\S+) MB/s, 2 / 1 (\\S+)$", output())) {
            table.add(
                    race.group(1).toUpperCase(Locale.ROOT) + race.group(2),
                    race.group(3),
                    race.group(4),
                    race.group(5));
        }
        return table;
    }

    private Table projection() throws IOException, InterruptedException {
        var table = new Table("An ordinary gzip file", "Figure");
        MatchResult shares =
                Programs.matches("serial (\\S+), workers (\\S+)$", output()).get(0);
        table.add("The reading thread's work, as a share of one thread's time", shares.group(1));
        table.add("The workers' work, as a share of one thread's time", shares.group(2));
        for (MatchResult line : Programs.matches("^Projected for (\\d+) cores.*: (\\S+)$", output())) {
            table.add("Projected gain on " + line.group(1) + " cores", line.group(2));
        }
        return table;
    }

    private String output() throws IOException, InterruptedException {
        if (output == null) {
            output = lab.programs.output(Commands.java(
                    List.of("-Drounds=" + lab.amount(15, 1)),
                    ParallelReading.class,
                    lab.data.silesia().toString()));
        }
        return output;
    }
}
