package dev.pleat.dictionaries;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
