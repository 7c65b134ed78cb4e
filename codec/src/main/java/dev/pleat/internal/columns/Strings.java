package dev.pleat.internal.columns;

/** Strings end to end: string i is {@code text[starts[i]..starts[i + 1])}. */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Strings(byte[] text, int[] starts) {
    /** Zeros after the last string, so that four words can be loaded at any of them. */
    static final int PADDING = 4 * Long.BYTES;

    int count() {
        return starts.length - 1;
    }

    int length(int index) {
        return starts[index + 1] - starts[index];
    }
}
