package dev.pleat.bench.command;

import dev.pleat.bench.BenchCodec;
import dev.pleat.bench.codecs.Catalog;
import dev.pleat.bench.run.Contender;
import dev.pleat.cli.flags.UsageException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The contenders that {@code --codecs} and {@code --levels} ask for. */
final class LineUp {
    private static final Pattern LEVELS = Pattern.compile("(-?[0-9]{1,4})(?:-([0-9]{1,4}))?");

    private final BenchFlags flags;
    private final boolean strings;
    private final Set<Contender> contenders = new LinkedHashSet<>();
    private final Map<String, String> skipped = new LinkedHashMap<>();

    LineUp(BenchFlags flags, Catalog catalog) throws UsageException {
        this.flags = flags;
        strings = flags.parsed().has("--strings");
        String names = flags.parsed().value("--codecs");
        if (names == null) {
            for (BenchCodec codec : catalog.defaults(strings)) {
                add(codec, flags.parsed().value("--levels"));
            }
        } else {
            for (String name : names.split(",", -1)) {
                addNamed(name.strip(), catalog);
            }
        }
        if (contenders.isEmpty()) {
            throw flags.parser().refusal("no chosen codec has any of these levels; see --list");
        }
    }

    List<Contender> contenders() {
        return List.copyOf(contenders);
    }

    /** Returns the reason for each codec that has none of the levels. */
    Map<String, String> skipped() {
        return skipped;
    }

    static String describeLevels(BenchCodec codec) {
        List<Integer> levels = codec.levels();
        return levels.isEmpty() ? "no levels" : "levels " + levels.get(0) + " to " + levels.get(levels.size() - 1);
    }

    private void addNamed(String name, Catalog catalog) throws UsageException {
        String[] parts = name.split(":", 2);
        BenchCodec codec = catalog.byName().get(parts[0].toLowerCase(Locale.ROOT));
        if (codec == null) {
            throw flags.parser()
                    .refusal("no codec is named '" + parts[0] + "'; there are "
                            + String.join(", ", catalog.byName().keySet()));
        }
        if (codec.needsSamples() && !strings) {
            throw flags.parser().refusal(codec.name() + " learns from values, so it needs --strings");
        }
        if (parts.length == 2 && chosen(codec, parts[1]).isEmpty()) {
            throw flags.parser().refusal(codec.name() + " has " + describeLevels(codec) + ", so not " + parts[1]);
        }
        add(codec, parts.length == 2 ? parts[1] : flags.parsed().value("--levels"));
    }

    private void add(BenchCodec codec, @Nullable String list) throws UsageException {
        List<Integer> levels = list == null ? usual(codec) : chosen(codec, list);
        if (codec.levels().isEmpty()) {
            contenders.add(new Contender(codec, null));
        } else if (levels.isEmpty()) {
            skipped.put(codec.name(), "it has " + describeLevels(codec));
        } else {
            levels.forEach(level -> contenders.add(new Contender(codec, level)));
        }
    }

    /** On short values a level matters little to a codec that has learned nothing, so the middle one stands for all. */
    private List<Integer> usual(BenchCodec codec) {
        List<Integer> levels = codec.defaultLevels();
        return strings && !codec.needsSamples() && !levels.isEmpty()
                ? List.of(levels.get((levels.size() - 1) / 2))
                : levels;
    }

    private List<Integer> chosen(BenchCodec codec, String list) throws UsageException {
        if (list.equals("all")) {
            return codec.levels();
        }
        Set<Integer> wanted = new HashSet<>();
        for (String item : list.split(",", -1)) {
            Matcher range = LEVELS.matcher(item.strip());
            if (!range.matches()) {
                throw flags.parser().refusal("levels are written as 1,6-9 or all, not '" + list + "'");
            }
            int last = Integer.parseInt(range.group(range.group(2) == null ? 1 : 2));
            IntStream.rangeClosed(Integer.parseInt(range.group(1)), last).forEach(wanted::add);
        }
        return codec.levels().stream().filter(wanted::contains).toList();
    }
}
