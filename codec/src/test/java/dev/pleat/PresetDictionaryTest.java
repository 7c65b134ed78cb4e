package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Preset dictionaries, beside {@code Deflater.setDictionary} and {@code Inflater.setDictionary}. */
class PresetDictionaryTest implements Inputs {
    private static final byte[] NOISE = Generator.RANDOM.generate(40 * KIB, 1);
    private static final PresetDictionary FIRST = PresetDictionary.of(Bytes.first(KIB, NOISE));
    private static final PresetDictionary SECOND = PresetDictionary.of(Bytes.last(KIB, NOISE));

    /** The data goes on where the dictionary ends, so that matches run from one into the other. */
    record Case(Generator kind, int dictionaryLength, int dataLength, int seed, boolean raw) {
        byte[] dictionary() {
            return kind.generate(dictionaryLength, seed);
        }

        byte[] data() {
            return Bytes.last(dataLength, kind.generate(dictionaryLength + dataLength, seed));
        }

        Deflate codec() {
            return (raw ? Deflate.raw() : Deflate.zlib()).dictionary(PresetDictionary.of(dictionary()));
        }
    }

    @Provide
    Arbitrary<Case> cases() {
        Arbitrary<Integer> lengths = Arbitraries.oneOf(
                Arbitraries.integers().between(0, 20),
                Arbitraries.integers().between(0, 2000),
                Arbitraries.integers().between(32 * KIB - 3, 32 * KIB + 3),
                Arbitraries.integers().between(0, 70 * KIB));
        return Combinators.combine(
                        Arbitraries.of(Generator.class),
                        lengths,
                        lengths,
                        Arbitraries.integers(),
                        Arbitraries.of(true, false))
                .as(Case::new);
    }

    @Property(seed = SEED, tries = 300)
    void jdkInflatesWhatEveryApiDeflates(
            @ForAll("cases") Case given,
            @ForAll("setups") Setup setup,
            @ForAll int flushSeed,
            @ForAll("cuts") Cuts cuts)
            throws IOException {
        Deflate codec = given.codec().level(setup.level()).windowBits(setup.windowBits());
        byte[] packed = codec.compress(given.data());
        assertArrayEquals(given.data(), jdkInflate(given.raw, given.dictionary(), packed));
        assertTrue(packed.length <= codec.maxCompressedLength(given.dataLength));
        assertArrayEquals(packed, Pump.compress(codec.newPushCompressor(), given.data(), Flush.FINISH, cuts));

        byte[] flushed = Bytes.join(Script.withFlushes(given.data(), flushSeed).streamed(codec, cuts));
        assertArrayEquals(given.data(), jdkInflate(given.raw, given.dictionary(), flushed));
    }

    @Property(seed = SEED, tries = 300)
    void everyApiInflatesWhatTheJdkDeflates(
            @ForAll("cases") Case given, @ForAll @IntRange(max = 6) int level, @ForAll("cuts") Cuts cuts) {
        var deflater = new Deflater(level, given.raw);
        deflater.setDictionary(given.dictionary());
        deflater.setInput(given.data());
        deflater.finish();
        byte[] packed = new byte[2 * given.dataLength + 100];
        packed = Bytes.first(deflater.deflate(packed), packed);
        deflater.end();
        ReadApi.assertAllRead(given.data(), given.codec(), packed, cuts);
    }

    @ParameterizedTest
    @MethodSource("dev.pleat.Inputs#allLevels")
    void theTailIsUsedAndNeverStored(int level) {
        Deflate codec = Deflate.raw().level(level).dictionary(PresetDictionary.of(NOISE));
        byte[] inReach = Arrays.copyOfRange(NOISE, 8 * KIB, 8 * KIB + 200);
        assertEquals(level == 0 ? 205 : 6, codec.compress(inReach).length);
        byte[] outOfReach = Arrays.copyOfRange(NOISE, 8 * KIB - 1, 8 * KIB + 199);
        assertArrayEquals(outOfReach, Jdk.inflate(Container.RAW, codec.compress(outOfReach)));
    }

    @ParameterizedTest
    @MethodSource("dev.pleat.Inputs#allLevels")
    void longDataAndAFullFlushLeaveTheDictionaryBehind(int level) throws IOException {
        Deflate codec = Deflate.raw().level(level).dictionary(FIRST);
        byte[] data = Bytes.join(FIRST.bytes(), Generator.RUNS.generate(600 * KIB, 1), FIRST.bytes());
        assertArrayEquals(data, jdkInflate(true, FIRST.bytes(), codec.compress(data)));
        ReadApi.assertAllRead(data, codec, codec.compress(data), Cuts.LARGE);

        var steps = List.of(new Script.Step(new byte[1], Flush.FULL), new Script.Step(FIRST.bytes(), Flush.FINISH));
        assertArrayEquals(FIRST.bytes(), Jdk.inflate(Container.RAW, new Script(steps).streamed(codec, Cuts.LARGE)[1]));
    }

