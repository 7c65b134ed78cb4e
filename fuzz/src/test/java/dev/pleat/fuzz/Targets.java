package dev.pleat.fuzz;

import dev.pleat.GzipIndex;
import dev.pleat.dictionaries.BuiltIn;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Every {@link Target}, by name. */
final class Targets {
    static final Map<String, Supplier<Target>> ALL = new TreeMap<>(Map.ofEntries(
            Map.entry("inflate", InflateTarget::new),
            Map.entry("parallel", ParallelTarget::new),
            Map.entry("deflate", DeflateTarget::new),
            Map.entry("bgzf", BgzfTarget::new),
            Map.entry("gzi", () -> new IndexTarget(GzipIndex.BLOCKS)),
            Map.entry("pgi", () -> new IndexTarget(GzipIndex.CHECKPOINTS)),
            Map.entry("codebook", () -> new CodeTarget(BuiltIn.englishCodebook())),
            Map.entry("successor", () -> new CodeTarget(BuiltIn.englishSuccessor())),
            Map.entry("context", () -> new CodeTarget(BuiltIn.general())),
            Map.entry("worldwide", () -> new CodeTarget(BuiltIn.worldwide())),
            Map.entry("model", ModelTarget::new),
            Map.entry("column", ColumnTarget::new),
            Map.entry("classifier", ClassifierTarget::new),
            Map.entry("trie", TrieTarget::new),
            Map.entry("values", ValuesTarget::new),
            Map.entry("zip", ZipTarget::new)));

    private Targets() {}
}
