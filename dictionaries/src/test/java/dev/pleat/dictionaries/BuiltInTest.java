package dev.pleat.dictionaries;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BuiltInTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            7  | this is a test
            8  | Maria Gonzalez
            9  | JOHN WILLIAMSON
            20 | https://www.example.com/docs/index.html
            12 | jane.miller@gmail.com
            16 | /usr/local/lib/libz.so
            22 | {"id":4711,"name":"Oak Table","status":null}
            5  | 1234567.89
            7  | 2025-03-14T09:26:53Z
            18 | d41d8cd98f00b204e9800998ecf8427e
            17 | 3f2504e0-4f89-41d3-9a0c-0305e82c3301
            16 | Wo ist der nächste Bahnhof?
            14 | καλημέρα κόσμε
            14 | नमस्ते दुनिया
            16 | 今日はいい天気ですね
            13 | 안녕하세요
            """)
    void generalModelShrinksEveryKindOfValue(int maxBytes, String value) {
        byte[] code = BuiltIn.general().compress(value);
        assertTrue(code.length <= maxBytes, code.length + " bytes");
        assertEquals(value, BuiltIn.general().decompressString(code));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "오늘은 날씨가 좋아서 친구와 함께 공원에 갔습니다.",
                "आज मौसम बहुत अच्छा है, इसलिए हम बाहर जा रहे हैं।",
                "الطقس جميل اليوم، لذلك سنذهب إلى الحديقة.",
                "Mar  3 10:15:42 web1 sshd[2114]: Connection closed by 192.168.1.20 port 51234"
            })
    void worldwideModelBeatsTheGeneralOneOnOtherLanguagesAndLogs(String value) {
        byte[] code = BuiltIn.worldwide().compress(value);
        assertTrue(code.length < 0.8 * BuiltIn.general().compress(value).length, code.length + " bytes");
        assertEquals(value, BuiltIn.worldwide().decompressString(code));
    }

    @Test
    void worldwideModelLearnsRepeats() {
        String once = "key xQ7vK2pZ9wLmB4tR, ";
        int length = BuiltIn.worldwide().compress(once).length;
        assertTrue(BuiltIn.worldwide().compress(once.repeat(3)).length < 1.5 * length);
    }

    /** English moves into blocks that have no letters, or none that the training text has. */
    @ParameterizedTest
    @ValueSource(ints = {0x700, 0xA500, 0xE420, 0x1E900, 0xF0000})
    void worldwideModelLearnsAScriptThatItHasNeverSeen(int block) {
        int[] points =
                "it is not the strongest of the species that survives, but the one that is most responsive to change"
                        .chars()
                        .map(letter -> letter < 'a' ? letter : block + letter - 'a' + 20)
                        .toArray();
        String value = new String(points, 0, points.length);
        byte[] code = BuiltIn.worldwide().compress(value);
        assertTrue(code.length < points.length, code.length + " bytes");
        assertEquals(value, BuiltIn.worldwide().decompressString(code));
    }

    @Test
    void aSavedWorldwideModelWritesTheSameCodes() {
        StringCodec loaded = StringCodec.fromBytes(BuiltIn.worldwide().toBytes());
        assertEquals(StringMode.CONTEXT, loaded.mode());
        assertArrayEquals(BuiltIn.worldwide().compress("ᏣᎳᎩ ᏣᎳᎩ"), loaded.compress("ᏣᎳᎩ ᏣᎳᎩ"));
    }

    @Test
    void englishModelsShrinkEnglish() {
        String sentence = "There is nothing here that we have not seen before.";
        for (StringCodec codec : new StringCodec[] {BuiltIn.englishCodebook(), BuiltIn.englishSuccessor()}) {
            assertTrue(codec.compress(sentence).length <= sentence.length() / 2);
        }
        assertEquals(StringMode.CODEBOOK, BuiltIn.englishCodebook().mode());
        assertEquals(StringMode.SUCCESSOR, BuiltIn.englishSuccessor().mode());
    }
}
