package dev.pleat.dictionaries;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.internal.strings.Codebook;
import dev.pleat.strings.StringCodec;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class CodebookParseTest {
    @Provide
    Arbitrary<Set<String>> symbols() {
        return texts().filter(text -> text.length() >= 2 && text.length() <= 6)
                .set()
                .ofMaxSize(12);
    }

    @Provide
    Arbitrary<String> texts() {
        return Arbitraries.oneOf(
                Arbitraries.strings().withChars("ab").ofMaxLength(6),
                Arbitraries.strings().withChars("ab").ofMaxLength(40));
    }

    @Property(seed = Values.SEED, tries = 1500)
    void noParseIsCheaper(
            @ForAll("symbols") Set<String> shortOnes,
            @ForAll("symbols") Set<String> longOnes,
            @ForAll("texts") String text) {
        int[] cheapest = new int[text.length() + 1];
        for (int end = 1; end <= text.length(); end++) {
            cheapest[end] = cheapest[end - 1] + 2;
            for (int start = 0; start < end; start++) {
                String part = text.substring(start, end);
                if (shortOnes.contains(part) || longOnes.contains(part)) {
                    cheapest[end] = Math.min(cheapest[end], cheapest[start] + (shortOnes.contains(part) ? 1 : 2));
                }
            }
        }
        StringCodec codec = StringCodec.fromBytes(new Codebook(bytes(shortOnes), bytes(longOnes)).toFile());
        byte[] code = codec.compress(text);
        assertEquals(Math.min(cheapest[text.length()], text.length() + 1), code.length);
        assertEquals(text, codec.decompressString(code));
    }

    private static List<byte[]> bytes(Set<String> symbols) {
        return symbols.stream().map(symbol -> symbol.getBytes(US_ASCII)).toList();
    }
}
