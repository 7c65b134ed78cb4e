package dev.pleat.cli.gzip;

import dev.pleat.cli.flags.ByteSize;
import dev.pleat.cli.flags.FlagParser;
import dev.pleat.cli.flags.FlagParser.Flag;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** gzip's flags, and what they add up to. Nothing changes the fields after {@link #parse}. */
final class GzipOptions {
    /** What to do with each input. When flags ask for several, the last one here wins. */
    enum Action {
        COMPRESS,
        DECOMPRESS,
        TEST,
        LIST,
        INDEX,
        VERSION,
        HELP
    }

    static final int MAX_THREADS = 1024;

    private static final int DEFAULT_LEVEL = 6;
    private static final int BEST_LEVEL = 9;

    Action action = Action.COMPRESS;
    Format format = Format.GZIP;
    int level = DEFAULT_LEVEL;

    /** 0 unless given. */
    int threads;

    Excerpt excerpt = Excerpt.ALL;
    boolean rsyncable;
    boolean writesIndex;
    boolean toStandardOutput;
    boolean force;
    boolean keep;
    boolean recursive;
    boolean quiet;
    boolean verbose;
    boolean savesName = true;
    boolean savesTime = true;
    boolean restoresName;
    boolean restoresTime;
    boolean asksForAscii;
    boolean presumesTerminal;

    @Nullable
    String suffix;

    @Nullable
    String dictionaryFile;

    List<String> files = List.of();

    private GzipOptions() {}

    static FlagParser parser(String command) {
        String summary =
                switch (command) {
                    case "gunzip" -> "Replace each FILE.gz with FILE.";
                    case "zcat" -> "Decompress each FILE to standard output.";
                    default -> "Replace each FILE with FILE.gz, or with -d the reverse.";
                };
        FlagParser parser = new FlagParser("pleat " + command, summary, "none, or -, means standard input")
                .flag("write to standard output and keep the files", "-c", "--stdout", "--to-stdout")
                .flag("decompress", "-d", "--decompress", "--uncompress")
                .flag("overwrite outputs, accept links and terminals; with -dc, copy plain data", "-f", "--force")
                .flag("keep the input files", "-k", "--keep")
                .flag("list sizes and ratios", "-l", "--list")
                .flag("neither store nor restore the name and time", "-n", "--no-name")
                .flag("store and restore the name and time", "-N", "--name")
                .flag("show no warnings and no progress bar", "-q", "--quiet", "--silent")
                .flag("work on the files in folders too", "-r", "--recursive")
                .option("use SUF in place of .gz", "SUF", "-S", "--suffix")
                .flag("check compressed files", "-t", "--test")
                .flag("report on each file", "-v", "--verbose")
                .flag("write or read zlib, with the suffix .zz", "-z", "--zlib")
                .flag("write or read bare DEFLATE, with the suffix .deflate", "--raw")
                .option("with -z or --raw, use this preset dictionary", "DICT", "--dictionary")
                .flag("write BGZF, as bgzip does", "--bgzf")
                .flag("also write an index for seeking, beside the output", "--index")
                .flag("only write the index of each compressed FILE", "--index-only")
                .option("with -dc, start at byte N, as in 500 or 100M; an index makes that quick", "N", "--offset")
                .option("with -dc, write at most N bytes", "N", "--length")
                .option("use N threads; by default all cores. The output is the same", "N", "-p", "--processes")
                .flag("let a small change in the input change little of the output", "--rsyncable")
                .flag("compress fastest", "-1", "--fast")
                .flag("compress well; -2 to -8 lie between, and -6 is the default", "-9", "--best");
        for (int level = 2; level < BEST_LEVEL; level++) {
            parser.flag("", "-" + level);
        }
        parser.flag("", "-10").flag("", "-11").flag("compress smallest, and slowly; -10 and -11 are quicker", "-12");
        parser.flag("show this help", "-h", "--help").flag("show the version", "-V", "--version");
        return withRareFlags(parser);
    }

    /** GNU gzip's, for the scripts that pass them. The help leaves them out. */
    private static FlagParser withRareFlags(FlagParser parser) {
        return parser.flag("", "-a", "--ascii")
                .option("", "BITS", "-b", "--bits")
                .flag("", "-H")
                .flag("", "-L", "--license")
                .flag("", "-m")
                .flag("", "-M")
                .flag("", "-Z", "--lzw")
                .flag("", "--synchronous")
                .flag("", "---presume-input-tty")
                // A short form of GNU's that --dictionary would make ambiguous.
                .flag("", "--d");
    }

