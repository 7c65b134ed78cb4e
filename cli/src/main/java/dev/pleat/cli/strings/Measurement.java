package dev.pleat.cli.strings;

/**
 * How one codec did on the held-back values. Speeds are in MB of values a second, on one thread.
 *
 * @param totalBytes what all rows would take, with the model
 */
record Measurement(
        String name,
        String howToUse,
        double ratio,
        int modelBytes,
        long totalBytes,
        double compressSpeed,
        double decompressSpeed) {
    /** The name of the one row whose values are not compressed one by one. */
    static final String COLUMN = "packed column";

    Measurement withSpeeds(double compress, double decompress) {
        return new Measurement(name, howToUse, ratio, modelBytes, totalBytes, compress, decompress);
    }

    boolean isColumn() {
        return name.equals(COLUMN);
    }
}
