package dev.pleat.trie.packed;

import dev.pleat.dictionaries.internal.PairCounts;
import java.util.Arrays;

/** Texts as a parser spells them, with how often each phrase and each pair of neighbours occurs. */
final class Spelling {
    /** Follows each text's last phrase. */
    private static final char BREAK = Phrases.MAX_COUNT;

    private final int[] counts;
    private char[] phrases = new char[1 << 10];
    private int size;

    Spelling(int phraseCount) {
        counts = new int[phraseCount];
    }

    void add(PhraseParser parser, char[] text, int from, int to) {
        if (size + to - from >= phrases.length) {
            phrases = Arrays.copyOf(phrases, 2 * (size + to - from));
        }
        parser.parse(text, from, to);
        for (int offset = 0; offset < to - from; ) {
            int phrase = parser.phraseAt(offset);
            counts[phrase]++;
            phrases[size++] = (char) phrase;
            offset += parser.length(phrase);
        }
        phrases[size++] = BREAK;
    }

    int count(int phrase) {
        return counts[phrase];
    }

    /** Groups what follows each phrase and tallies each group, which takes linear time. */
    void forEachRepeatedPair(PairCounts.Visitor visitor) {
        int[] ends = new int[counts.length];
        for (int phrase = 1; phrase < counts.length; phrase++) {
            ends[phrase] = ends[phrase - 1] + counts[phrase - 1];
        }
        char[] followers = new char[size];
        for (int i = 0; i < size; i++) {
            if (phrases[i] != BREAK) {
                followers[ends[phrases[i]]++] = phrases[i + 1];
            }
        }
        int[] tallies = new int[BREAK + 1];
        for (int first = 0; first < counts.length; first++) {
            int start = ends[first] - counts[first];
            for (int i = start; i < ends[first]; i++) {
                tallies[followers[i]]++;
            }
            for (int i = start; i < ends[first]; i++) {
                char second = followers[i];
                if (tallies[second] > 1 && second != BREAK) {
                    visitor.visit(first, second, tallies[second]);
                }
                tallies[second] = 0;
            }
        }
    }
}
