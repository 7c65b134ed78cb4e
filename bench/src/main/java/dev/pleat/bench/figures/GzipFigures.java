package dev.pleat.bench.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.bench.suites.CommandRace;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;

/** {@code pleat gzip} and {@code gunzip} beside the native programs. */
record GzipFigures(Lab lab) {
    List<Block> blocks() {
        return List.of(new Block("gzip-command", this::races), new Block("rsyncable", this::rsyncable));
    }

    private Table races() throws IOException, InterruptedException {
        for (String peer : List.of("gzip", "pigz", "bgzip")) {
            Programs.find(peer);
        }
        byte[] data = lab.data.silesiaJoined();
        var race =
                new CommandRace(lab.programs.pleat(), new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));
        var table = new Table("Command", "Compress, s", "Decompress, s", "Compressed, bytes");
        for (CommandRace.Entry entry : race.timeFiles(data, lab.amount(3, 1))) {
            table.add(
                    "`" + entry.command() + "`",
                    Table.decimals(2, entry.compressSeconds()),
                    Table.decimals(2, entry.decompressSeconds()),
                    entry.packedBytes());
        }
        return table.withNote(String.format(Locale.ROOT, "The original has %,d bytes.", data.length));
    }

    private Table rsyncable() throws IOException, InterruptedException {
        Files.write(lab.scratch.resolve("joined"), lab.data.silesiaJoined());
        double growth = (double) size("-c", "--rsyncable", "joined") / (double) size("-c", "joined") - 1;
        var table = new Table("Flag", "Added size, %");
        table.add("`--rsyncable`", Table.decimals(1, 100 * growth));
        return table;
    }

    private long size(String... arguments) throws IOException, InterruptedException {
        lab.programs.run(Programs.joined(lab.programs.pleat("gzip"), List.of(arguments)));
        return Files.size(lab.scratch.resolve(Programs.OUTPUT));
    }
}
