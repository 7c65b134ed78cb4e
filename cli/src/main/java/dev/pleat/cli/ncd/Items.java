package dev.pleat.cli.ncd;

import dev.pleat.Deflate;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.FileNames;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.Reports;
import dev.pleat.cli.io.SmallFiles;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.cli.values.ValueFlags;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;

/** The things to compare, with their labels: whole files, or the values of one file. */
record Items(List<String> labels, List<byte[]> contents) {
    static final String HELP = "folders or files, each file an item; or one file, each of its values an item";

    /** The most that the fastest measure takes. */
    private static final int MAX_FILE_BYTES = 16 << 20;

    static FlagParser addFlags(FlagParser parser) {
        return ValueFlags.INPUT_OF_REPORT
                .addTo(parser)
                .option("take a value's label from this column", "NAME|N", "--label-column");
    }

    static Items read(
            List<String> operands, Parsed flags, FlagParser parser, Environment environment, Messages messages)
            throws UsageException {
        boolean isValues = operands.size() <= 1 && (operands.isEmpty() || !isFolder(operands.get(0), environment));
        if (!isValues && (flags.has("--column") || flags.has("--label-column") || flags.has("--format"))) {
            throw parser.refusal("columns and formats are for the values of one file");
        }
        Items items = isValues
                ? ofValues(new Parsed(flags.flags(), operands), parser, environment, messages)
                : ofFiles(operands, environment);
        if (items.labels.isEmpty()) {
            throw new FileFailure(operands.isEmpty() ? "stdin" : String.join(", ", operands), "nothing to compare");
        }
        return items;
    }

    /** A gzipped file stands for what is in it, since compressed bytes are near to nothing. */
    static byte[] readFile(String name, Environment environment) {
        try {
            byte[] bytes;
            if (name.equals("-")) {
                bytes = readLimited(environment.in());
            } else {
                try (InputStream file = Files.newInputStream(environment.path(name))) {
                    bytes = readLimited(file);
                }
            }
            boolean isGzip = bytes.length > 2 && bytes[0] == 0x1F && bytes[1] == (byte) 0x8B && bytes[2] == 8;
            return isGzip ? readLimited(Deflate.gzip().newInputStream(new ByteArrayInputStream(bytes))) : bytes;
        } catch (IOException e) {
            throw new FileFailure(name.equals("-") ? "stdin" : name, e);
        }
    }

    private static byte[] readLimited(InputStream in) throws IOException {
        return SmallFiles.read(in, "an item", MAX_FILE_BYTES);
    }

    private static Items ofValues(Parsed flags, FlagParser parser, Environment environment, Messages messages)
            throws UsageException {
        List<String> columns = new ArrayList<>();
        for (String flag : List.of("--column", "--label-column")) {
            String column = flags.value(flag);
            if (column != null) {
                columns.add(column);
            }
        }
        if (flags.has("--label-column") && !flags.has("--column")) {
            throw parser.refusal("--label-column needs --column");
        }
        Items items = new Items(new ArrayList<>(), new ArrayList<>());
        try (ValueFiles files = new ValueFiles(
                flags, ValueFlags.INPUT_OF_REPORT.format(flags, columns, parser), environment, messages)) {
            for (List<byte[]> row = files.nextRow(); row != null; row = files.nextRow()) {
                items.contents.add(row.get(0));
                items.labels.add(row.size() > 1 ? Reports.text(row.get(1)).strip() : Reports.text(row.get(0)));
            }
        }
        return items;
    }

    private static Items ofFiles(List<String> operands, Environment environment) {
        List<String> names = new ArrayList<>();
        for (String operand : operands) {
            names.addAll(isFolder(operand, environment) ? filesIn(operand, environment) : List.of(operand));
        }
        List<String> labels = names.stream()
                .map(name -> FileNames.baseName(name).replaceFirst("(?s)(?<=.)(\\.[^.]*)?(\\.gz)?$", ""))
                .toList();
        boolean areDistinct = new HashSet<>(labels).size() == labels.size();
        return new Items(
                (areDistinct ? labels : names)
                        .stream()
                                .map(label -> Reports.text(NativeText.encode(label)))
                                .toList(),
                names.stream().map(name -> readFile(name, environment)).toList());
    }

    private static List<String> filesIn(String folder, Environment environment) {
        try {
            return FileNames.list(environment.path(folder)).stream()
                    .filter(name -> !name.startsWith("."))
                    .map(name -> folder.endsWith("/") ? folder + name : folder + "/" + name)
                    .filter(name -> !isFolder(name, environment))
                    .toList();
        } catch (IOException e) {
            throw new FileFailure(folder, e);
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
