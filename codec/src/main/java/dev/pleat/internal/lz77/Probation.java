package dev.pleat.internal.lz77;

/**
 * Decides when a short key is worth its time. Only using one shows what it finds, so a key that found too little
 * rests for a while, and is then tried again.
 */
final class Probation {
    private static final int TRIAL_BYTES = 8192;

    private final int bytesPerMatch;
    private final int restBytes;
    private int bytes;
    private int matches;
    private boolean isResting;

    /** A key must find a match in every {@code bytesPerMatch}, or rest for {@code restBytes}. */
    Probation(int bytesPerMatch, int restBytes) {
        this.bytesPerMatch = bytesPerMatch;
        this.restBytes = restBytes;
    }

    void reset() {
        begin(false);
    }

    boolean isResting() {
        return isResting;
    }

    /** Notes that some bytes were parsed, with so many matches of the lengths that the key is there to find. */
    void record(int moreBytes, int moreMatches) {
        bytes += moreBytes;
        matches += moreMatches;
        if (bytes >= (isResting ? restBytes : TRIAL_BYTES)) {
            begin(!isResting && matches < bytes / bytesPerMatch);
        }
    }

    private void begin(boolean rest) {
        isResting = rest;
        bytes = 0;
        matches = 0;
    }
}
