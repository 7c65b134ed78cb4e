package dev.pleat.fuzz;

import java.io.IOException;
import java.util.List;

/** Something to fuzz. Whatever {@link #test} throws is a finding. */
interface Target {
    /** By default Jazzer also reports each comparison to the fuzzer. That finds magic numbers, but slows a hot loop manyfold. */
    List<String> COVERAGE_ONLY = List.of("--trace=cov", "--instrumentation_excludes=dev.pleat.fuzz.**");

    /** Returns valid inputs to start from. */
    List<byte[]> seeds() throws IOException;

    /** Returns the options that Jazzer gets for this target alone. */
    default List<String> options() {
        return List.of();
    }

    /** Returns whether the input was accepted, so that a test can tell that the seeds get past the checks. */
    boolean test(byte[] input) throws Exception;
}
