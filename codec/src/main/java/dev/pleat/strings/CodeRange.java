package dev.pleat.strings;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The codes of all values with some prefix: those from {@link #from} up to {@link #to}, compared as unsigned bytes.
 *
 * <p>Immutable and thread-safe. The arrays that it returns are copies.
 */
public final class CodeRange {
    private final byte[] from;
    private final byte @Nullable [] to;

    CodeRange(byte[] from, byte @Nullable [] to) {
        this.from = from;
        this.to = to;
    }

    /** Returns the first code in the range. */
    public byte[] from() {
        return from.clone();
    }

    /** Returns the first code after the range. There is none if the prefix is empty or all 0xFF. */
    public Optional<byte[]> to() {
        return to == null ? Optional.empty() : Optional.of(to.clone());
    }

    /** Returns whether the code's value has the prefix. */
    public boolean contains(byte[] code) {
        return Arrays.compareUnsigned(from, code) <= 0 && (to == null || Arrays.compareUnsigned(code, to) < 0);
    }
}
