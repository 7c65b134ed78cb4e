package dev.pleat.cli.ncd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pleat.Deflate;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.ncd.Ncd;
import java.util.List;
import java.util.Objects;

/** The distance that the flags ask for, or that suits the data. */
final class Measures {
    private static final int MAX_CONTEXT_ITEM = 1 << 20;

    /** In bytes coded, over all pairs: some minutes of one core's work. */
    private static final long MAX_CONTEXT_WORK = 2_000_000_000L;

    private static final long MAX_CONTEXT_TOTAL = 8 << 20;

    /** How many of the items are looked for in the priming. Shorter ones than these turn up in any text. */
    private static final int PROBES = 50;

    private static final int MIN_PROBE_BYTES = 4;

    private Measures() {}

    static FlagParser addFlags(FlagParser parser) {
        return addFlags(parser, "by default context, or lz for much data");
    }

    static FlagParser addFlags(FlagParser parser, String usual) {
        return parser.option("context, lz, text or gzip; " + usual, "NAME", "--measure")
                .option("take this file as known before every item", "FILE", "--prime")
                .flag("take whole FASTA and FASTQ files byte for byte", "--raw");
    }

    /** Each item is in about {@code pairsEach} pairs. */
    static Ncd choose(Invocation run, List<byte[]> items, long pairsEach) throws UsageException {
        String name = run.flags().value("--measure");
        if (name == null) {
            long total = items.stream().mapToLong(item -> item.length).sum();
            boolean isMuch = total > MAX_CONTEXT_TOTAL
                    || total * pairsEach > MAX_CONTEXT_WORK
                    || items.stream().anyMatch(item -> item.length > MAX_CONTEXT_ITEM);
            name = isMuch ? "lz" : "context";
            if (isMuch) {
                run.messages().note("using --measure lz, which is faster for this much data");
            }
        }
        return named(name, run, items);
    }

    /** For an index, where values are taken for names unless the flags say otherwise. */
    static Ncd chooseForIndex(Invocation run, Items items, long pairsEach) throws UsageException {
        return items.kind() == Items.Kind.VALUES
                ? named(Objects.requireNonNullElse(run.flags().value("--measure"), "text"), run, items.contents())
                : choose(run, items.contents(), pairsEach);
    }

    private static Ncd named(String name, Invocation run, List<byte[]> items) throws UsageException {
        Ncd ncd =
                switch (name) {
                    case "context" -> Ncd.context();
                    case "lz" -> Ncd.lz();
                    case "text" -> Ncd.text();
                    case "gzip" -> Ncd.of(Deflate.gzip().level(9));
                    default ->
                        throw run.parser()
                                .refusal("--measure is context, lz or gzip, or text for names, not '" + name + "'");
                };
        String file = run.flags().value("--prime");
        if (file == null) {
            return ncd;
        } else if (name.equals("gzip")) {
            throw run.parser().refusal("gzip cannot be primed");
        }
        byte[] priming = WholeFile.read(file, run).content();
        if (!name.equals("text") && holdsItems(priming, items)) {
            run.messages()
                    .note("warning: " + file + ": the priming holds the candidates themselves, so their distances"
                            + " mean little; prime with other data of their kind, or give --measure text");
        }
        return ncd.primed(List.of(priming));
    }

    private static boolean holdsItems(byte[] priming, List<byte[]> items) {
        String known = new String(priming, ISO_8859_1);
        List<byte[]> probes =
                items.stream().filter(item -> item.length >= MIN_PROBE_BYTES).toList();
        int count = Math.min(PROBES, probes.size());
        int held = 0;
        for (long i = 0; i < count; i++) {
            held += known.contains(new String(probes.get((int) (i * probes.size() / count)), ISO_8859_1)) ? 1 : 0;
        }
        return held > count / 10;
    }

    /** Returns infinity if the flag is not given. */
    static double threshold(Parsed flags, FlagParser parser) throws UsageException {
        String threshold = flags.value("--threshold");
        if (threshold == null) {
            return Double.POSITIVE_INFINITY;
        } else if (!threshold.matches("0|0?\\.[0-9]+|1(\\.0+)?")) {
            throw parser.refusal("--threshold is a distance from 0 to 1, such as 0.2, not '" + threshold + "'");
        }
        return Double.parseDouble(threshold);
    }

    static int k(Parsed flags, int usual, FlagParser parser) throws UsageException {
        String k = flags.value("-k");
        if (k != null && !k.matches("[1-9][0-9]{0,8}")) {
            throw parser.refusal("-k is a positive number, not '" + k + "'");
        }
        return k == null ? usual : Integer.parseInt(k);
    }
}