    /** Reads the words of the GZIP variable, and then the arguments, which override them. */
    static GzipOptions parse(String command, String variable, List<String> arguments) throws UsageException {
        GzipOptions options = new GzipOptions();
        if (!command.equals("gzip")) {
            options.action = Action.DECOMPRESS;
            options.toStandardOutput = command.equals("zcat");
        }
        FlagParser parser = parser(command);
        if (!variable.isBlank()) {
            for (Flag flag : GzipVariable.flags(variable, parser(command))) {
                options.apply(flag, parser);
            }
        }
        Parsed parsed = parser.parse(LongLevels.separate(arguments));
        for (Flag flag : parsed.flags()) {
            options.apply(flag, parser);
        }
        if (options.suffix != null && !Suffixes.isValid(options.suffix)) {
            throw parser.refusal("invalid suffix '" + options.suffix + "'");
        }
        // Without a checksum, damage or the wrong dictionary can go unnoticed.
        options.keep |= options.format == Format.RAW && !options.compresses();
        options.files = parsed.operands().isEmpty() ? List.of("-") : parsed.operands();
        String conflict = options.conflict(parsed);
        if (conflict != null) {
            throw parser.refusal(conflict);
        }
        return options;
    }

    boolean compresses() {
        return action == Action.COMPRESS;
    }

    /** Returns whether inputs are read only to check, list or index them. */
    boolean inspects() {
        return action == Action.TEST || action == Action.LIST || action == Action.INDEX;
    }

    /** Returns whether each named input gets an output file beside it. */
    boolean writesFiles() {
        return !toStandardOutput && !inspects();
    }

    private void apply(Flag flag, FlagParser parser) throws UsageException {
        switch (flag.name()) {
            case "-a" -> asksForAscii = true;
            case "-b" -> {
                // It is for compress, whose format GNU gzip does not write either.
                if (!flag.value().matches("[0-9]*")) {
                    throw parser.refusal("-b takes a number, not '" + flag.value() + "'");
                }
            }
            case "-c" -> toStandardOutput = true;
            case "-d", "--d" -> request(Action.DECOMPRESS);
            case "-f" -> force = true;
            case "-h", "-H" -> request(Action.HELP);
            case "-k" -> keep = true;
            case "-l" -> request(Action.LIST);
            case "-m", "-M" -> keepTime(flag.name().equals("-M"));
            case "-n", "-N" -> {
                savesName = flag.name().equals("-N");
                restoresName = savesName;
                keepTime(savesName);
            }
            case "-q", "-v" -> {
                quiet = flag.name().equals("-q");
                verbose = !quiet;
            }
            case "-r" -> recursive = true;
            case "-S" -> suffix = flag.value();
            case "-t" -> request(Action.TEST);
            case "-V", "-L" -> request(Action.VERSION);
            case "-z" -> format = Format.ZLIB;
            case "-Z" -> throw parser.refusal("-Z, the format of compress, is not supported");
            case "---presume-input-tty" -> presumesTerminal = true;
            case "--bgzf" -> format = Format.BGZF;
            case "--index" -> writesIndex = true;
            case "--index-only" -> request(Action.INDEX);
            case "--offset" -> excerpt = new Excerpt(bytes(flag, parser), excerpt.length());
            case "--length" -> excerpt = new Excerpt(excerpt.offset(), bytes(flag, parser));
            case "-p" -> threads = threads(flag, parser);
            case "--rsyncable" -> rsyncable = true;
            case "--raw" -> format = Format.RAW;
            case "--dictionary" -> dictionaryFile = flag.value();
            case "--synchronous" -> {
                // Output files are always synced.
            }
            default -> level = Integer.parseInt(flag.name().substring(1));
        }
    }

    private void keepTime(boolean wanted) {
        savesTime = wanted;
        restoresTime = wanted;
    }

    private static long bytes(Flag flag, FlagParser parser) throws UsageException {
        return ByteSize.parse(flag.name(), flag.value(), parser);
    }

    private static int threads(Flag flag, FlagParser parser) throws UsageException {
        long count = flag.value().matches("[0-9]{1,18}") ? Long.parseLong(flag.value()) : 0;
        if (count < 1 || count > MAX_THREADS) {
            throw parser.refusal("-p takes a number from 1 to " + MAX_THREADS + ", not '" + flag.value() + "'");
        }
        return (int) count;
    }

    /** Returns why the flags do not go together, or null if they do. */
    private @Nullable String conflict(Parsed parsed) {
        if ((parsed.has("-z") ? 1 : 0) + (parsed.has("--raw") ? 1 : 0) + (parsed.has("--bgzf") ? 1 : 0) > 1) {
            return "-z, --raw and --bgzf cannot be combined";
        } else if (dictionaryFile != null && format.isGzip() && compresses()) {
            return "gzip has no place for a dictionary; add -z or --raw";
        } else if ((writesIndex || action == Action.INDEX) && (!format.isGzip() || files.contains("-"))) {
            return "an index is for a named gzip or BGZF file";
        } else if (writesIndex && (!compresses() || toStandardOutput)) {
            return "--index goes with compressing to a file; --index-only indexes one that exists";
        } else if ((parsed.has("--offset") || parsed.has("--length"))
                && (action != Action.DECOMPRESS || !toStandardOutput)) {
            return "--offset and --length go with zcat, or with -dc";
        }
        return null;
    }

    private void request(Action asked) {
        if (asked.compareTo(action) > 0) {
            action = asked;
        }
    }
}
