package dev.pleat.ncd;

/** Predicts a byte from the four before it, as in the texts that it has learned, by Kneser and Ney's method. */
final class ClassModel {
    private static final int MAX_ORDER = 4;
    private static final double DISCOUNT = 0.8;

    /** Texts start as if after spaces, so that their first word is like any other. */
    private static final long START = 0x2020202020202020L;

    private final Counts followers = new Counts(Integer.MAX_VALUE);
    private final Counts contexts = new Counts(Integer.MAX_VALUE);
    private final Counts kinds = new Counts(Integer.MAX_VALUE);
    private long bytesLearned;

    long bytesLearned() {
        return bytesLearned;
    }

    void learn(byte[] text) {
        long history = START;
        for (byte value : text) {
            long extended = history << Byte.SIZE | (value & 0xFF);
            // A shorter context counts a byte only when it is new to the longer one, since only then is it asked.
            for (int order = MAX_ORDER; order >= 0; order--) {
                contexts.add(Counts.key(history, order));
                if (followers.add(Counts.key(extended, order + 1)) > 0) {
                    break;
                }
                kinds.add(Counts.key(history, order));
            }
            history = extended;
        }
        bytesLearned += text.length;
    }

    /** Returns each byte's chance. Each context leaves {@code caution} more occurrences to the shorter one. */
    double[] chances(byte[] text, double caution) {
        double[] chances = new double[text.length];
        long history = START;
        for (int at = 0; at < text.length; at++) {
            long extended = history << Byte.SIZE | (text[at] & 0xFF);
            double chance = 1.0 / 256;
            for (int order = 0; order <= MAX_ORDER; order++) {
                long context = Counts.key(history, order);
                int total = contexts.get(context);
                if (total == 0) {
                    break;
                }
                double own = Math.max(0, followers.get(Counts.key(extended, order + 1)) - DISCOUNT);
                chance = (own + (caution + DISCOUNT * kinds.get(context)) * chance) / (total + caution);
            }
            chances[at] = chance;
            history = extended;
        }
        return chances;
    }
}
