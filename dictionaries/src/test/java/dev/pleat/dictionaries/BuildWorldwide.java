package dev.pleat.dictionaries;

import static dev.pleat.dictionaries.BuildModels.DIGITS;
import static dev.pleat.dictionaries.BuildModels.classes;
import static dev.pleat.dictionaries.BuildModels.tree;
import static dev.pleat.dictionaries.BuildModels.upperCase;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.internal.strings.ContextTree;
import dev.pleat.internal.strings.Trust;
import dev.pleat.strings.StringCodec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The recipe of {@code worldwide()}. Its arguments are the folder of training text and the folder to write to. */
final class BuildWorldwide {
    /** These values train the trust in guesses, and no tree. */
    private static final int ONE_HELD_BACK_IN = 12;

    private final TrainingText text;
    private final Templates made;
    private final BuildModels general;
    private final List<ContextTree> trees = new ArrayList<>();
    private final List<String> heldBack = new ArrayList<>();

    private BuildWorldwide(Path training) {
        general = new BuildModels(training);
        text = general.text;
        made = general.made;
        MadeUpLogs.addTo(made);
        MadeUpScripts.addTo(made);
    }

    public static void main(String[] arguments) throws IOException {
        BuildWorldwide build = new BuildWorldwide(Path.of(arguments[0]));
        build.addLanguages();
        build.addData();
        byte[] model = Trust.toFile(build.trees, TrustTrainer.train(build.trees, build.unseenValues()));
        Files.write(Files.createDirectories(Path.of(arguments[1])).resolve("worldwide.model"), model);
        System.out.println("worldwide " + StringCodec.fromBytes(model));
    }

    /** Each tree has its share of all values, its longest context in bytes and its size in KiB. */
    private void addLanguages() {
        addText(140, 6, 120, general.english(), made.make(3000, "‹word› ‹word› ‹word›"), made.make(1500, "‹title›"));
        addText(25, 5, 68, sentences("de nl sv-SE da nb-NO"), made.make(1500, "‹Foreign› ‹year› ‹name›"));
        addText(25, 5, 76, sentences("fr es it pt ca ro eo"), made.make(1000, "‹Foreign› ‹year› ‹name›"));
        addText(
                15,
                4,
                82,
                sentences("pl cs sl hu fi et eu cy ga-IE br kab id vi"),
                some(3000, "sl et eu id fi").map(sentence -> MadeUpScripts.accented(sentence, made)));
        addText(12, 8, 36, sentences("ru uk bg ky tt"), upperCase(some(150, "ru uk")));
        addText(8, 6, 40, sentences("el ar fa ur"), upperCase(some(100, "el")));
        addText(8, 9, 44, sentences("hi ne-NP pa-IN bn te ta ml"), otherIndicScripts());
        addText(10, 6, 52, sentences("zh-CN zh-TW"), made.make(1500, "‹hanzi 2 6›"), made.make(300, "‹kanji 2 6›"));
        addText(8, 9, 20, sentences("ja"), made.make(9000, "‹japanese›"));
        addText(6, 7, 14, sentences("ko"), made.make(2500, "‹korean›"));
        addText(3, 6, 16, sentences("ka th"), made.make(2000, "‹abjadOrAlphabet›"));
        addText(4, 4, 10, made.make(6000, "‹script›"), unknownScripts(4000));
    }

