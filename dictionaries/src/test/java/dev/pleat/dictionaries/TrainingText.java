package dev.pleat.dictionaries;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The public-domain text that the built-in models learn from. docs/strings.md credits its sources. */
final class TrainingText {
    private static final Pattern SENTENCE_END = Pattern.compile("(?<=[.!?]) (?=[A-Z])");
    private static final Pattern JSON_TITLE = Pattern.compile("(?<=[:,\\[]\")[A-Z][^\"\\\\]{2,60}(?=\")");
    private static final Pattern JSON_KEY = Pattern.compile("(?<=\")[a-z_]{2,20}(?=\":)");
    private static final Pattern JSON_OBJECT = Pattern.compile("\\{[^{}]{10,300}}");
    private static final Pattern WORD = Pattern.compile("[A-Za-z\u00c0-\u017f]{2,}");

    final List<String> english;
    final List<String> latinScript;
    final List<String> otherScripts;
    final List<String> chinese;
    final List<String> names;
    final List<String> titles;
    final List<String> urls;
    final List<String> domains;
    final List<String> json;
    final List<String> keys;
    final List<String> englishWords;
    final List<String> foreignWords;

    private final Path folder;

    TrainingText(Path folder) {
        this.folder = folder;
        english = read("english/%s.txt", "prose_gatsby sentences_commonvoice")
                .flatMap(SENTENCE_END::splitAsStream)
                .toList();
        latinScript = read("multilang/%s.txt", "br ca cs cy de eo es et eu fr ga-IE id it kab nl sl")
                .toList();
        otherScripts = read("multilang/%s.txt", "fa ky ru th tt").toList();
        chinese = read("multilang/%s.txt", "zh-CN zh-TW").toList();
        names = read("names/%s.txt", "forenames_world full_names_us_congress names_corpora surnames_world")
                .toList();
        urls = read("urls/%s.txt", "urls_congress urls_gov_sites").toList();
        domains = read("urls/%s.txt", "domains_gov").toList();
        List<String> records =
                read("json/%s.jsonl", "committees corpora_records legislators").toList();
        json = Stream.concat(records.stream().filter(line -> line.length() < 400), find(JSON_OBJECT, records))
                .distinct()
                .toList();
        titles = find(JSON_TITLE, records).distinct().toList();
        keys = find(JSON_KEY, records).distinct().toList();
        englishWords = Stream.concat(words(english), words(titles)).distinct().toList();
        foreignWords = words(latinScript).distinct().toList();
    }

    /** The languages are named by their files, with spaces between them. */
    Stream<String> sentencesIn(String languages) {
        return read("multilang/%s.txt", languages);
    }

    private Stream<String> read(String pattern, String names) {
        return Arrays.stream(names.split(" ")).flatMap(name -> {
            try {
                return Files.readAllLines(folder.resolve(pattern.replace("%s", name))).stream();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    private static Stream<String> words(List<String> lines) {
        return find(WORD, lines).map(word -> word.toLowerCase(Locale.ROOT));
    }

    private static Stream<String> find(Pattern pattern, List<String> lines) {
        return lines.stream().flatMap(line -> pattern.matcher(line).results()).map(MatchResult::group);
    }
}
