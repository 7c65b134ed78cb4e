package dev.pleat.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.strings.StringCodec;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Users index codes, so a model's codes never change. If this fails, fix the code and leave the files alone. Each
 * {@code .codes} file has the model's id, and then the code of each line of {@code values.hex}. For the model that
 * learns within a value, the lines of {@code learned.hex} follow.
 */
class GoldenFilesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "codebook",
                "successor",
                "context",
                "general",
                "worldwide",
                "english-codebook",
                "english-successor"
            })
    void version1ModelsWriteAndReadTheSameCodes(String name) throws IOException {
        StringCodec codec =
                switch (name) {
                    case "general" -> BuiltIn.general();
                    case "worldwide" -> BuiltIn.worldwide();
                    case "english-codebook" -> BuiltIn.englishCodebook();
                    case "english-successor" -> BuiltIn.englishSuccessor();
                    default -> StringCodec.fromBytes(read(name + ".model"));
                };
        List<String> values = new ArrayList<>(lines("values.hex"));
        if (name.equals("worldwide")) {
            values.addAll(lines("learned.hex"));
        }
        List<String> codes = lines(name + ".codes");
        assertEquals(codes.get(0), codec.id());
        assertEquals(values.size() + 1, codes.size());
        for (int i = 0; i < values.size(); i++) {
            byte[] value = HexFormat.of().parseHex(values.get(i));
            byte[] code = HexFormat.of().parseHex(codes.get(i + 1));
            assertArrayEquals(code, codec.compress(value), "line " + (i + 1));
            assertArrayEquals(value, codec.decompress(code), "line " + (i + 1));
        }
    }

    private static List<String> lines(String name) throws IOException {
        return new String(read(name), UTF_8).lines().toList();
    }

    private static byte[] read(String name) throws IOException {
        try (InputStream in = GoldenFilesTest.class.getResourceAsStream("version-1/" + name)) {
            return in.readAllBytes();
        }
    }
}
