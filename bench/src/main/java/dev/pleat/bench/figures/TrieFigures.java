package dev.pleat.bench.figures;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.bench.figures.Suites.Case;
import dev.pleat.bench.figures.Suites.Score;
import dev.pleat.bench.suites.NearKeys;
import dev.pleat.bench.suites.Tries;
import dev.pleat.bench.suites.WordSearch;
import dev.pleat.trie.CompactTrie;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The tries' sizes beside marisa-trie's, and their speeds beside the JDK's classes. */
record TrieFigures(Lab lab) {
    List<Block> blocks() {
        return List.of(
                new Block("trie-sizes", this::sizes),
                new Block("trie-speeds", this::speeds),
                new Block("trie-near", this::near),
                new Block("trie-search", this::search));
    }

    private Table sizes() throws IOException {
        var table = new Table("File", "Keys", "As lines, bytes", "`CompactTrie`, bytes", "marisa-trie, bytes");
        for (Map<String, String> row : lab.data.table("strings/marisa.tsv")) {
            String name = row.get("column");
            Set<String> keys = new HashSet<>(lab.data.lines("strings/" + name + ".txt"));
            long length = keys.stream()
                    .mapToLong(key -> key.getBytes(UTF_8).length + 1L)
                    .sum();
            table.add(
                    "`" + name + "`",
                    keys.size(),
                    length,
                    CompactTrie.of(keys).toBytes().length,
                    DataFolder.number(row, "marisa"));
        }
        return table;
    }

    private Table speeds() throws IOException {
        Case titles = Case.of(Tries.class, lab.data.column("wiki"));
        var table = new Table("Task", "`CompactTrie`, ms", "`TrieSet`, ms", "`TreeSet`, ms");
        Object[] stores = {Tries.Store.COMPACT_TRIE, Tries.Store.TRIE_SET, Tries.Store.TREE_SET};
        addMillis(table, "Build", titles.method("build"), "store", stores);
        addMillis(table, "Look up every key", titles.method("lookUp"), "store", stores);
        addMillis(table, "List ten completions for each of 1,000 prefixes", titles.method("complete"), "store", stores);
        return table;
    }

    private Table near() throws IOException {
        Case names = Case.of(NearKeys.class, lab.data.column("lastname")).method("near");
        var table = new Table("Distance", "`CompactTrie`, ms", "`TrieSet`, ms");
        addMillis(table, "One edit", names.with("edits", 1), "compact", true, false);
        addMillis(table, "Two edits", names.with("edits", 2), "compact", true, false);
        return table;
    }

    private Table search() throws IOException {
        Case hamlet = Case.of(WordSearch.class, lab.data.column("hamlet"));
        var table = new Table("Method", "Time, ms");
        addMillis(table, "`TextSearch`", hamlet, "method", WordSearch.Method.TEXT_SEARCH);
        addMillis(table, "The regular expression from `toPattern()`", hamlet, "method", WordSearch.Method.TRIE_PATTERN);
        addMillis(
                table, "A regular expression that lists the words", hamlet, "method", WordSearch.Method.PLAIN_PATTERN);
        return table;
    }

    private void addMillis(Table table, String label, Case timed, String parameter, Object... contenders)
            throws IOException {
        List<Score> scores = lab.suites.race(timed, 1, parameter, contenders);
        table.add(Stream.concat(Stream.of(label), scores.stream().map(Score::millis))
                .toArray());
    }
}
