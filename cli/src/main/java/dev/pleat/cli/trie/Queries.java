package dev.pleat.cli.trie;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.CorruptDataException;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.SmallFiles;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.trie.CompactTrie;
import dev.pleat.trie.NearKey;
import dev.pleat.trie.Segmenter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The actions that read a trie. */
final class Queries {
    private static final int MAX_PIPED_BYTES = 1 << 30;

    private interface Query {
        void answer(CompactTrie trie, Parsed flags, Results results) throws IOException, UsageException;
    }

    private final List<String> arguments;
    private final Environment environment;
    private final Messages messages;

    Queries(List<String> arguments, Environment environment, Messages messages) {
        this.arguments = arguments;
        this.environment = environment;
        this.messages = messages;
    }

    void contains() throws UsageException {
        messages.expectAnswer();
        String summary = "Exit with 0 if KEY is a key, with 1 if not, and with 2 after an error.";
        run(
                parser("contains", "TRIE KEY", summary),
                2,
                (trie, flags, results) -> messages.answer(trie.contains(bytes(flags))));
    }

    void get() throws UsageException {
        messages.expectAnswer();
        String summary = "Print the values of KEY, one a line. Exit with 1 if it is not a key, and 2 after an error.";
        run(Results.addFlags(parser("get", "TRIE KEY", summary)), 2, (trie, flags, results) -> {
            int id = trie.id(bytes(flags));
            if (id >= 0) {
                results.values(trie.keyBytes(id), trie.values(bytes(flags)));
            }
            messages.answer(id >= 0);
        });
    }

    void near() throws UsageException {
        FlagParser parser = parser("near", "TRIE WORD", "Print the keys within two edits of WORD, the nearest first.")
                .option("allow N edits, from 0 to 8; each adds, drops, replaces or swaps", "N", "--edits")
                .option("print at most N keys", "N", "-n", "--limit");
        run(Results.addFlags(parser), 2, (trie, flags, results) -> {
            String edits = Objects.requireNonNullElse(flags.value("--edits"), "2");
            String limit = flags.value("-n");
            if (!edits.matches("[0-8]")) {
                throw parser.refusal("--edits is from 0 to 8, not '" + edits + "'");
            } else if (limit != null && !limit.matches("[1-9][0-9]{0,8}")) {
                throw parser.refusal("--limit is a number of keys, not '" + limit + "'");
            }
            List<NearKey<List<String>>> found = trie.near(flags.operands().get(1), Integer.parseInt(edits));
            int count = limit == null ? found.size() : Math.min(found.size(), Integer.parseInt(limit));
            for (NearKey<List<String>> near : found.subList(0, count)) {
                byte[] key = near.key().getBytes(UTF_8);
                results.nearKey(near.edits(), key, trie.values(key));
            }
        });
    }

    void complete() throws UsageException {
        FlagParser parser = parser("complete", "TRIE PREFIX", "Print the keys that start with PREFIX, in byte order.");
        run(Results.addFlags(parser), 2, (trie, flags, results) -> print(trie, bytes(flags), results));
    }

    void dump() throws UsageException {
        FlagParser parser =
                parser("dump", "TRIE", "Print all keys in byte order, each with a tab and a value if it has any.");
        run(Results.addFlags(parser), 1, (trie, flags, results) -> print(trie, new byte[0], results));
    }

    void prefixes() throws UsageException {
        FlagParser parser = parser("prefixes", "TRIE TEXT", "Print the keys that TEXT starts with, the shortest first.")
                .flag("print only the longest", "--longest");
        run(Results.addFlags(parser), 2, (trie, flags, results) -> {
            List<byte[]> keys = flags.has("--longest")
                    ? trie.longestPrefixOf(bytes(flags)).stream().toList()
                    : trie.prefixesOf(bytes(flags));
            for (byte[] key : keys) {
                results.entry(key, trie.values(key));
            }
        });
    }

