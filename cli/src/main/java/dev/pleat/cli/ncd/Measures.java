package dev.pleat.cli.ncd;

import dev.pleat.Deflate;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import dev.pleat.ncd.Ncd;
import java.util.List;

/** The distance that the flags ask for, or that suits the data. */
final class Measures {
    private static final int MAX_CONTEXT_ITEM = 1 << 20;

    /** In bytes coded, over all pairs: some minutes of one core's work. */
    private static final long MAX_CONTEXT_WORK = 2_000_000_000L;

    private static final long MAX_CONTEXT_TOTAL = 8 << 20;

    private Measures() {}

    static FlagParser addFlags(FlagParser parser) {
        return parser.option("context, lz or gzip; by default context, or lz for much data", "NAME", "--measure")
                .option("take this file as known before every item", "FILE", "--prime");
    }

    /** Each item is in about {@code pairsEach} pairs. */
    static Ncd choose(
            Parsed flags,
            List<byte[]> items,
            long pairsEach,
            FlagParser parser,
            Environment environment,
            Messages messages)
            throws UsageException {
        String name = flags.value("--measure");
        if (name == null) {
            long total = items.stream().mapToLong(item -> item.length).sum();
            boolean isMuch = total > MAX_CONTEXT_TOTAL
                    || total * pairsEach > MAX_CONTEXT_WORK
                    || items.stream().anyMatch(item -> item.length > MAX_CONTEXT_ITEM);
            name = isMuch ? "lz" : "context";
            if (isMuch) {
                messages.note("using --measure lz, which is faster for this much data");
            }
        }
        Ncd ncd =
                switch (name) {
                    case "context" -> Ncd.context();
                    case "lz" -> Ncd.lz();
                    case "gzip" -> Ncd.of(Deflate.gzip().level(9));
                    default -> throw parser.refusal("--measure is context, lz or gzip, not '" + name + "'");
                };
        String priming = flags.value("--prime");
        if (priming != null && name.equals("gzip")) {
            throw parser.refusal("gzip cannot be primed");
        }
        return priming == null ? ncd : ncd.primed(List.of(Items.readFile(priming, environment)));
    }

    static int k(Parsed flags, int usual, FlagParser parser) throws UsageException {
        String k = flags.value("-k");
        if (k != null && !k.matches("[1-9][0-9]{0,8}")) {
            throw parser.refusal("-k is a positive number, not '" + k + "'");
        }
        return k == null ? usual : Integer.parseInt(k);
    }
}
