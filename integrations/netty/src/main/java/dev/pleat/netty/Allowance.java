package dev.pleat.netty;

import dev.pleat.OutputLimitException;

/** Counts decoded bytes against a limit. */
final class Allowance {
    static final int DEFAULT_LIMIT = 16 << 20;

    private final long limit;
    private long spent;

    Allowance(long limit) {
        this.limit = checked(limit);
    }

    /** Zero is refused, since to Netty's own handlers it means no limit. */
    static long checked(long limit) {
        if (limit <= 0) {
            throw new IllegalArgumentException(
                    "the limit must be positive, not " + limit + "; Long.MAX_VALUE turns it off");
        }
        return limit;
    }

    void spend(int count) {
        spent += count;
        if (spent > limit) {
            throw new OutputLimitException(
                    "the decompressed data is longer than the limit of " + limit + " bytes", limit);
        }
    }

    void renew() {
        spent = 0;
    }
}
