package dev.pleat.bench.figures;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Runs the commands once, on inputs of one size. Data that makes a round trip is compared with the original. */
final class ScaleRun {
    record Step(String command, String input, Programs.Cost cost) {}

    private final Lab lab;
    private final int factor;
    private final byte[] silesia;
    private final People people;
    private final List<Step> steps = new ArrayList<>();

    private final Path folder;

    /** What the next steps work on, in words. */
    private String input = "";

    ScaleRun(Lab lab, int factor) throws IOException {
        this.lab = lab;
        this.factor = factor;
        silesia = lab.data.silesiaJoined();
        people = new People(lab.data);
        folder = Files.createDirectory(lab.scratch.resolve("times-" + factor));
    }

    List<Step> runAll() throws IOException, InterruptedException {
        largeFile();
        smallFiles();
        columns();
        tables();
        similarity();
        tries();
        return steps;
    }

    private void largeFile() throws IOException, InterruptedException {
        int megabytes = lab.amount(40, 1) * factor;
        input = "A file of " + megabytes + " MB";
        Samples.writeLargeFile(silesia, megabytes, folder.resolve("large"));
        run("gzip --index", "-k", file("large"));
        Files.delete(folder.resolve("large.gz.pgi"));
        run("gunzip", "-c", file("large.gz"));
        requireOutput("large");
        run("gzip --index-only", file("large.gz"));
        String withoutIndex = input;
        input += ", with an index";
        run("zcat", file("large.gz"));
        requireOutput("large");
        run("zcat --offset", Long.toString(megabytes * 900_000L), "--length=1000", file("large.gz"));
        input = withoutIndex;
        run("zip", "-q", file("large.zip"), file("large"));
        unzip("large");
    }

    private void smallFiles() throws IOException, InterruptedException {
        int count = lab.amount(2000, 5) * factor;
        input = count(count) + " files of 3 KB";
        Samples.writeSmallFiles(silesia, count, folder.resolve("small"));
        run("zip -r", "-q", file("small.zip"), file("small"));
        run("unzip -t", "-q", file("small.zip"));
        unzip("small");
        run("zip --recompress", "-q", file("small.zip"));
    }

    private void unzip(String name) throws IOException, InterruptedException {
        run("unzip", "-q", file(name + ".zip"), "-d", file("copy"));
        Samples.requireSame(folder.resolve(name), folder.resolve("copy").resolve(file(name)));
    }

    private void columns() throws IOException, InterruptedException {
        int rows = rows(500_000);
        write("rows", people.lines(rows));
        run("column pack", "-o", file("column"), file("rows"));
        run("column dump", file("column"));
        requireOutput("rows");
        run("column get", file("column"), Integer.toString(rows));
        run("column grep", file("column"), "ANN");
        run("column grep --like", file("column"), "%ANN%, %O%");
        run("column stats", file("column"));
    }

    private void tables() throws IOException, InterruptedException {
        write("table.csv", people.csv(rows(50_000)));
        run("strings compress --table", "--column=name", file("table.csv"));
        Files.move(output(), folder.resolve("coded.csv"));
        run("strings decompress --table", "--column=name", file("coded.csv"));
        requireOutput("table.csv");
        run("strings evaluate", "--column=name", file("table.csv"));
    }

    private void similarity() throws IOException, InterruptedException {
        int candidates = rows(100_000);
        input = count(candidates / 100) + " queries among " + input;
        write("candidates", people.lines(candidates));
        write("queries", people.misspelt(candidates / 100));
        run("ncd match", file("queries"), file("candidates"));

        int rows = rows(5000);
        write("duplicates", Stream.concat(people.lines(rows - rows / 10), people.misspelt(rows / 10)));
        run("ncd cluster", "--threshold=0.15", file("duplicates"));
    }

    private void tries() throws IOException, InterruptedException {
        int rows = rows(100_000);
        String name = people.draw(1).findFirst().orElseThrow().name();
        write("keys.csv", people.csv(rows));
        run("trie build -i", "--column=name", "--value-column=city", "-o", file("trie"), file("keys.csv"));
        run("trie get", file("trie"), name);
        run("trie near", file("trie"), name.substring(1));
        input += ", sought in a tenth of them";
        write("text", people.lines(rows / 10));
        run("trie search", file("trie"), file("text"));
        run("trie search --any-space --canonical", file("trie"), file("text"));
    }

    private int rows(int usual) {
        int rows = lab.amount(usual, 200) * factor;
        input = count(rows) + " rows";
        return rows;
    }

    private static String count(int number) {
        return Table.decimals(0, number);
    }

    private void run(String command, String... arguments) throws IOException, InterruptedException {
        List<String> words = Programs.joined(lab.programs.pleat(command.split(" ", -1)), List.of(arguments));
        steps.add(new Step(command, input, lab.programs.cost(words)));
    }

    private String file(String name) {
        return lab.scratch.relativize(folder.resolve(name)).toString();
    }

    private void write(String name, Stream<String> lines) throws IOException {
        try (Writer out = Files.newBufferedWriter(folder.resolve(name))) {
            for (var rest = lines.iterator(); rest.hasNext(); ) {
                out.write(rest.next() + "\n");
            }
        }
    }

    private Path output() {
        return lab.scratch.resolve(Programs.OUTPUT);
    }

    private void requireOutput(String expected) throws IOException {
        Samples.requireSame(folder.resolve(expected), output());
    }
}
