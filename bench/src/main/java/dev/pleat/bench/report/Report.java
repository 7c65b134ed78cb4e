package dev.pleat.bench.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.pleat.bench.data.Input;
import dev.pleat.bench.data.Workload;
import dev.pleat.bench.run.Case;
import dev.pleat.cli.io.Reports;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The results of a run. The names of these records' components are those of the JSON.
 *
 * @param libraries each codec's library and version
 * @param skipped the reason for each codec that did not run
 * @param views all the data first, and then each input if there are several
 */
public record Report(
        int format,
        Machine machine,
        String method,
        Map<String, String> libraries,
        List<String> notes,
        Map<String, String> skipped,
        List<View> views) {
    static final int FORMAT = 1;

    /** Gathers the timed cases. */
    public static Report of(Workload workload, List<Case> cases, String method, Map<String, String> skipped) {
        Map<String, String> libraries = new LinkedHashMap<>();
        cases.stream()
                .map(timed -> timed.contender().codec())
                .forEach(codec -> libraries.put(codec.name(), Reports.oneLine(String.valueOf(codec.library()))));
        List<Input> inputs = workload.inputs();
        List<View> views = new ArrayList<>();
        if (inputs.size() > 1) {
            views.add(View.of(Input.join("all " + inputs.size() + " inputs", inputs), cases, workload.totals()));
        }
        for (Input input : inputs) {
            views.add(View.of(
                    input,
                    cases.stream().filter(timed -> timed.input().equals(input)).toList(),
                    workload.totals()));
        }
        return new Report(FORMAT, Machine.current(), method, libraries, workload.notes(), skipped, views);
    }

    /** Returns the text for {@code --json}. */
    public String toJson() throws IOException {
        return new ObjectMapper()
                .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
                .writeValueAsString(this);
    }
}
