package dev.pleat.dictionaries;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes up values from templates. In one, {@code ‹name›} is a part, and {@code ‹name 2 5›} is two to five of them. */
final class Templates {
    private static final Pattern PART = Pattern.compile("‹(\\w+)(?: (\\d+))?(?: (\\d+))?›");

    final Random random = new Random(1);
    private final Map<String, Supplier<String>> parts = new HashMap<>();

    void define(String name, Supplier<String> part) {
        parts.put(name, part);
    }

    /** A part that is one of these templates, which {@code |} separates. */
    void define(String name, String choices) {
        List<String> templates = List.of(choices.split("\\|", -1));
        define(name, () -> fill(pick(templates)));
    }

    void defineLetters(String name, String letters) {
        define(name, () -> String.valueOf(letters.charAt(random.nextInt(letters.length()))));
    }

    String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Picks the nth choice about as often as Zipf's law has it. */
    String pickEarly(List<String> choices) {
        double skew = 8;
        double place = skew * StrictMath.pow((choices.size() + skew) / skew, random.nextDouble()) - skew;
        return choices.get((int) place);
    }

    Stream<String> make(int count, String template) {
        return Stream.generate(() -> fill(template)).limit(count).toList().stream();
    }

    String fill(String template) {
        return PART.matcher(template).replaceAll(part -> {
            int min = part.group(2) == null ? 1 : Integer.parseInt(part.group(2));
            int max = part.group(3) == null ? min : Integer.parseInt(part.group(3));
            StringBuilder text = new StringBuilder();
            for (int left = min + random.nextInt(max - min + 1); left > 0; left--) {
                text.append(parts.get(part.group(1)).get());
            }
            return Matcher.quoteReplacement(text.toString());
        });
    }
}
