package dev.pleat.hadoop;

import java.io.EOFException;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** Whether BGZF must end with its end-of-file block. Nothing else shows that a file was cut between two blocks. */
enum EndOfFileRule {
    REQUIRED,
    OPTIONAL;

    private static final String SETTING = "pleat.bgzf.allow-missing-eof";

    static EndOfFileRule in(@Nullable Configuration configuration) {
        return configuration != null && configuration.getBoolean(SETTING, false) ? OPTIONAL : REQUIRED;
    }

    void reportMissing(long position) throws EOFException {
        if (this == REQUIRED) {
            throw new EOFException("the BGZF end-of-file block is missing at byte " + position
                    + ", so the file may be cut short; set " + SETTING + " to true to read it anyway");
        }
    }
}
