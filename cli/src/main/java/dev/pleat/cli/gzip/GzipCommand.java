package dev.pleat.cli.gzip;

import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.flags.Version;
import dev.pleat.cli.gzip.FileReplacer.Replaced;
import dev.pleat.cli.gzip.GzipOptions.Action;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.NativeText;
import dev.pleat.cli.io.StandardOutputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** {@code pleat gzip}, {@code gunzip} and {@code zcat}: sends each input's conversion where the flags say. */
public final class GzipCommand implements InputFinder.Handler {
    private final GzipOptions options;
    private final Environment environment;
    private final Messages messages;
    private final Suffixes suffixes;
    private final Codecs codecs;
    private final Listing listing;
    private final IndexFiles indexes;
    private final FileReplacer replacer;
    private long rawStreamsPrinted;

    private GzipCommand(GzipOptions options, Environment environment, Messages messages) {
        this.options = options;
        this.environment = environment;
        this.messages = messages;
        suffixes = new Suffixes(options);
        codecs = new Codecs(options, environment);
        listing = new Listing(options, environment.out());
        indexes = new IndexFiles(environment, messages, codecs.threads());
        replacer = new FileReplacer(options, environment, messages);
    }

    /** Runs one of the three commands. {@code messages} then holds the exit status. */
    public static void run(String command, List<String> arguments, Environment environment, Messages messages)
            throws UsageException {
        GzipOptions options = GzipOptions.parse(command, environment.variables().getOrDefault("GZIP", ""), arguments);
        if (options.quiet) {
            messages.hideWarnings();
        }
        try {
            run(command, options, options.presumesTerminal ? environment.atTerminal() : environment, messages);
        } catch (StandardOutputException e) {
            // Here GNU gzip is not ended by SIGPIPE. The zgrep of 1.12 takes any status above 2 for a failure.
            if (!(options.quiet || environment.callerIgnoresSigpipe()) || !e.isClosedPipe()) {
                throw e;
            }
            messages.warning("stdout", e.failure());
        }
    }

    private static void run(String command, GzipOptions options, Environment environment, Messages messages) {
        if (options.action == Action.HELP) {
            environment.out().print(GzipOptions.parser(command).help());
        } else if (options.action == Action.VERSION) {
            environment.out().print(Version.line());
        } else {
            if (options.asksForAscii && !options.quiet) {
                messages.note("option --ascii ignored on this system");
            }
            GzipCommand gzip = new GzipCommand(options, environment, messages);
            new InputFinder(options, gzip.suffixes, environment, messages, gzip).visitOperands();
            gzip.listing.printTotals();
        }
    }

    @Override
    public void handle(Input input) throws IOException {
        if (options.action == Action.INDEX) {
            indexes.write(input.name(), !options.quiet);
        } else if (options.excerpt.isAll()) {
            boolean showsProgress = !options.quiet && !environment.outIsTerminal();
            long printed =
                    onlyPrintsData() ? IndexedOutput.print(input, codecs.threads(), showsProgress, environment) : 0;
            if (printed == 0) {
                convert(input);
            } else if (printed != IndexedOutput.ALL) {
                printFromStart(new Excerpt(printed, Long.MAX_VALUE), input);
            }
        } else if (!options.format.isGzip() || !indexes.print(options.excerpt, input)) {
            printFromStart(options.excerpt, input);
        }
    }

    private boolean onlyPrintsData() {
        return options.action == Action.DECOMPRESS
                && options.toStandardOutput
                && options.format.isGzip()
                && !options.verbose;
    }

    private void printFromStart(Excerpt excerpt, Input input) throws IOException {
        try (Source source = new Source(input, options, environment)) {
            new Decompression(source, options, codecs, suffixes, messages).write(excerpt, environment.out());
        }
    }

    private void convert(Input input) throws IOException {
        try (Source source = new Source(input, options, environment)) {
            Conversion conversion = options.compresses()
                    ? new Compression(source, options, codecs, suffixes, messages)
                    : new Decompression(source, options, codecs, suffixes, messages);
            if (options.action == Action.LIST) {
                listing.add(conversion);
            } else if (options.action == Action.TEST) {
                conversion.writeTo(OutputStream.nullOutputStream());
                report(input, " OK");
            } else if (options.toStandardOutput || input.isStandardInput()) {
                reportSizes(input, conversion.writeTo(environment.out()), "stdout", options.keep);
                noteJoinedRawStreams(input);
            } else {
                Replaced replaced = replacer.replace(input, conversion);
                if (replaced != null) {
                    reportSizes(input, replaced.sizes(), conversion.outputName(), replaced.keptInput());
                    if (options.writesIndex) {
                        indexes.write(conversion.outputName(), !options.quiet);
                    }
                }
            }
        }
    }

    private void noteJoinedRawStreams(Input input) {
        if (options.compresses() && options.format == Format.RAW && ++rawStreamsPrinted == 2 && !options.quiet) {
            messages.note(input.name() + ": of joined raw streams only the first is read back; -z joins them");
        }
    }

    private void reportSizes(Input input, Sizes sizes, String output, boolean keptInput) {
        if (!options.verbose) {
            return;
        }
        if (!input.isStandardInput()) {
            report(input, sizes.ratio() + (keptInput ? " -- created " : " -- replaced with ") + output);
        } else if (options.compresses()) {
            report(input, sizes.ratio());
        }
    }

    private void report(Input input, String outcome) {
        if (options.verbose) {
            String subject = input.isStandardInput() ? "" : NativeText.printable(input.name()) + ":\t";
            messages.print(subject + NativeText.printable(outcome) + "\n");
        }
    }
}
