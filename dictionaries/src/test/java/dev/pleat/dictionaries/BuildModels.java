package dev.pleat.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.internal.strings.ContextTree;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The recipe of the first three built-in models. Its arguments are the folder of training text and the folder to write to. */
final class BuildModels {
    private static final int KIB = 1024;
    static final String DIGITS = "0123456789";

    final TrainingText text;
    final Templates made;

    BuildModels(Path training) {
        text = new TrainingText(training);
        made = MadeUpValues.from(text);
    }

    public static void main(String[] arguments) throws IOException {
        Path output = Files.createDirectories(Path.of(arguments[1]));
        BuildModels build = new BuildModels(Path.of(arguments[0]));
        StringCodec general = build.general();
        List<byte[]> english =
                samples(build.english(), build.made.make(1500, "‹title›"), build.made.make(500, "‹technical›"));
        Map<String, StringCodec> models = Map.of(
                "general", general,
                "english-codebook", StringTrainer.train(StringMode.CODEBOOK, english, 16 * KIB),
                "english-successor", StringTrainer.train(StringMode.SUCCESSOR, english, 4 * KIB));
        for (var model : models.entrySet()) {
            Files.write(
                    output.resolve(model.getKey() + ".model"), model.getValue().toBytes());
            System.out.println(model.getKey() + " " + model.getValue());
        }
    }

    /** One tree for each kind of value, with its share in percent, its longest context and its size in KiB. */
    private StringCodec general() {
        Stream<String> dna = Stream.concat(made.make(3000, "‹base 8 40›"), made.make(3000, "‹BASE 8 40›"));
        return StringCodec.fromBytes(ContextTree.toFile(List.of(
                textTree(18, 6, 130, english(), made.make(3000, "‹word› ‹word› ‹word›"), made.make(1500, "‹title›")),
                textTree(8, 5, 190, text.latinScript.stream(), made.make(3000, "‹Foreign› ‹year› ‹name›")),
                textTree(
                        6,
                        6,
                        90,
                        text.otherScripts.stream(),
                        text.chinese.stream(),
                        made.make(12_000, "‹script›"),
                        made.make(4000, "‹phrase 2 8›")),
                textTree(18, 5, 90, made.make(40_000, "‹heading›")),
                textTree(10, 4, 30, upperCase(made.make(25_000, "‹shouted›"))),
                textTree(
                        12,
                        8,
                        90,
                        made.make(16_000, "‹technical›"),
                        made.make(300, "‹windowsPath›"),
                        text.urls.stream().filter(url -> url.length() % 8 == 0)),
                textTree(5, 7, 90, text.json.stream(), made.make(5000, "‹object›"), made.make(5000, "‹markup›")),
                tree(12, 24, 12, classes(DIGITS), made.make(60_000, "‹number›")),
                tree(5, 32, 12, classes(DIGITS + "abcdef"), made.make(60_000, "‹hex›")),
                tree(3, 32, 12, classes(DIGITS + "ABCDEF"), upperCase(made.make(60_000, "‹hex›"))),
                tree(2, 0, 1, classes(""), made.make(20_000, "‹token›"), made.make(2000, "‹any 20›")),
                tree(1, 1, 1, classes(""), dna))));
    }

    /** Typed text has plain quotes, and a value may start in mid-sentence. */
    Stream<String> english() {
        return text.english.stream().map(sentence -> {
            String typed = made.random.nextInt(4) == 0
                    ? sentence
                    : sentence.replaceAll("[“”]", "\"").replace('’', '\'');
            return switch (made.random.nextInt(6)) {
                case 0 -> typed.substring(typed.indexOf(' ') + 1);
                case 1 -> typed.toLowerCase(Locale.ROOT);
                default -> typed;
            };
        });
    }

    @SafeVarargs
    private ContextTree textTree(int share, int maxOrder, int kib, Stream<String>... values) {
        Stream<String> own = Arrays.stream(values).flatMap(some -> some);
        return tree(share, maxOrder, kib, classes(DIGITS), own, aLittleOfEverything());
    }

    /** This is mixed into each tree for text, so that no byte is very dear in any. */
    Stream<String> aLittleOfEverything() {
        return Stream.of("‹any 8›", "‹number›", "‹title›", "‹sentence›", "‹technical›", "‹foreign› ‹script›")
                .flatMap(template -> made.make(100, template));
    }

    @SafeVarargs
    static ContextTree tree(int share, int maxOrder, int kib, byte[] classes, Stream<String>... values) {
        return ContextTrainer.tree(samples(values), classes, maxOrder, share, kib * KIB);
    }

    @SafeVarargs
    private static List<byte[]> samples(Stream<String>... values) {
        List<byte[]> all = Arrays.stream(values)
                .flatMap(some -> some)
                .map(value -> value.getBytes(UTF_8))
                .toList();
        return Samples.draw(all, Samples.MAX_BYTES);
    }

    /** Contexts that cannot tell these characters apart see a value's layout, such as the dashes of a UUID. */
    static byte[] classes(String alike) {
        byte[] classes = ContextTrainer.ownClasses();
        alike.chars().forEach(character -> classes[character] = '0');
        return classes;
    }

    static Stream<String> upperCase(Stream<String> values) {
        return values.map(value -> value.toUpperCase(Locale.ROOT));
    }
}
