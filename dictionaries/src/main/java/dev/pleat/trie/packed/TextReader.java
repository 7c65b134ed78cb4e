package dev.pleat.trie.packed;

import java.nio.ByteBuffer;

/** Reads the coded parts of a tree: phrases and shared lengths. */
abstract class TextReader {
    /** The decoding tables. A phrase's entry is its offset in {@code text}, its length, whether it ends, its bits. */
    static final class Tables {
        private static final int ENDS = 1 << PrefixCode.LENGTH_BITS;
        private static final int LENGTH_SHIFT = PrefixCode.LENGTH_BITS + 1;
        private static final int OFFSET_SHIFT = LENGTH_SHIFT + 6;

        final byte[] text;
        private final int[] phrases;
        private final int[] shared;

        Tables(Phrases codes) {
            BitSink joined = new BitSink();
            int[] meanings = new int[codes.phrases().size()];
            for (int i = 0; i < meanings.length; i++) {
                String phrase = codes.phrases().get(i);
                String bytes = Phrases.withoutEnd(phrase);
                meanings[i] = joined.align() << OFFSET_SHIFT
                        | bytes.length() << LENGTH_SHIFT
                        | (Phrases.ends(phrase) ? ENDS : 0);
                bytes.chars().forEach(next -> joined.bits(next, Byte.SIZE));
            }
            text = BitSink.toArray(joined.padded());
            phrases = codes.phraseCode().table(phrase -> meanings[phrase] >>> PrefixCode.LENGTH_BITS);
            shared = codes.sharedCode().table(length -> length);
        }
    }

    final PackedKeys keys;
    private final ByteBuffer tree;
    private final Tables tables;
    private long bit;

    TextReader(PackedKeys keys) {
        this.keys = keys;
        tree = keys.tree;
        tables = keys.tables;
    }

    static int offset(int phrase) {
        return phrase >>> Tables.OFFSET_SHIFT;
    }

    static int length(int phrase) {
        return phrase >>> Tables.LENGTH_SHIFT & Phrases.MAX_LENGTH;
    }

    static boolean ends(int phrase) {
        return (phrase & Tables.ENDS) != 0;
    }

    final void moveTo(int place) {
        bit = (long) place * Byte.SIZE;
    }

    final int nextPhrase() {
        return next(tables.phrases);
    }

    final int nextSharedLength() {
        int shared = next(tables.shared) >>> PrefixCode.LENGTH_BITS;
        if (shared == Phrases.LONG_SHARE) {
            shared = (int) (BigEndian.bits(tree, bit) >>> (Long.SIZE - Phrases.LONG_SHARE_BITS));
            bit += Phrases.LONG_SHARE_BITS;
        }
        return shared;
    }

    /** Passes over the rest of a text. Most of a search's time goes here, so one load serves three codewords. */
    final void skipText() {
        int[] table = tables.phrases;
        long at = bit;
        while (true) {
            long bits = BigEndian.bits(tree, at);
            for (int i = 0; i < 3; i++) {
                int phrase = PrefixCode.entry(table, bits);
                at += phrase & PrefixCode.LENGTH_MASK;
                if (ends(phrase)) {
                    bit = at;
                    return;
                }
                bits <<= phrase; // a shift takes six bits, of which the sixth, the end, is clear
            }
        }
    }

    private int next(int[] table) {
        int entry = PrefixCode.entry(table, BigEndian.bits(tree, bit));
        bit += entry & PrefixCode.LENGTH_MASK;
        return entry;
    }
}
