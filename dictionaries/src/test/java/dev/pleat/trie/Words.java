package dev.pleat.trie;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Strings over a few letters, so that they share prefixes. Two of the letters share a high surrogate. */
final class Words {
    static final Comparator<String> BY_CODE_POINTS =
            Comparator.comparing(word -> word.codePoints().toArray(), Arrays::compare);

    private static final List<String> LETTERS =
            List.of("a", "a", "a", "b", "b", "A", " ", "\0", ".", "]", "é", "É", "\uFFFD", "😀", "😁");

    private Words() {}

    static Arbitrary<String> upTo(int letters) {
        return Arbitraries.of(LETTERS).list().ofMaxSize(letters).map(list -> String.join("", list));
    }

    static Arbitrary<String> over(String letters, int length) {
        return Arbitraries.of(letters.split("")).list().ofMaxSize(length).map(list -> String.join("", list));
    }

    static Arbitrary<List<String>> lists() {
        Arbitrary<String> dense = over("ab", 9);
        return Arbitraries.oneOf(upTo(6), dense).list().ofMaxSize(300);
    }

    static String reversed(String word) {
        return new StringBuilder(word).reverse().toString();
    }
}
