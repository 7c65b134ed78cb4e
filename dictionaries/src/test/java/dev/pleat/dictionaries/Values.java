package dev.pleat.dictionaries;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pleat.corpus.Generator;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Provide;

/** The models and values that the string properties draw from. */
interface Values {
    String SEED = "2024";
    List<byte[]> LOG_LINES = lines(Generator.LOGS, 40_000, 1);
    List<StringCodec> MODELS = models();

    static List<byte[]> lines(Generator kind, int length, long seed) {
        return new String(kind.generate(length, seed), ISO_8859_1)
                .lines()
                .map(line -> line.getBytes(ISO_8859_1))
                .toList();
    }

    static List<byte[]> pieces(Generator kind, int count, int length, long seed) {
        byte[] all = kind.generate(count * length, seed);
        List<byte[]> pieces = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            pieces.add(Arrays.copyOfRange(all, i * length, (i + 1) * length));
        }
        return pieces;
    }

    static int compressedLength(StringCodec codec, List<byte[]> values) {
        return values.stream().mapToInt(value -> codec.compress(value).length).sum();
    }

    private static List<StringCodec> models() {
        List<StringCodec> models = new ArrayList<>();
        for (StringMode mode : StringMode.values()) {
            models.add(StringTrainer.train(mode, List.of()));
            models.add(StringTrainer.train(mode, LOG_LINES));
            models.add(StringTrainer.train(mode, Collections.nCopies(50, new byte[100])));
            models.add(StringTrainer.train(mode, pieces(Generator.TWO_LETTERS, 500, 12, 1)));
        }
        models.addAll(
                List.of(BuiltIn.general(), BuiltIn.worldwide(), BuiltIn.englishCodebook(), BuiltIn.englishSuccessor()));
        return List.copyOf(models);
    }

    @Provide
    default Arbitrary<StringCodec> codecs() {
        return Arbitraries.of(MODELS);
    }

    @Provide
    default Arbitrary<StringCodec> sortingCodecs() {
        return codecs().filter(codec -> codec.mode() == StringMode.SUCCESSOR);
    }

    /** Of every kind, so that each model meets both what it knows and what it does not. */
    @Provide
    default Arbitrary<byte[]> values() {
        Arbitrary<Integer> lengths = Arbitraries.oneOf(
                Arbitraries.integers().between(0, 40), Arbitraries.integers().between(0, 2500));
        Arbitrary<byte[]> generated = Combinators.combine(
                        Arbitraries.of(Generator.class), lengths, Arbitraries.integers())
                .as(Generator::generate);
        return Arbitraries.oneOf(generated, Arbitraries.of(LOG_LINES), closeValues());
    }

    /** Over so few bytes that they often share a prefix. */
    @Provide
    default Arbitrary<byte[]> closeValues() {
        return Arbitraries.of((byte) 0, (byte) 1, (byte) 'a', (byte) 'b', (byte) 0x80, (byte) 0xFE, (byte) 0xFF)
                .array(byte[].class)
                .ofMaxSize(5);
    }
}
