package dev.pleat.cli.gzip;

import dev.pleat.cli.io.FileNames;
import java.util.ArrayList;
import java.util.List;

/** gzip's rules for naming a compressed file, and for getting the plain name back. */
final class Suffixes {
    private static final int MAX_LENGTH = 30;
    private static final List<String> STANDARD = List.of(".gz", ".z", ".taz", ".tgz", "-gz", "-z", "_z");
    private static final List<String> GUESSED = List.of(".gz", ".z", "-z", ".Z", ".bgz");
    private static final List<String> OF_BGZF = List.of(".bgz", ".bgzf");

    private final String chosen;
    private final List<String> known = new ArrayList<>(STANDARD);

    Suffixes(GzipOptions options) {
        chosen = options.suffix == null ? options.format.suffix : options.suffix;
        // Without -z, a walk through folders passes zlib files by, as GNU gzip's does.
        if (options.format == Format.ZLIB || (!options.compresses() && !options.recursive)) {
            known.add(Format.ZLIB.suffix);
        }
        // GNU gzip compresses such a file again.
        if (options.format == Format.BGZF || !options.compresses()) {
            known.addAll(OF_BGZF);
        }
        known.add(chosen);
    }

    static boolean isValid(String suffix) {
        return !suffix.isEmpty() && suffix.length() <= MAX_LENGTH && !suffix.contains("/");
    }

    /** In either letter case. */
    static boolean endsWith(String name, String suffix) {
        return name.regionMatches(true, name.length() - suffix.length(), suffix, 0, suffix.length());
    }

    /** Returns the longest suffix that marks the name as compressed, in the name's own letter case, or "". */
    String of(String name) {
        String base = FileNames.baseName(name);
        String longest = "";
        for (String suffix : known) {
            int start = base.length() - suffix.length();
            if (start > 0 && suffix.length() > longest.length() && endsWith(base, suffix)) {
                longest = base.substring(start);
            }
        }
        return longest;
    }

    String compressedName(String name) {
        return name + chosen;
    }

    String plainName(String name) {
        String suffix = of(name);
        boolean isTar = suffix.equalsIgnoreCase(".tgz") || suffix.equalsIgnoreCase(".taz");
        return name.substring(0, name.length() - suffix.length()) + (isTar ? ".tar" : "");
    }

    /** Returns the names that the user may have meant by one that has no suffix, likeliest first. */
    List<String> guesses(String name) {
        List<String> names = new ArrayList<>(List.of(compressedName(name)));
        for (String suffix : GUESSED) {
            names.add(name + suffix);
        }
        return names;
    }
}
