package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OptimalParseTest implements Inputs {
    @Provide
    Arbitrary<String> tinyTexts() {
        return Arbitraries.of("ab", "abc")
                .flatMap(letters -> Arbitraries.strings().withChars(letters).ofMaxLength(18));
    }

    /** At this size no block has codes of its own, so the fixed codes' prices are the true ones. */
    @Property(seed = SEED, tries = 600)
    void noParseOfATinyInputTakesFewerBits(
            @ForAll("tinyTexts") String text, @ForAll @IntRange(min = 10, max = 12) int level) {
        byte[] packed = Deflate.raw().level(level).compress(Bytes.ascii(text));
        assertEquals(3 + fewestBits(text, 0), BlockParser.parse(packed).get(0).bits);
    }

    @ParameterizedTest
    @EnumSource(names = {"PROSE", "JSON", "LOGS", "SOURCE", "EXECUTABLE", "FASTQ", "PIXELS", "TWO_LETTERS"})
    void theSearchingLevelsBeatLevel9(Generator kind) {
        byte[] data = kind.generate(60 * KIB, 3);
        int of10 = Deflate.raw().level(10).compress(data).length;
        assertTrue(of10 < Deflate.raw().level(9).compress(data).length);
        assertTrue(Deflate.raw().level(12).compress(data).length <= of10);
    }

    /** Tries every literal and every match, with the bits that RFC 1951 gives them. */
    private static int fewestBits(String text, int at) {
        if (at == text.length()) {
            return 7;
        }
        int best = 8 + fewestBits(text, at + 1);
        for (int length = 3; at + length <= text.length(); length++) {
            int cheapest = Integer.MAX_VALUE;
            for (int distance = 1; distance <= at; distance++) {
                if (text.regionMatches(at, text, at - distance, length)) {
                    cheapest = Math.min(cheapest, distance <= 4 ? 5 : distance <= 8 ? 6 : distance <= 16 ? 7 : 8);
                }
            }
            if (cheapest < Integer.MAX_VALUE) {
                best = Math.min(best, (length <= 10 ? 7 : 8) + cheapest + fewestBits(text, at + length));
            }
        }
        return best;
    }
}
