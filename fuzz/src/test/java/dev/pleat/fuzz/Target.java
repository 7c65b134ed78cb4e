package dev.pleat.fuzz;

import dev.pleat.GzipIndex;
import dev.pleat.dictionaries.BuiltIn;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;

/** Something to fuzz. Whatever {@link #test} throws is a finding. */
interface Target {
    Map<String, Supplier<Target>> ALL = new TreeMap<>(Map.ofEntries(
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
            Map.entry("values", ValuesTarget::new)));

    /** Returns valid inputs to start from. */
    List<byte[]> seeds() throws IOException;

    /** Returns whether the input was accepted, so that a test can tell that the seeds get past the checks. */
    boolean test(byte[] input) throws Exception;
}
