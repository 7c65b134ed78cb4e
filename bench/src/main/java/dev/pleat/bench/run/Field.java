package dev.pleat.bench.run;

import static java.util.Objects.requireNonNull;

import dev.pleat.bench.Coders;
import dev.pleat.bench.data.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;

/** The contenders that could be opened, each checked on every input, and the reasons why the others are missing. */
public final class Field implements AutoCloseable {
    private final Workload workload;
    private final List<Coders> opened = new ArrayList<>();
    private final List<Case> cases = new ArrayList<>();
    private final Map<String, String> skipped = new LinkedHashMap<>();

    /** Opens the contenders, and tells {@code progress} how many are done. */
    public Field(List<Contender> contenders, Workload workload, LongConsumer progress) {
        this.workload = workload;
        for (int i = 0; i < contenders.size(); i++) {
            enter(contenders.get(i));
            progress.accept(i + 1L);
        }
    }

    public Workload workload() {
        return workload;
    }

    public List<Case> cases() {
        return Collections.unmodifiableList(cases);
    }

    /** Returns the reason for each codec that did not open. */
    public Map<String, String> skipped() {
        return Collections.unmodifiableMap(skipped);
    }

    @Override
    public void close() throws IOException {
        for (Coders coders : opened) {
            coders.resources().close();
        }
    }

    private void enter(Contender contender) {
        Coders coders;
        try {
            coders = requireNonNull(
                    contender.open(workload.samples(), workload.inputs().get(0).pieces()), "open returned null");
        } catch (IOException | RuntimeException | Error e) {
            // Only the first attempt to load a native library tells why it fails.
            skipped.putIfAbsent(contender.codec().name(), Case.describe(e));
            return;
        }
        opened.add(coders);
        workload.inputs().forEach(input -> cases.add(new Case(contender, coders, input)));
    }
}