    @Test
    void aMatchRunsFromTheDictionaryIntoTheData() {
        Deflate codec = Deflate.raw().dictionary(PresetDictionary.of(Bytes.ascii("--abcde")));
        // One match, of 100 bytes from 5 back: 3 + 12 + 6 + 7 bits.
        assertEquals(4, codec.compress(Bytes.ascii("abcde".repeat(20))).length);
    }

    @Test
    void aReaderPicksByIdAndForgetsItAfterwards() {
        Decompressor reader =
                Deflate.auto().dictionaries(List.of(FIRST, SECOND)).newDecompressor();
        byte[] out = new byte[KIB];
        for (PresetDictionary dictionary : List.of(SECOND, FIRST)) {
            byte[] packed = Deflate.zlib().dictionary(dictionary).compress(dictionary.bytes());
            reader.decompress(packed, 0, packed.length, out, 0, KIB);
            assertArrayEquals(dictionary.bytes(), out);

            byte[] body = Deflate.raw().dictionary(dictionary).compress(out);
            for (Container container : List.of(Container.ZLIB, Container.GZIP)) {
                byte[] unnamed = Bytes.join(container.header(), body, container.trailer(dictionary.bytes()));
                CorruptDataException e = assertThrows(
                        CorruptDataException.class, () -> reader.decompress(unnamed, 0, unnamed.length, out, 0, KIB));
                assertEquals(Reason.DISTANCE_TOO_FAR, e.reason());
            }
        }
    }

    @Test
    void aMissingOrWrongDictionaryIsNamed() {
        byte[] packed = Deflate.zlib().dictionary(FIRST).compress(FIRST.bytes());
        String needs =
                "the data needs the preset dictionary with id " + HexFormat.of().toHexDigits(FIRST.id());
        assertEquals(needs + " (at byte 2)", refusal(Deflate.zlib(), packed));
        assertEquals(
                needs + ", not " + HexFormat.of().toHexDigits(SECOND.id()) + " (at byte 2)",
                refusal(Deflate.zlib().dictionary(SECOND), packed));
        ReadApi.assertAllRefuse(
                Reason.MISSING_DICTIONARY, Bytes.NONE, Deflate.auto().dictionary(SECOND), packed);
    }

    @Test
    void pairingsThatCannotWorkAreRefused() {
        assertEquals(
                "the gzip format has no place for a preset dictionary; use zlib() or raw()",
                assertThrows(IllegalStateException.class, () -> Deflate.gzip().dictionary(FIRST))
                        .getMessage());
        assertThrows(IllegalStateException.class, () -> Deflate.raw().dictionaries(List.of(FIRST, SECOND)));
        var sameId = List.of(PresetDictionary.of(new byte[] {0, 2, 0}), PresetDictionary.of(new byte[] {1, 0, 1}));
        assertThrows(IllegalArgumentException.class, () -> Deflate.zlib().dictionaries(sameId));
    }

    @Test
    void threadsShareADictionaryFromItsFirstUse() {
        byte[] text = Generator.JSON.generate(40 * KIB, 1);
        byte[] dictionary = Bytes.first(32 * KIB, text);
        Deflate codec = Deflate.zlib().dictionary(PresetDictionary.of(dictionary));
        IntStream.range(0, 200).parallel().forEach(i -> {
            byte[] record = Bytes.last(20 * i, text);
            assertArrayEquals(
                    record, jdkInflate(false, dictionary, codec.level(i % 13).compress(record)));
        });
    }

    @Test
    void theDictionaryEndsWhereTheDestinationsRangeStarts() {
        Decompressor reader = Deflate.raw()
                .dictionary(PresetDictionary.of(Bytes.ascii("abcde")))
                .newDecompressor();
        byte[] packed =
                new BlockBuilder().fixed(true).text("x").match(9, 6).end().bytes();
        byte[] dst = Bytes.guards(50);
        assertEquals(10, reader.decompress(packed, 0, packed.length, dst, 20, 10));
        assertArrayEquals(Bytes.guarded(20, Bytes.ascii("xabcdexabc")), dst);

        byte[] tooFar =
                new BlockBuilder().fixed(true).text("x").match(9, 7).end().bytes();
        CorruptDataException e = assertThrows(
                CorruptDataException.class, () -> reader.decompress(tooFar, 0, tooFar.length, dst, 20, 10));
        assertEquals(Reason.DISTANCE_TOO_FAR, e.reason());
    }

    private static String refusal(Deflate codec, byte[] packed) {
        return assertThrows(CorruptDataException.class, () -> codec.decompress(packed))
                .getMessage();
    }

    private static byte[] jdkInflate(boolean raw, byte[] dictionary, byte[] packed) {
        var inflater = new Inflater(raw);
        inflater.setInput(packed);
        byte[] before = raw ? Bytes.NONE : Jdk.drain(inflater);
        if (raw || inflater.needsDictionary()) {
            inflater.setDictionary(dictionary);
        }
        byte[] data = Bytes.join(before, Jdk.drain(inflater));
        assertTrue(inflater.finished() && inflater.getRemaining() == 0);
        inflater.end();
        return data;
    }
}
