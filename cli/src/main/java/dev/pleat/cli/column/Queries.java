package dev.pleat.cli.column;

import dev.pleat.CorruptDataException;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.Progress;
import dev.pleat.cli.io.SmallFiles;
import dev.pleat.strings.StringColumn;
import java.io.IOException;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The actions that read a column. */
final class Queries {
    private static final int MAX_PIPED_BYTES = 1 << 30;
    private static final int ROWS_PER_STEP = 1 << 12;

    private interface Query {
        void answer(StringColumn column, Parsed flags) throws IOException, UsageException;
    }

    private final List<String> arguments;
    private final Environment environment;
    private final Messages messages;

    Queries(List<String> arguments, Environment environment, Messages messages) {
        this.arguments = arguments;
        this.environment = environment;
        this.messages = messages;
    }

    void dump() throws UsageException {
        FlagParser parser = RowPrinter.addFlags(parser("dump", "COLUMN", "Print all rows."));
        run(parser, 1, 1, (column, flags) -> {
            long total = column.stats().valueBytes();
            try (RowPrinter printer = new RowPrinter(flags, parser, environment, messages);
                    Progress progress = new Progress(environment, name(flags), total, !environment.outIsTerminal())) {
                long printed = 0;
                for (int row = 0; row < column.size(); row++) {
                    printed += printer.print(column, row);
                    if (row % ROWS_PER_STEP == 0) {
                        progress.advanceTo(printed);
                    }
                }
            }
        });
    }

    void get() throws UsageException {
        FlagParser parser = RowPrinter.addFlags(
                parser("get", "COLUMN ROW...", "Print each ROW, in the order given. The first is 1."));
        run(parser, 2, Integer.MAX_VALUE, (column, flags) -> {
            int[] rows = new int[flags.operands().size() - 1];
            for (int i = 0; i < rows.length; i++) {
                rows[i] = row(flags.operands().get(i + 1), column.size(), parser);
            }
            try (RowPrinter printer = new RowPrinter(flags, parser, environment, messages)) {
                for (int row : rows) {
                    printer.print(column, row);
                }
            }
        });
    }

    void grep() throws UsageException {
        messages.expectAnswer();
        String summary = "Print the rows that contain TEXT, a fixed string."
                + " Exit with 0 if there are any, with 1 if not, and with 2 after an error.";
        FlagParser parser = RowPrinter.addFlags(parser("grep", "COLUMN TEXT", summary)
                .flag("find the rows that start with TEXT", "--prefix")
                .flag("find the rows that end with TEXT", "--suffix")
                .flag("find the rows that are TEXT", "--exact", "-x")
                .flag("take TEXT as SQL's LIKE does: %% is any text, and _ any character", "--like")
                .option("with --like, the escape; a backslash by default", "CHAR", "--escape")
                .flag("print only the number of rows found", "-c", "--count"));
        run(parser, 2, 2, (column, flags) -> {
            try (RowPrinter printer = new RowPrinter(flags, parser, environment, messages)) {
                BitSet rows = find(column, flags, parser);
                messages.answer(!rows.isEmpty());
                if (flags.has("-c")) {
                    environment.out().print(rows.cardinality() + "\n");
                    return;
                }
                for (int row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
                    printer.print(column, row);
                }
            }
        });
    }

    void stats() throws UsageException {
        FlagParser parser = parser("stats", "COLUMN", "Print what the column holds, and where its bytes go.")
                .flag("print JSON", "--json");
        run(parser, 1, 1, (column, flags) -> StatsReport.print(column.stats(), flags.has("--json"), environment));
    }

    private static int row(String operand, int size, FlagParser parser) throws IOException, UsageException {
        if (!operand.matches("[0-9]+")) {
            throw parser.refusal("a ROW is a number from 1, not '" + operand + "'");
        }
        BigInteger number = new BigInteger(operand);
        if (number.signum() == 0 || number.compareTo(BigInteger.valueOf(size)) > 0) {
            String rows = size == 0 ? "the column is empty" : "the rows are 1 to " + size;
            throw new IOException("there is no row " + operand + "; " + rows);
        }
        return number.intValue() - 1;
    }

    private static BitSet find(StringColumn column, Parsed flags, FlagParser parser) throws UsageException {
        List<String> kinds = Stream.of("--prefix", "--suffix", "--exact", "--like")
                .filter(flags::has)
                .toList();
        if (kinds.size() > 1) {
            throw parser.refusal("give only one of " + String.join(" and ", kinds));
        } else if (flags.has("--escape") && !flags.has("--like")) {
            throw parser.refusal("--escape goes with --like");
        }
        String text = flags.operands().get(1);
        byte[] bytes = NativeText.encode(text);
        return switch (kinds.isEmpty() ? "" : kinds.get(0)) {
            case "--prefix" -> column.startingWith(bytes);
            case "--suffix" -> column.endingWith(bytes);
            case "--exact" -> column.equalTo(bytes);
            case "--like" -> like(column, text, Objects.requireNonNullElse(flags.value("--escape"), "\\"), parser);
            default -> column.containing(bytes);
        };
    }

    private static BitSet like(StringColumn column, String pattern, String escape, FlagParser parser)
            throws UsageException {
        if (escape.length() != 1) {
            throw parser.refusal("--escape is one character, not '" + escape + "'");
        } else if (pattern.codePoints().anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
            throw parser.refusal("a pattern for --like must be UTF-8");
        }
        try {
            return column.like(pattern, escape.charAt(0));
        } catch (IllegalArgumentException e) {
            throw parser.refusal(String.valueOf(e.getMessage()));
        }
    }

    private static FlagParser parser(String action, String operands, String summary) {
        return new FlagParser(
                "pleat column " + action,
                summary,
                operands,
                "a COLUMN of - is standard input; put -- before another operand that starts with a dash");
    }

    private void run(FlagParser parser, int minOperands, int maxOperands, Query query) throws UsageException {
        Parsed flags = parser.parseOrHelp(arguments, environment.out());
        if (flags == null) {
            return;
        } else if (flags.operands().size() < minOperands || flags.operands().size() > maxOperands) {
            throw parser.refusal("give " + parser.operandLabel());
        }
        try {
            query.answer(open(flags.operands().get(0)), flags);
        } catch (IOException e) {
            throw new FileFailure(name(flags), e);
        } catch (CorruptDataException e) {
            throw new FileFailure(name(flags), String.valueOf(e.getMessage()));
        }
    }

    private StringColumn open(String operand) throws IOException {
        return operand.equals("-")
                ? StringColumn.fromBytes(SmallFiles.read(environment.in(), "a column in a pipe", MAX_PIPED_BYTES))
                : StringColumn.open(environment.path(operand));
    }

    private static String name(Parsed flags) {
        return flags.operands().get(0).equals("-") ? "stdin" : flags.operands().get(0);
    }
}
