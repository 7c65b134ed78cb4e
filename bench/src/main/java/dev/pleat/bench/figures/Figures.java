package dev.pleat.bench.figures;

import dev.pleat.bench.report.Machine;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bench/figures}: measures sections, and rewrites their tables in the manual. */
@Command(
        name = "bench/figures",
        description = "Measures, and rewrites the tables of figures in the manual. Run it on an idle machine.")
final class Figures implements Callable<Integer> {
    @Parameters(
            index = "0",
            paramLabel = "DATA_FOLDER",
            description = "The public data that docs/performance.md lists.")
    private Path data = Path.of("");

    @Parameters(
            index = "1..*",
            paramLabel = "SECTION",
            description = "Any of ${COMPLETION-CANDIDATES}. The default is all.")
    private List<Section> sections = List.of(Section.values());

    @Option(
            names = "--quick",
            description = "Only check that everything runs, and write to copies of the pages in bench/target/figures.")
    private boolean isQuick;

    @Option(names = "--help", usageHelp = true, description = "Print this.")
    boolean wantsHelp;

    private final Path checkout;
    private final PrintStream log;

    private Figures(Path checkout, PrintStream log) {
        this.checkout = checkout;
        this.log = log;
    }

    public static void main(String[] args) {
        System.exit(run(Path.of(System.getProperty("pleat.root", ".")), System.out, args));
    }

    static int run(Path checkout, PrintStream log, String... args) {
        return new CommandLine(new Figures(checkout.toAbsolutePath(), log))
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    if (!(failure instanceof IOException)) {
                        throw failure;
                    }
                    log.println("bench/figures: " + failure.getMessage());
                    return 1;
                })
                .execute(args);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.isDirectory(data)) {
            throw new IOException(data + " is not a folder");
        }
        Manual manual = new Manual(checkout);
        if (isQuick) {
            manual = manual.copyTo(checkout.resolve("bench/target/figures"));
        }
        List<String> leftAlone = new ArrayList<>();
        for (Section section : sections) {
            try (Lab lab = new Lab(checkout, manual, data.toAbsolutePath(), isQuick)) {
                for (Block block : section.blocks(lab)) {
                    if (!rewrite(manual.page(section.page()), block)) {
                        leftAlone.add(block.name());
                    }
                }
            }
        }
        Headline.update(manual, log);
        if (!leftAlone.isEmpty()) {
            throw new IOException("these tables were left as they were: " + String.join(", ", leftAlone));
        }
        return 0;
    }

    private boolean rewrite(Page page, Block block) throws InterruptedException {
        long start = System.nanoTime();
        try {
            page.block(block.name()); // Missing markers show before the time is spent.
            Table table = block.measurement().run();
            page.replace(
                    block.name(),
                    table.withNote("Measured on " + Machine.current().describe() + ".")
                            .toMarkdown());
            log.printf(
                    Locale.ROOT,
                    "%s, in %d s:%n%n%s%n",
                    block.name(),
                    TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start),
                    table.toMarkdown());
            return true;
        } catch (IOException e) {
            log.println(block.name() + " is left as it was: " + e.getMessage());
            return false;
        }
    }
}
