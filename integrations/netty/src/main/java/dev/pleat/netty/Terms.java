package dev.pleat.netty;

/** What one side of a WebSocket keeps to as it compresses. */
record Terms(int windowBits, boolean noContextTakeover) {
    static final int MIN_BITS = 8;
    static final int MAX_BITS = 15;
    static final Terms FREE = new Terms(MAX_BITS, false);

    Terms {
        if (windowBits < MIN_BITS || windowBits > MAX_BITS) {
            throw new IllegalArgumentException("window bits must be from 8 to 15, not " + windowBits);
        }
    }

    /** Returns the terms that satisfy both. */
    Terms and(Terms other) {
        return new Terms(Math.min(windowBits, other.windowBits), noContextTakeover || other.noContextTakeover);
    }
}
