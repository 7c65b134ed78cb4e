package dev.pleat.ncd;

/**
 * Predicts a text's next byte from the place in another that has lately agreed with it best. It keeps its place over
 * changed bytes, which is what related genomes and versions of a file need.
 */
final class Alignment {
    private static final int SPAN = Integer.SIZE;
    private static final int DEPTH = 4;

    /** While this many of the last bytes agree, no better place is looked for. */
    private static final int SETTLED = 0xFFFF;

    /** Related genomes often agree for this long, and then differ all the same. */
    private static final int RUN_BY_CHANCE = 8;

    /** The last bytes, in which more than one miss suggests that the place is lost. */
    private static final int BURST = 0xF;

    /** How many bytes of experience the first guess of trust is worth. */
    private static final double GUESS_WEIGHT = 8;

    private final Text source;
    private final Text text;
    private final Edition edition;

    /** For each number of recent agreements: how much of the bytes the alignment has explained, and of how many. */
    private final double[] explained = new double[SPAN + 1];

    private final double[] seen = new double[SPAN + 1];
    private int shift;

    /** A bit for each of the last bytes, set if it agreed. Two texts may well start alike. */
    private int agreements = 0x55555555;

    Alignment(Text source, Text text, Edition edition) {
        this.edition = edition;
        this.source = source;
        this.text = text;
        for (int agreed = 0; agreed <= SPAN; agreed++) {
            double share = (double) agreed / SPAN;
            explained[agreed] = GUESS_WEIGHT * (0.01 + 0.95 * share * share * share);
            seen[agreed] = GUESS_WEIGHT;
        }
    }

    /** Returns the chance of the byte at a position, given its chance by other means. Positions must come in order. */
    double blend(int at, double otherwise) {
        if ((agreements & SETTLED) != SETTLED) {
            realign(at);
        }
        if (at + shift >= source.length) {
            agreements <<= 1;
            return otherwise;
        }
        boolean agrees = source.bytes[at + shift] == text.bytes[at];
        int state = state();
        double trust = explained[state] / seen[state];
        double chance = (agrees ? trust : 0) + (1 - trust) * otherwise;
        explained[state] += agrees ? trust / chance : 0;
        seen[state]++;
        agreements = agreements << 1 | (agrees ? 1 : 0);
        return chance;
    }

    /** The number of recent agreements. An unbroken run adds to it, and a burst of misses, as after a cut, takes away. */
    private int state() {
        int agreed = Integer.bitCount(agreements);
        if (edition == Edition.FIRST) {
            return agreed;
        }
        int run = Integer.numberOfTrailingZeros(~agreements);
        int misses = Integer.bitCount(~agreements & BURST);
        int state = agreed + 2 * Math.max(0, run - RUN_BY_CHANCE) - 2 * Math.max(0, misses - 1);
        return Math.max(0, Math.min(state, SPAN));
    }

    private void realign(int at) {
        for (int key = 0; key < source.keys && Text.KEY_LENGTHS[key] <= at; key++) {
            int keyLength = Text.KEY_LENGTHS[key];
            int candidate = source.last(key, text, at - keyLength);
            // A short key has many candidates by chance, and is there for short texts.
            for (int left = key == source.keys - 1 ? DEPTH : 1; left > 0 && candidate != Text.NONE; left--) {
                int there = agreementsBefore(candidate + keyLength, at);
                if (score(there) > score(agreements)) {
                    agreements = there;
                    shift = candidate + keyLength - at;
                }
                candidate = source.before(key, candidate);
            }
        }
    }

    /** The newest bytes count most, so that an insertion is soon got over. */
    private static int score(int agreed) {
        return Integer.bitCount(agreed) + Integer.numberOfTrailingZeros(~agreed);
    }

    private int agreementsBefore(int inSource, int inText) {
        int agreed = 0;
        for (int back = Math.min(SPAN, Math.min(inSource, inText)); back > 0; back--) {
            agreed = agreed << 1 | (((source.bytes[inSource - back] ^ text.bytes[inText - back]) & 0xFF) - 1) >>> 31;
        }
        return agreed;
    }
}
