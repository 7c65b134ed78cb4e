package dev.pleat.cli.zip;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.UsageException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * A command line without what {@link FlagParser} cannot read: Info-ZIP's list of patterns after {@code -x}, and levels of two
 * digits among joined flags.
 */
record Words(List<String> rest, List<String> excluded) {
    private static final List<String> LONG_WITH_VALUE = List.of("--threads", "--max-output", "--max-entries");
    private static final String EXCLUDE = "--exclude";

    /**
     * The list runs to the next flag, to "@" or to the end. If that would leave too few operands, each {@code -x} takes one
     * pattern, so that it can also stand before the archive.
     *
     * @param withValue the letter of the other short flag that takes a value
     */
    static Words split(List<String> arguments, String withValue, int neededOperands, FlagParser parser)
            throws UsageException {
        List<String> rest = new ArrayList<>();
        List<String> excluded = new ArrayList<>();
        List<Integer> listed = new ArrayList<>();
        Deque<String> words = new ArrayDeque<>(arguments);
        int operands = 0;
        boolean isInList = false;
        while (!words.isEmpty()) {
            String word = words.remove();
            if (word.equals("--")) {
                operands += words.size();
                rest.add(word);
                rest.addAll(words);
                break;
            } else if (isInList && word.equals("@")) {
                isInList = false;
            } else if (!word.startsWith("-") || word.equals("-")) {
                if (isInList) {
                    listed.add(rest.size());
                } else {
                    operands++;
                }
                rest.add(word);
            } else {
                int end = flagEnd(word);
                String flag = word.substring(0, end);
                String tail = word.substring(end);
                boolean excludes = flag.equals("-x") || abbreviates(flag, EXCLUDE);
                isInList = excludes && tail.isEmpty();
                if (excludes) {
                    excluded.add(value(flag, tail, words, parser));
                } else if (flag.equals("-" + withValue)
                        || LONG_WITH_VALUE.stream().anyMatch(name -> abbreviates(flag, name))) {
                    rest.add(flag + "=" + value(flag, tail, words, parser));
                } else if (tail.isEmpty() || flag.startsWith("--") || tail.startsWith("-")) {
                    rest.add(word);
                } else {
                    rest.add(flag);
                    words.addFirst("-" + tail);
                }
            }
        }
        for (int i = listed.size() - 1; i >= 0 && operands >= neededOperands; i--) {
            excluded.add(rest.remove((int) listed.get(i)));
        }
        for (String word : rest.subList(0, rest.contains("--") ? rest.indexOf("--") : rest.size())) {
            // The parser would read -13 as -1 -3.
            if (word.matches("-[0-9]{2,}") && !word.matches("-1[012]")) {
                throw parser.refusal("there is no level " + word);
            }
        }
        return new Words(rest, excluded);
    }

    /** A flag is a long name, a letter, or a run of digits. */
    private static int flagEnd(String word) {
        if (word.startsWith("--")) {
            return word.contains("=") ? word.indexOf('=') : word.length();
        }
        int end = 2;
        while (end < word.length() && Character.isDigit(word.charAt(end - 1)) && Character.isDigit(word.charAt(end))) {
            end++;
        }
        return end;
    }

    private static boolean abbreviates(String flag, String name) {
        return flag.length() > 2 && name.startsWith(flag);
    }

    private static String value(String flag, String tail, Deque<String> words, FlagParser parser)
            throws UsageException {
        if (tail.isEmpty() && words.isEmpty()) {
            throw parser.refusal(flag + " needs a value");
        }
        return tail.isEmpty() ? words.remove() : tail.startsWith("=") ? tail.substring(1) : tail;
    }
}
