package dev.pleat.cli.flags;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Keeps an abbreviation's meaning when a command gains a flag that starts in the same way. */
final class Abbreviations {
    /** The flags that were added to a released command. */
    private static final Set<String> ADDED = Set.of(
            "--any-space",
            "--base64",
            "--bytea",
            "--canonical",
            "--ignore-case",
            "--license",
            "--quotes",
            "--rows",
            "--sheet",
            "--skip-missing",
            "--table",
            "--whole-files");

    private static final int SHORTEST = "--x".length();

    private Abbreviations() {}

    /** Returns the abbreviations that only added flags make ambiguous, each with the flag that it stands for. */
    static Map<String, String> toKeep(Collection<String> names) {
        Map<String, String> kept = new LinkedHashMap<>();
        for (String added : names) {
            for (int end = SHORTEST; ADDED.contains(added) && end < added.length(); end++) {
                String start = added.substring(0, end);
                List<String> older = olderThatStartWith(start, names);
                if (older.size() == 1 && !names.contains(start)) {
                    kept.put(start, older.get(0));
                }
            }
        }
        return kept;
    }

    private static List<String> olderThatStartWith(String start, Collection<String> names) {
        List<String> older = new ArrayList<>();
        for (String name : names) {
            if (name.startsWith(start) && !ADDED.contains(name)) {
                older.add(name);
            }
        }
        return older;
    }
}
