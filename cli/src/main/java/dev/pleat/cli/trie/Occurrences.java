package dev.pleat.cli.trie;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.trie.CompactTrie;
import dev.pleat.trie.Match;
import dev.pleat.trie.TextSearch;
import java.io.IOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code pleat trie search} prints: where a trie's keys occur, by line and column. */
final class Occurrences {
    private static final int MAX_JOINED_CHARS = 1 << 27;

    private final CompactTrie trie;
    private final TextSearch<List<String>> search;
    private final boolean spansLines;
    private final boolean takesLongest;
    private final Results results;

    Occurrences(CompactTrie trie, Parsed flags, Results results) {
        this.trie = trie;
        this.results = results;
        spansLines = flags.has("--any-space");
        takesLongest = flags.has("--longest");
        TextSearch<List<String>> chosen = TextSearch.of(trie);
        chosen = flags.has("-w") ? chosen.wholeWords() : chosen;
        chosen = flags.has("--canonical") ? chosen.canonicalEquivalence() : chosen;
        search = spansLines ? chosen.anyWhiteSpace() : chosen;
    }

    static FlagParser addFlags(FlagParser parser) {
        return parser.flag("find only whole words and phrases", "-w", "--words")
                .flag("of occurrences that overlap, take the leftmost and longest", "--longest")
                .flag("let a space in a key match any run of white space, line ends too", "--any-space")
                .flag("let composed and decomposed accents match each other", "--canonical");
    }

    void printAllIn(ValueFiles file) throws IOException {
        if (spansLines) {
            printJoined(file);
            return;
        }
        int[] oneLine = {0};
        for (byte[] line = file.next(); line != null; line = file.next()) {
            print(NativeText.decode(line), file.count(), oneLine);
        }
    }

    private void printJoined(ValueFiles file) throws IOException {
        StringBuilder text = new StringBuilder();
        IntStream.Builder lineStarts = IntStream.builder();
        int codePoints = 0;
        for (byte[] bytes = file.next(); bytes != null; bytes = file.next()) {
            String line = NativeText.decode(bytes) + "\n";
            if (text.length() + line.length() > MAX_JOINED_CHARS) {
                throw file.faultInLastRow(
                        "--any-space searches at most " + MAX_JOINED_CHARS + " characters; split the file");
            }
            text.append(line);
            lineStarts.add(codePoints);
            codePoints += line.codePointCount(0, line.length());
        }
        print(text.toString(), 1, lineStarts.build().toArray());
    }

    /** Columns and line starts count code points. They are counted on from the last occurrence, in linear time. */
    private void print(String text, long firstLine, int[] lineStarts) throws IOException {
        int counted = 0;
        int codePoints = 0;
        Iterator<Match<List<String>>> matches =
                (takesLongest ? search.findLeftmostLongest(text) : search.findAll(text)).iterator();
        while (matches.hasNext()) {
            Match<List<String>> match = matches.next();
            codePoints += text.codePointCount(counted, match.end());
            counted = match.end();
            int start = codePoints - text.codePointCount(match.start(), match.end());
            int found = Arrays.binarySearch(lineStarts, start);
            int line = found < 0 ? ~found - 1 : found;
            byte[] key = match.key().getBytes(UTF_8);
            List<byte[]> values = match.value().isEmpty() ? List.of() : trie.values(key);
            results.occurrence(firstLine + line, start - lineStarts[line] + 1, key, values);
        }
    }
}
