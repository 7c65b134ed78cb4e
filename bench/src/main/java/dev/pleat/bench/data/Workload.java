package dev.pleat.bench.data;

import dev.pleat.cli.strings.Totals;
import dev.pleat.cli.values.ValueFiles;
import dev.pleat.corpus.Generator;
import dev.pleat.dictionaries.Trial;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * All the data of a run.
 *
 * @param samples what codecs may train on
 * @param notes what a reader of the results must know about the data
 * @param totals for values, how sizes scale to all rows
 */
public record Workload(
        List<Input> inputs,
        List<byte[]> samples,
        List<String> notes,
        @Nullable Totals totals) {
    private static final int GENERATED_BYTES = 512 << 10;
    private static final List<String> GENERATORS =
            List.of("prose", "json", "logs", "source", "executable", "fastq", "pixels", "samples");

    Workload(List<Input> inputs, List<byte[]> samples, List<String> notes) {
        this(inputs, samples, notes, null);
    }

    /** Returns made-up data of the common kinds, at most {@code budget} bytes of it. */
    public static Workload generated(long budget) {
        int length = (int) Math.max(1, Math.min(GENERATED_BYTES, budget / GENERATORS.size()));
        List<Input> inputs = new ArrayList<>();
        for (String name : GENERATORS) {
            inputs.add(new Input(
                    name, length, List.of(Generator.named(name).orElseThrow().generate(length, 1))));
        }
        return new Workload(inputs, List.of(), List.of("The data is generated. Name files to measure your own."));
    }

    /** Returns a draw of the values, of which some train and the others are measured. */
    public static Workload ofValues(ValueFiles files, OptionalLong rows) {
        Trial trial = files.trial();
        List<byte[]> values = trial.heldBack();
        List<byte[]> samples = trial.training();
        long bytes = values.stream().mapToLong(value -> value.length).sum();
        Totals totals = new Totals(trial, values.size(), rows.orElse(files.count()));
        List<String> notes = List.of(
                String.format(
                        Locale.ROOT,
                        "Of %,d values, %,d train the models and %,d others are measured."
                                + " All codecs but pleat-column take each on its own.",
                        files.count(),
                        samples.size(),
                        values.size()),
                String.format(
                        Locale.ROOT,
                        "Totals are for %,d rows, which have %,d bytes as they are. They count the model; ratios do not.",
                        totals.rows(),
                        totals.ofValues()));
        return new Workload(List.of(new Input(files.names(), bytes, values)), samples, notes, totals);
    }

    /** Returns the length of all that is measured. */
    public long bytes() {
        return inputs.stream().mapToLong(Input::bytes).sum();
    }

    /** Returns about one part in {@code factor} of each input, in whole blocks. */
    public Workload thinned(int factor, int blockSize) {
        return with(inputs.stream()
                        .map(input -> input.thinned(factor, blockSize))
                        .toList())
                .withNote("The sample was made smaller to fit the time. Raise --time to measure more.");
    }

    /** Returns the same data in pieces of at most this size. */
    public Workload inBlocksOf(int size) {
        return with(inputs.stream().map(input -> input.inBlocksOf(size)).toList())
                .withNote(String.format(Locale.ROOT, "Each block of %,d bytes is compressed on its own.", size));
    }

    /** Returns the same data, with one more note. */
    public Workload withNote(String note) {
        List<String> more = new ArrayList<>(notes);
        more.add(note);
        return new Workload(inputs, samples, more, totals);
    }

    private Workload with(List<Input> others) {
        return new Workload(others, samples, notes, totals);
    }
}
