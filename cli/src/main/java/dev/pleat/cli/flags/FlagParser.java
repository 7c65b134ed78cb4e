package dev.pleat.cli.flags;

import dev.pleat.cli.io.StandardOutput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * One subcommand's flags, read as GNU programs read theirs: joined, repeated, abbreviated, or after the files.
 *
 * <p>It uses picocli's programmatic API, since reflecting on annotations would lengthen every start.
 */
public final class FlagParser {
    /** A flag as it was met: its first declared name, and its last value, which is empty if it takes none. */
    public record Flag(String name, String value) {}

    /** The flags in the order given, so that a later one can override an earlier one, and the other arguments. */
    public record Parsed(List<Flag> flags, List<String> operands) {
        /** Returns whether the flag with this first name was given. */
        public boolean has(String name) {
            return value(name) != null;
        }

        /** Returns the last value of the flag with this first name, or null if it was not given. */
        public @Nullable String value(String name) {
            for (Flag flag : flags) {
                if (flag.name().equals(name)) {
                    return flag.value();
                }
            }
            return null;
        }
    }

    /** Stands in for a lone "-", on which picocli's search for abbreviations fails. No argument can hold a NUL. */
    private static final String DASH = "\0";

    static {
        // Otherwise picocli loads java.sql and java.time, for converters that no flag uses.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    }

    private final CommandSpec spec = CommandSpec.create();
    private final PositionalParamSpec operands;

    /** The first name of the flag that each kept abbreviation stands for. */
    private final Map<String, String> meanings = new HashMap<>();

    /** Starts a parser for a command such as {@code "pleat gzip"}, with the texts for its help. */
    public FlagParser(String command, String summary, String operandHelp) {
        this(command, summary, "FILE", operandHelp);
    }

    /** As above, for operands that the help calls {@code operandLabel}. */
    public FlagParser(String command, String summary, String operandLabel, String operandHelp) {
        spec.name(command).interpolateVariables(false);
        spec.usageMessage().description(summary).abbreviateSynopsis(true).sortOptions(false);
        spec.parser()
                .expandAtFiles(false)
                .abbreviatedOptionsAllowed(true)
                .overwrittenOptionsAllowed(true)
                .allowOptionsAsOptionParameters(true);
        operands = PositionalParamSpec.builder()
                .paramLabel(operandLabel)
                .hideParamSyntax(!operandLabel.equals("FILE"))
                .arity("0..*")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description(operandHelp)
                .build();
        spec.addPositional(operands);
    }

    /** Adds a flag that takes no value. With empty help it is left out of the help. */
    public FlagParser flag(String help, String... names) {
        spec.addOption(OptionSpec.builder(names)
                .arity("0")
                .description(help)
                .hidden(help.isEmpty())
                .build());
        return this;
    }

    /** Adds a flag that takes a value, which the help calls {@code label}. Empty help hides it likewise. */
    public FlagParser option(String help, String label, String... names) {
        spec.addOption(OptionSpec.builder(names)
                .type(String.class)
                .paramLabel(label)
                .description(help)
                .hidden(help.isEmpty())
                .build());
        return this;
    }

    /** Splits a command line into flags and operands. */
    public Parsed parse(List<String> arguments) throws UsageException {
        String[] words = new String[arguments.size()];
        for (int i = 0; i < words.length; i++) {
            words[i] = arguments.get(i).equals("-") ? DASH : arguments.get(i);
        }
        keepAbbreviations();
        ParseResult result;
        try {
            result = new CommandLine(spec).parseArgs(words);
        } catch (ParameterException e) {
            throw refusal(String.valueOf(e.getMessage()).replace(DASH, "-"));
        }
        List<Flag> flags = new ArrayList<>();
        for (OptionSpec option : result.matchedOptions()) {
            String name = meanings.getOrDefault(option.names()[0], option.names()[0]);
            flags.add(new Flag(name, option.getValue() instanceof String value ? value.replace(DASH, "-") : ""));
        }
        List<String> files = new ArrayList<>();
        for (String operand : operands.stringValues()) {
            files.add(operand.replace(DASH, "-"));
        }
        refuseFlagsAmong(files, arguments);
        return new Parsed(flags, List.copyOf(files));
    }

    /** Adds {@code --help} as the last flag and parses. Returns null if the help was asked for, and printed. */
    public @Nullable Parsed parseOrHelp(List<String> arguments, StandardOutput out) throws UsageException {
        Parsed parsed = flag("show this help", "-h", "--help").parse(arguments);
        if (parsed.has("-h")) {
            out.print(help());
            return null;
        }
        return parsed;
    }

    /** Returns the text for {@code --help}. */
    public String help() {
        return new CommandLine(spec).getUsageMessage(Ansi.OFF);
    }

    /** Returns what the help calls the operands. */
    public String operandLabel() {
        return operands.paramLabel();
    }

    /** Returns an exception that points to this command's help. */
    public UsageException refusal(String problem) {
        return new UsageException(spec.name(), problem);
    }

    private void keepAbbreviations() {
        Map<String, String> kept = Abbreviations.toKeep(spec.optionsMap().keySet());
        for (Map.Entry<String, String> entry : kept.entrySet()) {
            OptionSpec meant = spec.findOption(entry.getValue());
            meanings.put(entry.getKey(), meant.names()[0]);
            if (meant.arity().max() == 0) {
                flag("", entry.getKey());
            } else {
                option("", meant.paramLabel(), entry.getKey());
            }
        }
    }

    /** To picocli an unknown flag such as {@code -0} is a negative number, and so an operand. */
    private void refuseFlagsAmong(List<String> files, List<String> arguments) throws UsageException {
        int marker = arguments.indexOf("--");
        int beforeMarker = files.size() - (marker < 0 ? 0 : arguments.size() - marker - 1);
        for (int i = 0; i < beforeMarker; i++) {
            if (files.get(i).startsWith("-") && !files.get(i).equals("-")) {
                throw refusal("Unknown option: '" + files.get(i) + "'");
            }
        }
    }
}
