package dev.pleat.internal.strings;

/**
 * What a value so far suggests for its next byte: first what a {@link Repeats repeat} would go on with, and then what its
 * {@link Script} has used, or for a character's last byte its {@link Letters}. Each guess is coded as right or wrong. If all are wrong the tree codes the byte, with the
 * weights of the guessed ones taken out of the contexts in which they were found.
 */
public final class Guesses {
    static final int NONE = -1;

    private static final int KINDS_OF_BYTE = 8;
    private static final int LENGTH_GRADES = 8;
    private static final int EXPERIENCE_GRADES = 4;
    private static final int OF_REPEATS = KINDS_OF_BYTE * LENGTH_GRADES;

    private static final int SHARE_GRADES = 8;

    /** The situations of letters come last, from this one on. */
    static final int FIRST_OF_LETTERS = OF_REPEATS + Script.PLACES * Script.RANKS * EXPERIENCE_GRADES;

    static final int SITUATIONS = FIRST_OF_LETTERS + 2 * SHARE_GRADES;

    /** Stands for the letters that have not come yet, beside the counts of those that have. */
    private static final int NOVELTY = 8;

    private static final byte[] GRADE_OF_LENGTH = {0, 0, 0, 1, 2, 3, 4, 4, 5, 5, 5, 5, 6, 6, 6, 6, 6, 6, 6, 6, 7};
    private static final int MAX_GUESSES = 1 + Letters.CAPACITY;
    private static final int CERTAIN = 1 << 30;

    /** Hears of each guess, to learn how far such guesses can be trusted. */
    public interface Listener {
        void guessed(int tree, int situation, int odds, boolean wasRight);
    }

    private final Repeats repeats = new Repeats();
    private final Script script = new Script();
    private final Letters letters = new Letters();
    private final int[] values = new int[MAX_GUESSES];
    private final int[] situations = new int[MAX_GUESSES];

    /** For each guess that was weighed: its context, its row there, and where and how long its weight is. */
    private final int[] contexts = new int[MAX_GUESSES];

    private final int[] rows = new int[MAX_GUESSES];
    private final int[] starts = new int[MAX_GUESSES];
    private final int[] weights = new int[MAX_GUESSES];

    /** The tree's chance for all bytes that have not been guessed. */
    private int chanceLeft;

    int count;

    void start() {
        repeats.start();
        script.start();
        letters.size = 0;
        count = 0;
    }

    /** Takes in the last byte of {@code bytes[from..at)}, and guesses the one after it. */
    void advance(byte[] bytes, int from, int at, Trust trust) {
        repeats.advance(bytes, from, at);
        script.advance(bytes[at - 1] & 0xFF);
        count = 0;
        chanceLeft = CERTAIN;
        if (repeats.length > 0) {
            int value = bytes[repeats.source] & 0xFF;
            add(value, kindOf(value) * LENGTH_GRADES + GRADE_OF_LENGTH[repeats.length], trust);
        }
        int place = script.place();
        if (place != Script.NOWHERE) {
            int experience = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(script.characters);
            int situation = OF_REPEATS + (place * EXPERIENCE_GRADES + experience) * Script.RANKS;
            for (int list = script.guesses(); list != 0; list >>>= Byte.SIZE, situation++) {
                add(list & 0xFF, situation, trust);
            }
        }
        if (script.character != 0 && trust.guessesLetters) {
            if (script.lacking == 0) {
                letters.add(script.character);
            } else if (script.lacking == 1) {
                guessLetters(trust);
            }
        }
    }

    /** A letter's situation is its share of the counts that are left, in half bits, and whether it has come twice. */
    private void guessLetters(Trust trust) {
        int left = NOVELTY;
        for (int place = 0; place < letters.size; place++) {
            left += letters.count(place, script.character);
        }
        for (int place = 0; place < letters.size; place++) {
            int own = letters.count(place, script.character);
            if (own > 0) {
                int grade = (TreeChooser.log(left) - TreeChooser.log(own)) / (Trust.BIT / 2);
                int situation = FIRST_OF_LETTERS + 2 * Math.min(grade, SHARE_GRADES - 1) + (own == 1 ? 0 : 1);
                add(letters.lastByte(place), situation, trust);
                left -= own;
            }
        }
    }

    int value(int guess) {
        return values[guess];
    }

    int situation(int guess) {
        return situations[guess];
    }

    int row(int guess) {
        return rows[guess];
    }

    /** Finds a guess in the tree, and returns its odds there, given that the guesses before it were wrong. */
    int weigh(int guess, ContextTable table, int longest) {
        int value = values[guess];
        long chance = CERTAIN;
        int hiddenBefore = 0;
        int hidden = 0;
        int context = longest;
        int row = table.rowFrom(context, value);
        for (; table.byteOf(row) != value; row = table.rowFrom(context, value)) {
            int escape = table.escapeRow(context);
            chance = chance * table.weight(escape) / (table.total(context) - hidden);
            hiddenBefore = table.hiddenBefore(row);
            hidden = table.hiddenBefore(escape);
            context = table.next(escape);
        }
        contexts[guess] = context;
        rows[guess] = row;
        starts[guess] = table.weightBefore(row) - hiddenBefore;
        weights[guess] = table.weight(row);
        int own = (int) (chance * weights[guess] / (table.total(context) - hidden));
        chanceLeft -= own;
        return Trust.odds(own, chanceLeft);
    }

    /** The weights of the wrong guesses in a context that start before this place among its weights. */
    int wrongBefore(int context, int place) {
        int sum = 0;
        for (int guess = 0; guess < count; guess++) {
            sum += contexts[guess] == context && starts[guess] < place ? weights[guess] : 0;
        }
        return sum;
    }

    int wrongIn(int context) {
        return wrongBefore(context, Integer.MAX_VALUE);
    }

    /** Turns a place among a context's weights without the wrong guesses into one among those with them. */
    int withWrong(int context, int place) {
        int full = place;
        for (int guess = 0; guess < count; guess++) {
            if (contexts[guess] == context && starts[guess] - wrongBefore(context, starts[guess]) <= place) {
                full += weights[guess];
            }
        }
        return full;
    }

    /** Only the guess of a repeat, which is the first, can be made twice. */
    private void add(int value, int situation, Trust trust) {
        if (trust.guessesIn(situation) && (count == 0 || values[0] != value)) {
            values[count] = value;
            situations[count++] = situation;
        }
    }

    private int kindOf(int value) {
        if (value >= 0x80) {
            return value >= 0xC0 ? 5 : script.lacking > 1 ? 6 : 7;
        } else if (value >= 'a' && value <= 'z') {
            return 0;
        } else if (value >= 'A' && value <= 'Z') {
            return 1;
        } else if (value >= '0' && value <= '9') {
            return 2;
        }
        return value == ' ' ? 3 : 4;
    }
}
