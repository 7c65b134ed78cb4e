package dev.pleat.cli.values;

import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.corpus.values.ValueFormat;
import dev.pleat.corpus.values.ValueFormat.Layout;
import java.nio.charset.Charset;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The flags that say how values lie in a file. Each constant is one way in which a command uses them. */
public enum ValueFlags {
    /** Values are read, and {@code --json} describes them. */
    INPUT,
    /** Values are read, and {@code --json} is left to the table that the command prints. */
    INPUT_OF_REPORT,
    /** Values are written. */
    OUTPUT;

    /** The help for a command's operands. */
    public static final String FILES_HELP = "plain or gzipped; none, or -, means standard input";

    private static final List<String> TABLE_FLAGS =
            List.of("--separator", "--header", "--no-header", "--no-quotes", "--quotes", "--sheet");

    /** Returns whether a flag, by its first name, says how values are read. */
    public static boolean isOne(String flag) {
        return TABLE_FLAGS.contains(flag)
                || List.of("--column", "-0", "--format", "--encoding", "--skip-missing")
                        .contains(flag);
    }

    /** Adds the flags to a command's own. */
    public FlagParser addTo(FlagParser parser) {
        if (this == OUTPUT) {
            return parser.flag("write a JSON string a line", "--json")
                    .flag("write a NUL after each value", "-0", "--null")
                    .option("write lines (the default), nul or jsonl", "FORMAT", "--format")
                    .option("write NAME in place of UTF-8; 'bytes' allows any bytes", "NAME", "--encoding");
        }
        parser.option("read this column of a table, or this field of JSON objects", "NAME|N", "--column");
        if (this == INPUT) {
            parser.flag("read JSON Lines or an array: strings, or objects with --column", "--json");
        }
        return parser.flag("read values that end in NUL", "-0", "--null")
                .option("read lines, nul, table, json, fasta or fastq, whatever the name", "FORMAT", "--format")
                .option("read NAME in place of UTF-8; 'bytes' takes any bytes as they are", "NAME", "--encoding")
                .option("a table's separator, or 'tab'; detected by default", "CHAR", "--separator")
                .option("the line of a table's header; detected by default", "LINE", "--header")
                .flag("a table's first row is data", "--no-header")
                .flag("a table's quotes are data", "--no-quotes")
                .flag("a quoted cell is one cell, even if its lines look like rows", "--quotes")
                .option("read this sheet of an .xlsx workbook; the first by default", "NAME|N", "--sheet")
                .flag("leave out rows whose value is null, missing or an empty cell", "--skip-missing");
    }

    /** Returns whether the flags say that the input is a table. */
    public static boolean describeTable(Parsed flags) {
        return TABLE_FLAGS.stream().anyMatch(flags::has);
    }

    /** Returns the format that the flags describe, with the one column of {@code --column}. */
    public ValueFormat format(Parsed flags, FlagParser parser) throws UsageException {
        String column = flags.value("--column");
        return format(flags, column == null ? List.of() : List.of(column), parser);
    }

    /** Returns the format that the flags describe, with columns of the command's choice. */
    public ValueFormat format(Parsed flags, List<String> columns, FlagParser parser) throws UsageException {
        try {
            ValueFormat format = ValueFormat.of(layout(flags, parser)).columns(columns);
            format = flags.has("--skip-missing") ? format.skipMissing() : format;
            return withTableFlags(withEncoding(format, flags, parser), flags, parser);
        } catch (IllegalArgumentException e) {
            throw parser.refusal(String.valueOf(e.getMessage()));
        }
    }

    /** Returns the format of plain lines, in the flags' {@code --encoding}. */
    public static ValueFormat lines(Parsed flags, FlagParser parser) throws UsageException {
        return withEncoding(ValueFormat.of(Layout.LINES), flags, parser);
    }

    private Layout layout(Parsed flags, FlagParser parser) throws UsageException {
        Set<Layout> asked = EnumSet.noneOf(Layout.class);
        String name = flags.value("--format");
        if (name != null) {
            asked.add(layoutNamed(name, parser));
        }
        if (flags.has("-0")) {
            asked.add(Layout.NUL);
        }
        if (flags.has("--json") && this != INPUT_OF_REPORT) {
            asked.add(Layout.JSONL);
        }
        if (describeTable(flags)) {
            asked.add(Layout.TABLE);
        }
        if (asked.size() > 1) {
            throw parser.refusal("the flags ask for more than one format: "
                    + asked.toString().toLowerCase(Locale.ROOT).replaceAll("[\\[\\]]", ""));
        }
        return asked.isEmpty() ? Layout.AUTO : asked.iterator().next();
    }

    private Layout layoutNamed(String name, FlagParser parser) throws UsageException {
        String known = name.toLowerCase(Locale.ROOT);
        if (this == OUTPUT && known.equals("json")) {
            throw parser.refusal("a JSON array can be read, but not written; give --format jsonl");
        }
        return switch (known) {
            case "lines" -> Layout.LINES;
            case "nul" -> Layout.NUL;
            case "table", "csv", "tsv", "xlsx" -> Layout.TABLE;
            case "json", "jsonl" -> Layout.JSONL;
            case "fasta" -> Layout.FASTA;
            case "fastq" -> Layout.FASTQ;
            default ->
                throw parser.refusal("--format is lines, nul, table, json, jsonl, fasta or fastq, not '" + name + "'");
        };
    }

    private static ValueFormat withEncoding(ValueFormat format, Parsed flags, FlagParser parser) throws UsageException {
        String name = flags.value("--encoding");
        if (name == null) {
            return format;
        }
        try {
            return name.equalsIgnoreCase("bytes") ? format.rawBytes() : format.encoding(Charset.forName(name));
        } catch (IllegalArgumentException unknown) {
            throw parser.refusal(
                    "unknown encoding '" + name + "'; some are windows-1252, latin1, UTF-16LE, Shift_JIS and bytes");
        }
    }

    private static ValueFormat withTableFlags(ValueFormat base, Parsed flags, FlagParser parser) throws UsageException {
        if (flags.has("--quotes") && flags.has("--no-quotes")) {
            throw parser.refusal("--quotes and --no-quotes contradict each other");
        }
        ValueFormat format = flags.has("--no-quotes") ? base.noQuotes() : flags.has("--quotes") ? base.quotes() : base;
        String sheet = flags.value("--sheet");
        format = sheet == null ? format : format.sheet(sheet);
        String separator = flags.value("--separator");
        if (separator != null) {
            boolean isTab = separator.equalsIgnoreCase("tab") || separator.equals("\\t");
            if (!isTab && separator.length() != 1) {
                throw parser.refusal("--separator is one character or 'tab', not '" + separator + "'");
            }
            format = format.separator(isTab ? '\t' : separator.charAt(0));
        }
        String line = flags.value("--header");
        if (line == null) {
            return flags.has("--no-header") ? format.noHeader() : format;
        } else if (flags.has("--no-header")) {
            throw parser.refusal("--header and --no-header contradict each other");
        } else if (!line.matches("[0-9]{1,9}")) {
            throw parser.refusal("--header is a line's number, not '" + line + "'");
        }
        return format.headerLine(Integer.parseInt(line));
    }
}