    private void addData() {
        addText(160, 5, 85, made.make(40_000, "‹heading›"));
        addText(80, 4, 28, upperCase(made.make(25_000, "‹shouted›")));
        addText(
                100,
                8,
                80,
                made.make(16_000, "‹technical›"),
                made.make(2000, "‹code›"),
                made.make(400, "‹browser›"),
                made.make(300, "‹windowsPath›"),
                text.urls.stream().filter(url -> url.length() % 8 == 0));
        addText(
                40,
                9,
                95,
                made.make(20_000, "‹log›"),
                made.make(3000, "‹message›"),
                text.english.stream().filter(sentence -> sentence.length() % 3 == 0));
        addText(45, 7, 70, text.json.stream(), made.make(5000, "‹object›"), made.make(5000, "‹markup›"));
        add(100, 24, 12, DIGITS, made.make(60_000, "‹number›"));
        add(80, 32, 4, DIGITS + "abcdef", made.make(60_000, "‹hex›").filter(hex -> !hex.contains("-")));
        add(80, 32, 4, DIGITS + "abcdef", made.make(60_000, "‹uuid›"));
        add(30, 32, 4, DIGITS + "ABCDEF", upperCase(made.make(60_000, "‹hex›")).filter(hex -> !hex.contains("-")));
        add(20, 32, 4, DIGITS + "ABCDEF", upperCase(made.make(60_000, "‹uuid›")));
        add(20, 0, 1, "", Stream.concat(made.make(20_000, "‹token›"), made.make(2000, "‹any 20›")));
        add(10, 1, 1, "", Stream.concat(made.make(3000, "‹base 8 40›"), made.make(3000, "‹BASE 8 40›")));
    }

    @SafeVarargs
    private void addText(int share, int maxOrder, int kib, Stream<String>... values) {
        Stream<String> own = Arrays.stream(values).flatMap(Function.identity());
        add(share, maxOrder, kib, DIGITS, Stream.concat(own, general.aLittleOfEverything()));
    }

    private void add(int share, int maxOrder, int kib, String alike, Stream<String> values) {
        var parts = values.collect(Collectors.partitioningBy(value -> value.hashCode() % ONE_HELD_BACK_IN == 0));
        trees.add(tree(share, maxOrder, kib, classes(alike), parts.get(false).stream()));
        heldBack.addAll(parts.get(true));
        System.out.println(trees.size() + " " + ContextTree.toFile(List.of(trees.get(trees.size() - 1))).length);
    }

    /** What was held back, the same in paragraphs, and scripts that no tree knows, alone and within other text. */
    private List<byte[]> unseenValues() {
        Stream<String> mixed = unknownScripts(1500).map(words -> made.pick(heldBack) + " " + words);
        return Stream.of(heldBack.stream(), paragraphs(), unknownScripts(2500), mixed)
                .flatMap(Function.identity())
                .filter(value -> !value.isEmpty())
                .map(value -> value.getBytes(UTF_8))
                .toList();
    }

    /** Sentences that share their longest word stand in for a paragraph that keeps to its subject. */
    private Stream<String> paragraphs() {
        return heldBack.stream()
                .filter(value -> value.matches("\\p{L}.* .* .*"))
                .distinct()
                .collect(Collectors.groupingBy(BuildWorldwide::subject, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(sentences -> sentences.size() > 1)
                .map(sentences -> String.join(" ", sentences.subList(0, Math.min(4, sentences.size()))));
    }

    private static String subject(String sentence) {
        String longest = Arrays.stream(sentence.split(" "))
                .max(Comparator.comparingInt(String::length))
                .orElseThrow();
        return longest.substring(0, Math.min(longest.length(), 4));
    }

    private Stream<String> otherIndicScripts() {
        Stream<String> northern = IntStream.of(0x980, 0xA80, 0xB00).boxed().flatMap(block -> some(250, "hi ne-NP")
                .map(sentence -> MadeUpScripts.inIndicBlock(sentence, block)));
        Stream<String> southern = IntStream.of(0xC00, 0xC80).boxed().flatMap(block -> some(200, "ml te hi")
                .map(sentence -> MadeUpScripts.inIndicBlock(sentence, block)));
        return Stream.concat(northern, southern);
    }

    private Stream<String> unknownScripts(int count) {
        return some(count, "ru el ka hi ar th ml").map(sentence -> MadeUpScripts.inUnknownScript(sentence, made));
    }

    private Stream<String> some(int count, String languages) {
        List<String> all = sentences(languages).toList();
        return Stream.generate(() -> made.pick(all)).limit(count);
    }

    private Stream<String> sentences(String languages) {
        return text.sentencesIn(languages);
    }
}
