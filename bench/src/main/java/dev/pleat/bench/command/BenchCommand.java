package dev.pleat.bench.command;

import dev.pleat.bench.BenchCodec;
import dev.pleat.bench.data.FileSampler;
import dev.pleat.bench.report.Baseline;
import dev.pleat.bench.report.CsvReport;
import dev.pleat.bench.report.HtmlReport;
import dev.pleat.bench.report.Report;
import dev.pleat.bench.report.TextReport;
import dev.pleat.cli.Subcommand;
import dev.pleat.cli.flags.FlagParser.Parsed;
import dev.pleat.cli.flags.UsageException;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.FileFailure;
import dev.pleat.cli.io.Messages;
import dev.pleat.cli.io.Reports;
import dev.pleat.cli.io.ResultFile;
import dev.pleat.cli.io.SmallFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** {@code pleat bench}: everything that can be refused is checked before the measuring starts. */
public final class BenchCommand implements Subcommand {
    private static final int MAX_BASELINE_BYTES = 64 << 20;

    @Override
    public void run(List<String> arguments, Environment environment, Messages messages) throws UsageException {
        BenchFlags flags = BenchFlags.parse(arguments, environment);
        if (flags == null) {
            return;
        }
        Parsed parsed = flags.parsed();
        Plugins plugins = Plugins.load(parsed.value("--plugin"), environment);
        if (parsed.has("--list")) {
            plugins.catalog().byName().values().forEach(codec -> environment
                    .out()
                    .print(describe(codec)));
            return;
        }
        Session session = new Session(flags, plugins, environment, messages);
        Baseline baseline = readBaseline(parsed.value("--baseline"), environment);
        String page = parsed.value("--html");
        List<String> inputs = new ArrayList<>(FileSampler.namesIn(parsed.operands(), environment));
        Optional.ofNullable(parsed.value("--baseline")).ifPresent(inputs::add);
        Sample sample = session.readData();
        try (ResultFile html = page == null ? null : new ResultFile(page, inputs, environment)) {
            Report measured = session.measure(sample, baseline);
            Report report = baseline == null ? measured : baseline.compare(measured);
            report.views().get(0).failures().forEach((name, cause) -> messages.error(name + " failed: " + cause));
            if (report.libraries().isEmpty()) {
                messages.error("no codec could be opened");
            }
            // The page comes last, so that a full disk does not cost the results too.
            print(report, parsed, environment);
            if (html != null) {
                html.save(HtmlReport.of(report));
            }
        } catch (IOException e) {
            throw new FileFailure(String.valueOf(page), e);
        }
    }

    private static void print(Report report, Parsed parsed, Environment environment) {
        Reports.print(environment, out -> {
            if (parsed.has("--csv")) {
                CsvReport.write(report, out);
            } else {
                out.write(parsed.has("--json") ? report.toJson() + "\n" : TextReport.of(report, parsed.has("--each")));
            }
        });
    }

    private static String describe(BenchCodec codec) {
        return String.format(
                "%-16s %-15s %s%s\n",
                codec.name(),
                LineUp.describeLevels(codec),
                codec.library(),
                codec.needsSamples() ? " (for --strings)" : "");
    }

    private static @Nullable Baseline readBaseline(@Nullable String name, Environment environment) {
        if (name == null) {
            return null;
        }
        try (InputStream file = Files.newInputStream(environment.path(name))) {
            return new Baseline(SmallFiles.read(file, "a baseline", MAX_BASELINE_BYTES));
        } catch (IOException e) {
            throw new FileFailure(name, e);
        }
    }
}
