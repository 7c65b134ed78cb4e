package dev.pleat.internal.strings;

import dev.pleat.internal.stored.ContentReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How far one tree trusts the {@link Guesses} that are made from the value itself. For each situation, and for each
 * octave of the odds that the tree alone gives the guessed byte, a correction says how much better the odds really are.
 * In a situation whose corrections are all 0, no guess is made.
 */
public final class Trust {
    public static final int SITUATIONS = Guesses.SITUATIONS;
    public static final int OCTAVES = 16;

    /** Logarithms are in 256ths of a bit, and corrections in eighths. */
    public static final int BIT = 256;

    public static final int CORRECTION_UNIT = BIT / 8;

    /** What a wrong guess weighs beside the {@link #weight} of a right one. */
    static final int MISS = 1 << 14;

    private static final int LOWEST_ODDS = -11 * BIT;
    private static final int ODDS_LIMIT = 14 * BIT;

    /** If not, letters need not be counted. */
    final boolean guessesLetters;

    private final byte[] corrections;
    private final boolean[] guessesIn = new boolean[SITUATIONS];

    public Trust(byte[] corrections) {
        this.corrections = corrections;
        for (int i = 0; i < corrections.length; i++) {
            guessesIn[i / OCTAVES] |= corrections[i] != 0;
        }
        guessesLetters = IntStream.range(Guesses.FIRST_OF_LETTERS, SITUATIONS).anyMatch(this::guessesIn);
    }

    /** Returns the file of a model that learns within each value. Each tree has its trust. */
    public static byte[] toFile(List<ContextTree> trees, List<Trust> trusts) {
        ContentWriter out = ContextTree.write(trees);
        trusts.forEach(trust -> out.bytes(trust.corrections));
        return out.toFile(ModelFile.Kind.LEARNING_CONTEXT);
    }

    static List<Trust> readAll(ContentReader in, int trees) {
        List<Trust> trusts = new ArrayList<>();
        for (int tree = 0; tree < trees; tree++) {
            trusts.add(new Trust(in.bytes(SITUATIONS * OCTAVES)));
        }
        return trusts;
    }

    /** The logarithm of the odds of one chance against another. Very long odds count as alike. */
    static int odds(int chance, int against) {
        return Math.max(LOWEST_ODDS, TreeChooser.log(Math.max(1, chance)) - TreeChooser.log(Math.max(1, against)));
    }

    public static int octave(int odds) {
        return Math.min((odds - LOWEST_ODDS) / BIT, OCTAVES - 1);
    }

    boolean guessesIn(int situation) {
        return guessesIn[situation];
    }

    /** The corrected odds as a weight, drawn straight between the powers of two. */
    int weight(int situation, int odds) {
        int corrected = odds + corrections[situation * OCTAVES + octave(odds)] * CORRECTION_UNIT;
        int log = Math.max(-ODDS_LIMIT, Math.min(corrected, ODDS_LIMIT)) + ODDS_LIMIT;
        return (int) ((long) (BIT + log % BIT) << (log / BIT) >>> Byte.SIZE);
    }
}
