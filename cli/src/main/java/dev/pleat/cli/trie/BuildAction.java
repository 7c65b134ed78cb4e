package dev.pleat.cli.trie;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.Progress;
import dev.pleat.cli.io.ResultFile;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.trie.CompactTrie;
import dev.pleat.trie.TrieOption;
import java.io.IOException;
import java.util.List;

/** {@code pleat trie build}. */
final class BuildAction {
    private BuildAction() {}

    static void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        FlagParser parser = ValueFlags.INPUT.addTo(
                new FlagParser("pleat trie build", "Store the keys in each FILE.", ValueFlags.FILES_HELP)
                        .option("write the trie to this file, or with - to standard output", "TRIE", "-o", "--output")
                        .flag("ignore case in all queries; a key keeps its first spelling", "-i", "--ignore-case")
                        .option(
                                "give each row's key this column's value; a key may have many rows",
                                "NAME|N",
                                "--value-column"));
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        }
        ValueFormat format = format(flags, parser);
        String output = flags.value("-o");
        if (output == null) {
            throw parser.refusal("give -o and a file for the trie");
        } else if (output.equals("-") && environment.outIsTerminal()) {
            throw parser.refusal("a trie is not written to a terminal");
        }
        try (ResultFile file =
                output.equals("-") ? null : new ResultFile(output, ValueFiles.operandsOf(flags), environment)) {
            build(flags, format, environment, messages).writeTo(file == null ? environment.out() : file.content());
            if (file != null) {
                file.save();
            }
        } catch (IOException e) {
            throw new FileFailure(output, e);
        }
    }

    private static ValueFormat format(Parsed flags, FlagParser parser) throws UsageException {
        String values = flags.value("--value-column");
        String keys = flags.value("--column");
        if (values == null) {
            return ValueFlags.INPUT.format(flags, parser);
        } else if (keys == null) {
            throw parser.refusal("with --value-column, give the keys' column with --column");
        }
        return ValueFlags.INPUT.format(flags, List.of(keys, values), parser);
    }

    private static CompactTrie build(Parsed flags, ValueFormat format, Environment environment, Messages messages) {
        CompactTrie.Builder builder =
                flags.has("-i") ? CompactTrie.builder(TrieOption.CASE_BLIND) : CompactTrie.builder();
        try (ValueFiles files = new ValueFiles(flags, format, environment, messages)) {
            for (List<byte[]> row = files.nextRow(); row != null; row = files.nextRow()) {
                try {
                    if (row.size() == 1) {
                        builder.add(row.get(0));
                    } else {
                        builder.add(row.get(0), row.get(1));
                    }
                } catch (IllegalArgumentException pastALimit) {
                    throw files.faultInLastRow(String.valueOf(pastALimit.getMessage()));
                }
            }
            // Most likely an export failed, and a trie of nothing would replace a good one.
            if (files.count() == 0) {
                throw new FileFailure(files.names(), "no keys to store");
            }
            Progress progress = Progress.ofSteps(environment, "building", Progress.UNKNOWN);
            CompactTrie trie;
            try (progress) {
                trie = builder.build();
            } catch (IllegalArgumentException pastALimit) {
                throw new FileFailure(files.names(), String.valueOf(pastALimit.getMessage()));
            }
            if (trie.contains("")) {
                messages.note(files.names() + ": an empty line or cell is stored as the empty key");
            }
            return trie;
        }
    }
}