    void segment() throws UsageException {
        FlagParser parser = parser("segment", "TRIE TEXT", "Split TEXT into the fewest keys, and print one a line.")
                .flag("print every split, one a line, with tabs between its keys", "--all")
                .flag("keep the stretches that are not keys, as pieces of their own", "--unknown");
        run(Results.addFlags(parser), 2, (trie, flags, results) -> {
            if (flags.has("--all") && flags.has("--unknown")) {
                throw parser.refusal("--all lists splits into keys alone, so --unknown does not go with it");
            }
            Segmenter<List<String>> segmenter = Segmenter.of(trie);
            String text = flags.operands().get(1);
            Stream<List<String>> found = flags.has("--all")
                    ? segmenter.all(text)
                    : flags.has("--unknown")
                            ? Stream.of(segmenter.bestWithUnknown(text))
                            : segmenter.best(text).stream();
            Iterator<List<String>> splits = found.iterator();
            if (!splits.hasNext()) {
                throw new IOException("the text cannot be split into keys; --unknown keeps what is not one");
            }
            while (splits.hasNext()) {
                results.split(splits.next(), flags.has("--all"));
            }
        });
    }

    void search() throws UsageException {
        FlagParser parser = Occurrences.addFlags(
                        parser("search", "TRIE FILE", "Print LINE:COLUMN and the key, for each occurrence in FILE."))
                .option("read NAME in place of UTF-8", "NAME", "--encoding");
        run(Results.addFlags(parser), 2, (trie, flags, results) -> {
            Parsed input = new Parsed(flags.flags(), flags.operands().subList(1, 2));
            ValueFormat lines = ValueFlags.lines(input, parser);
            Occurrences occurrences = new Occurrences(trie, flags, results);
            try (ValueFiles file = new ValueFiles(input, lines, environment, messages).printingWhileReading()) {
                occurrences.printAllIn(file);
            }
        });
    }

    void regex() throws UsageException {
        FlagParser parser =
                parser("regex", "TRIE", "Print a regular expression that matches the keys and nothing else.");
        run(parser, 1, (trie, flags, results) -> environment.out().print(trie.toPattern() + "\n"));
    }

    void stats() throws UsageException {
        FlagParser parser = parser("stats", "TRIE", "Print what the trie holds, and the bytes of each part.")
                .flag("print JSON", "--json");
        run(parser, 1, (trie, flags, results) -> StatsReport.print(trie, flags.has("--json"), environment));
    }

    private static FlagParser parser(String action, String operands, String summary) {
        return new FlagParser(
                "pleat trie " + action, summary, operands, "put -- before an operand that starts with a dash");
    }

    private void run(FlagParser parser, int operandCount, Query query) throws UsageException {
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        } else if (flags.operands().size() != operandCount) {
            throw parser.refusal("give " + parser.operandLabel());
        }
        String name = flags.operands().get(0);
        try (Results results = new Results(flags, environment)) {
            query.answer(open(name), flags, results);
        } catch (IOException e) {
            throw new FileFailure(name, e);
        } catch (CorruptDataException e) {
            boolean isBinary = e.reason() == CorruptDataException.Reason.NOT_UTF8;
            throw new FileFailure(
                    name, isBinary ? "a key is not UTF-8, and this action needs text" : String.valueOf(e.getMessage()));
        }
    }

    private CompactTrie open(String name) throws IOException {
        if (name.equals("-")) {
            return CompactTrie.fromBytes(SmallFiles.read(environment.in(), "a trie in a pipe", MAX_PIPED_BYTES));
        }
        Path path = environment.path(name);
        return Files.isRegularFile(path)
                ? CompactTrie.open(path)
                : SmallFiles.load(name, "a trie in a pipe", MAX_PIPED_BYTES, CompactTrie::fromBytes, environment);
    }

    private static byte[] bytes(Parsed flags) {
        return NativeText.encode(flags.operands().get(1));
    }

    private static void print(CompactTrie trie, byte[] prefix, Results results) throws IOException {
        for (Iterator<Map.Entry<byte[], List<byte[]>>> entries =
                        trie.entriesWithPrefix(prefix).iterator();
                entries.hasNext(); ) {
            Map.Entry<byte[], List<byte[]>> entry = entries.next();
            results.entry(entry.getKey(), entry.getValue());
        }
    }
}
