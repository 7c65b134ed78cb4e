package dev.pleat.bench.figures;

import dev.pleat.bench.figures.Suites.Case;
import dev.pleat.bench.suites.NcdMatch;
import dev.pleat.bench.suites.NcdMatrix;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;

/** The speed of compression distances, and how often they classify and match rightly. */
record SimilarityFigures(Lab lab) {
    List<Block> blocks() {
        return List.of(
                new Block("ncd-matrix", this::matrix),
                new Block("ncd-classify", this::classify),
                new Block("ncd-match", this::match),
                new Block("ncd-index", this::index));
    }

    private Table matrix() throws IOException {
        List<String> texts = lab.data.lines("ncd/agnews-train.tsv").stream()
                .limit(lab.amount(2000, 20))
                .map(line -> line.substring(line.indexOf('\t') + 1))
                .toList();
        Case matrix = Case.of(NcdMatrix.class, Files.write(lab.scratch.resolve("texts"), texts));
        var table = new Table("Measure", "Time, ms");
        for (NcdMatrix.Measure measure : NcdMatrix.Measure.values()) {
            String label = measure == NcdMatrix.Measure.JDK
                    ? "The JDK's `Deflater`"
                    : "`Ncd." + measure.name().toLowerCase(Locale.ROOT) + "()`";
            table.add(label, lab.suites.run(matrix.with("measure", measure)).millis());
        }
        return table;
    }

    private Table classify() throws IOException, InterruptedException {
        var table = new Table("Data", "Accuracy");
        table.add("Reuters R8", accuracy("ncd/r8"));
        table.add("AG News", accuracy("ncd/agnews"));
        return table;
    }

    private String accuracy(String set) throws IOException, InterruptedException {
        String training = lab.data.fileOfLines(set + "-train.tsv").toString();
        String test = lab.data.fileOfLines(set + "-test.tsv").toString();
        return Table.decimals(
                3,
                lab.programs
                        .json(lab.programs.pleat("ncd", "classify", "--json", "--train", training, test))
                        .required("accuracy")
                        .asDouble());
    }

    private Table match() throws IOException {
        var table = new Table("Data", "Queries", "Candidates", "Pleat", "Trigrams", "Edit distance");
        addMatching(table, "Restaurants' names in two guides", "matching/restaurants");
        addMatching(table, "Febrl's synthetic names with errors", "matching/febrl");
        addMatching(table, "Misspelt words of TOEFL-Spell", "matching/toefl");
        return table;
    }

    private void addMatching(Table table, String label, String set) throws IOException {
        List<String> candidates = lab.data.lines(set + ".candidates");
        List<String> queries = lab.data.lines(set + ".queries");
        table.add(
                label,
                queries.size(),
                candidates.size(),
                shareRight(queries, Matchers.pleat(candidates)),
                shareRight(queries, Matchers.trigrams(candidates)),
                shareRight(queries, Matchers.edits(candidates)));
    }

    /** A line is a query and then its right answers, with tabs between. */
    private static String shareRight(List<String> lines, UnaryOperator<String> matcher) {
        long right = lines.stream()
                .map(line -> List.of(line.split("\t", -1)))
                .filter(cells -> cells.subList(1, cells.size()).contains(matcher.apply(cells.get(0))))
                .count();
        return Table.decimals(3, (double) right / lines.size());
    }

    private Table index() throws IOException {
        Case titles = Case.of(NcdMatch.class, lab.data.column("movies"));
        var table = new Table("Titles", "Build the index, ms", "One query, ms");
        table.add(
                lab.data.lines("strings/movies.txt").size(),
                lab.suites.run(titles.method("build")).millis(),
                lab.suites.run(titles.method("query")).millis());
        return table;
    }
}
