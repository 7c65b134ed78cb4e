package dev.pleat.ncd;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextDistanceTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            John Smith    | JOHN  SMITH!
            Café Zoë      | Cafe\u0301 zoe
            Straße        | STRASSE
            Łódź          | lodz
            İSTANBUL      | ıstanbul
            ΟΔΌΣ          | οδος
            Ｔｏｋｙｏ ﬁsh | tokyo_fish
            O’Brien       | OBrien
            U.S.A. today  | USA Today
            J. R. Tolkien | JR Tolkien
            """)
    void spellingsOfOneNameAreEqual(String one, String other) {
        assertEquals(0, between(one, other));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            John Smith            | Smith, John           | 0.1  | Joan Smart
            the lord of the rings | Lord of the Rings, The | 0.1 | the lord of war
            recieve               | receive               | 0.15 | relieve
            Coca-Cola             | CocaCola              | 0.1  | Coca Leaf
            12 Main St            | 12 Main Street        | 0.2  | 12 Elm St
            北京大学              | 北京大學              | 0.3  | 南开大学
            किताब                 | किताबें               | 0.3  | कुतुब
            """)
    void slipsAndWordOrderCountForLittle(String name, String near, double most, String far) {
        double distance = between(name, near);
        assertTrue(distance > 0 && distance < most && distance < between(name, far), Double.toString(distance));
    }

    @Test
    void whatHasNoLettersOrIsNotUtf8StillDiffers() {
        assertEquals(1, between("!!", "??"));
        assertEquals(1, between("", "a"));
        assertEquals(0, Ncd.text().distance("Zoë".getBytes(ISO_8859_1), "zoe".getBytes(UTF_8)));
    }

    @Test
    void longTextsAreComparedToo() {
        for (int size : new int[] {300, 5000, 200_000}) {
            byte[] text = Generator.PROSE.generate(size, 1);
            byte[] edited = Arrays.copyOfRange(text, 3, size);
            edited[size / 2] = 'Q';
            assertTrue(Ncd.text().distance(text, edited) < 0.05);
            assertTrue(Ncd.text().distance(text, Generator.LOGS.generate(size, 2)) > 0.7);
        }
        assertTrue(between("a bc ".repeat(20_000), "a bc ".repeat(20_001)) < 0.01);
    }

    @Property(seed = "1", tries = 500)
    void copyingNeverSavesMoreThanTheLettersCost(
            @ForAll @Chars({'a', 'b', 'e', ' ', '1'}) @StringLength(max = 250) String x,
            @ForAll @Chars({'a', 'b', 'e', ' ', '1'}) @StringLength(max = 250) String y) {
        Measure measure = new TextMeasure(Inputs.utf8(x, x, y));
        Item first = measure.model(x.getBytes(UTF_8));
        Item second = measure.model(y.getBytes(UTF_8));
        double added = first.bitsFollowedBy(second) - first.bits();
        assertTrue(added >= 0 && added <= second.bits());
        assertEquals(first.bits(), first.bitsFollowedBy(first));
    }

    private static double between(String x, String y) {
        return Ncd.text().distance(x.getBytes(UTF_8), y.getBytes(UTF_8));
    }
}
