package dev.pleat.cli.gzip;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Flag;
import dev.pleat.cli.flags.UsageException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;

/** Picks from the GZIP variable the flags that do not decide which files change. Like GNU gzip, it ignores the rest. */
final class GzipVariable {
    private static final Set<String> HARMLESS_BESIDES_LEVELS = Set.of("-n", "-N", "-q", "-v", "--rsyncable");

    private GzipVariable() {}

    static List<Flag> flags(String variable, FlagParser parser) {
        List<Flag> flags = new ArrayList<>();
        Iterator<String> words = List.of(variable.strip().split("\\s+")).iterator();
        while (words.hasNext()) {
            String word = words.next();
            if (word.equals("--")) {
                break;
            } else if (word.startsWith("--") || word.matches("-1[012]")) {
                addKnown(word, parser, flags);
            } else if (word.startsWith("-")) {
                addJoined(word, flags);
            }
            if (LongLevels.awaitsValue(word) && words.hasNext()) {
                words.next();
            }
        }
        flags.removeIf(flag ->
                !HARMLESS_BESIDES_LEVELS.contains(flag.name()) && !flag.name().matches("-[1-9][012]?"));
        return flags;
    }

    private static void addKnown(String word, FlagParser parser, List<Flag> flags) {
        try {
            flags.addAll(parser.parse(List.of(word)).flags());
        } catch (UsageException unknownOrIncomplete) {
            // It may be meant for another program that goes by the name of gzip.
        }
    }

    /** What follows a letter that takes a value is that value. */
    private static void addJoined(String word, List<Flag> flags) {
        for (int i = 1; i < word.length() && LongLevels.TAKE_A_VALUE.indexOf(word.charAt(i)) < 0; i++) {
            flags.add(new Flag("-" + word.charAt(i), ""));
        }
    }
}
