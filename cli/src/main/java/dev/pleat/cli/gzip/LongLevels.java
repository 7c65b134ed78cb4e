package dev.pleat.cli.gzip;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Takes the levels 10 to 12 out of joined flags, where {@code -k12} would otherwise be read as {@code -k -1 -2}. */
final class LongLevels {
    /** The letters of the short flags that take a value. */
    static final String TAKE_A_VALUE = "bpS";

    /** A flag that takes a value ends the joined ones, so none may come before the level. */
    private static final Pattern JOINED = Pattern.compile("-([a-zA-Z&&[^" + TAKE_A_VALUE + "]]*)(1[012])([a-zA-Z].*)?");

    private LongLevels() {}

    /** Returns whether the next word is this one's value, for the flags whose value may look like a flag. */
    static boolean awaitsValue(String word) {
        return word.matches("-[^-" + TAKE_A_VALUE + "]*[" + TAKE_A_VALUE + "]|--(su|bi|di)[a-z]*");
    }

    static List<String> separate(List<String> arguments) {
        List<String> words = new ArrayList<>();
        for (String word : arguments) {
            String previous = words.isEmpty() ? "" : words.get(words.size() - 1);
            Matcher joined = word.startsWith("-") && word.contains("1") ? JOINED.matcher(word) : null;
            if (joined == null || !joined.matches() || words.contains("--") || awaitsValue(previous)) {
                words.add(word);
                continue;
            }
            for (int part = 1; part <= joined.groupCount(); part++) {
                if (joined.group(part) != null && !joined.group(part).isEmpty()) {
                    words.add("-" + joined.group(part));
                }
            }
        }
        return words;
    }
}
