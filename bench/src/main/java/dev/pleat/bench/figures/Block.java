package dev.pleat.bench.figures;

import java.io.IOException;

/** One table of the manual: the name in its marker, and how it is measured. */
record Block(String name, Measurement measurement) {
    interface Measurement {
        /** Throws {@link IOException} if data or a program is missing, or a contender fails. */
        Table run() throws IOException, InterruptedException;
    }
}
