package dev.pleat.cli.ncd;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.FileNames;
import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.Reports;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The things to compare, with their labels: whole files, the values of one file, or the sequences of any. */
record Items(List<String> labels, List<byte[]> contents, Kind kind) {
    static final String HELP = "folders or files, each file an item; or one file, each of its values an item."
            + " Each record of FASTA or FASTQ is an item.";

    enum Kind {
        VALUES,
        FILES,
        SEQUENCES
    }

    static FlagParser addFlags(FlagParser parser) {
        return ValueFlags.INPUT_OF_REPORT
                .addTo(parser)
                .option("take a value's label from this column", "NAME|N", "--label-column");
    }

    /** Adds the flags of an action whose items may also be files. */
    static FlagParser addFlagsWithFiles(FlagParser parser) {
        return addFlags(parser).flag("each file is one item, even if it has many sequences", "--whole-files");
    }

    static Items read(List<String> operands, Invocation run) throws UsageException {
        Parsed flags = run.flags();
        boolean isValues = operands.isEmpty() || (operands.size() == 1 && !areFiles(operands.get(0), run));
        if (!isValues && (flags.has("--column") || flags.has("--label-column") || flags.has("--format"))) {
            throw run.parser().refusal("columns and formats are for the values of one file");
        }
        if (!isValues) {
            return ofFiles(operands, run);
        }
        List<String> columns = columns(flags.value("--column"), flags.value("--label-column"), run.parser());
        return ofValues(new ValueFiles(
                new Parsed(flags.flags(), operands),
                ValueFlags.INPUT_OF_REPORT.format(flags, columns, run.parser()),
                run.environment(),
                run.messages()));
    }

    /** Returns whether an operand stands for whole files, rather than for its values. */
    static boolean areFiles(String operand, Invocation run) {
        return run.flags().has("--whole-files") || isFolder(operand, run.environment());
    }

    static List<String> columns(@Nullable String value, @Nullable String label, FlagParser parser)
            throws UsageException {
        if (value == null && label != null) {
            throw parser.refusal("--label-column needs --column");
        }
        return value == null ? List.of() : label == null ? List.of(value) : List.of(value, label);
    }

    /** Reads rows of a value and perhaps its label, and closes the file. */
    static Items ofValues(ValueFiles file) {
        List<String> labels = new ArrayList<>();
        List<String> titles = new ArrayList<>();
        List<byte[]> contents = new ArrayList<>();
        boolean hasLabels = false;
        try (file) {
            for (List<byte[]> row = file.nextRow(); row != null; row = file.nextRow()) {
                String title = file.sequenceTitle();
                hasLabels = row.size() > 1;
                contents.add(row.get(0));
                if (title != null) {
                    titles.add(title);
                }
                if (hasLabels || title == null) {
                    labels.add(hasLabels ? Reports.text(row.get(1)).strip() : Reports.text(row.get(0)));
                }
            }
        }
        if (contents.isEmpty()) {
            throw new FileFailure(file.names(), "nothing to compare");
        }
        return titles.isEmpty()
                ? new Items(labels, contents, Kind.VALUES)
                : new Items(
                        hasLabels ? labels : firstDistinct(List.of(namesIn(titles), titles)), contents, Kind.SEQUENCES);
    }

    static Items ofFiles(List<String> operands, Invocation run) {
        List<String> paths = new ArrayList<>();
        List<String> titles = new ArrayList<>();
        List<String> names = new ArrayList<>();
        List<String> stems = new ArrayList<>();
        List<byte[]> contents = new ArrayList<>();
        boolean areSequences = true;
        int files = 0;
        for (String path : operands.stream()
                .flatMap(operand -> filesOf(operand, run.environment()))
                .toList()) {
            WholeFile file = WholeFile.read(path, run);
            String stem = text(FileNames.baseName(path).replaceFirst("(?s)(?<=.)(\\.[^.]*)?(\\.gz)?$", ""));
            boolean isSplit = !file.records().isEmpty() && !run.flags().has("--whole-files");
            files++;
            areSequences &= !file.records().isEmpty();
            for (WholeFile.Sequence item :
                    isSplit ? file.records() : List.of(new WholeFile.Sequence(stem, file.content()))) {
                String name = isSplit ? nameIn(item.title()) : stem;
                String suffix = isSplit && file.records().size() > 1 ? ":" + name : "";
                names.add(name);
                titles.add(item.title());
                stems.add(stem + suffix);
                paths.add(text(path) + suffix);
                contents.add(item.letters());
            }
        }
        if (contents.isEmpty()) {
            throw new FileFailure(String.join(", ", operands), "nothing to compare");
        } else if (contents.size() > files) {
            run.messages().note("each of the files' sequences is an item; give --whole-files to compare the files");
        }
        return new Items(
                firstDistinct(List.of(names, titles, stems, paths)),
                contents,
                areSequences ? Kind.SEQUENCES : Kind.FILES);
    }

    /** Returns a query as these items were read: sequences are in upper case. */
    byte[] comparable(byte[] query) {
        byte[] same = query.clone();
        for (int i = 0; i < same.length && kind == Kind.SEQUENCES; i++) {
            same[i] = same[i] >= 'a' && same[i] <= 'z' ? (byte) Character.toUpperCase(same[i]) : same[i];
        }
        return same;
    }

    /** Returns the first of these ways to label the items that tells them all apart, or else the last. */
    private static List<String> firstDistinct(List<List<String>> labellings) {
        return labellings.stream()
                .filter(labels -> new HashSet<>(labels).size() == labels.size())
                .findFirst()
                .orElse(labellings.get(labellings.size() - 1));
    }

    private static List<String> namesIn(List<String> titles) {
        return titles.stream().map(Items::nameIn).toList();
    }

    private static String nameIn(String title) {
        return title.split("\\s", 2)[0];
    }

    private static String text(String fileName) {
        return Reports.text(NativeText.encode(fileName));
    }

    private static Stream<String> filesOf(String operand, Environment environment) {
        if (!isFolder(operand, environment)) {
            return Stream.of(operand);
        }
        try {
            return FileNames.list(environment.path(operand)).stream()
                    .filter(name -> !name.startsWith("."))
                    .map(name -> operand.endsWith("/") ? operand + name : operand + "/" + name)
                    .filter(name -> !isFolder(name, environment));
        } catch (IOException e) {
            throw new FileFailure(operand, e);
        }
    }

    private static boolean isFolder(String name, Environment environment) {
        try {
            return !name.equals("-") && Files.isDirectory(environment.path(name));
        } catch (IOException e) {
            throw new FileFailure(name, e);
        }
    }
}
