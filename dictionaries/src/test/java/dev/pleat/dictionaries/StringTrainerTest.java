package dev.pleat.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StringTrainerTest {
    @ParameterizedTest
    @EnumSource
    void trainingIsDeterministic(StringMode mode) {
        StringCodec codec = StringTrainer.train(mode, Values.LOG_LINES);
        assertArrayEquals(
                codec.toBytes(), StringTrainer.train(mode, Values.LOG_LINES).toBytes());
        assertEquals(mode, codec.mode());
    }

    @ParameterizedTest
    @EnumSource
    void newValuesComeOutSmallerThanWithZlib(StringMode mode) {
        List<byte[]> unseen = Values.lines(Generator.LOGS, 10_000, 2);
        int zlib = DictionaryTrainerTest.deflatedLength(unseen, new byte[0]);
        assertTrue(Values.compressedLength(StringTrainer.train(mode, Values.LOG_LINES), unseen) < zlib * 2 / 3);
    }

    @ParameterizedTest
    @EnumSource
    void oddSamplesGiveAModelThatWorks(StringMode mode) {
        byte[] value = "the same again".getBytes(UTF_8);
        List<List<byte[]>> odd = List.of(
                List.of(new byte[0]),
                List.of(value),
                List.of(new byte[] {-1}),
                List.of(Generator.RUNS.generate(300_000, 1)),
                Values.pieces(Generator.RANDOM, 2000, 20, 1));
        for (List<byte[]> samples : odd) {
            StringCodec codec = StringTrainer.train(mode, samples);
            assertArrayEquals(value, codec.decompress(codec.compress(value)));
        }
        StringCodec allAlike = StringTrainer.train(mode, Collections.nCopies(1000, value));
        assertTrue(allAlike.compress(value).length <= (mode == StringMode.SUCCESSOR ? 5 : 1));
    }

    @ParameterizedTest
    @EnumSource
    void aModelKeepsToItsCapAndMoreRoomHelps(StringMode mode) {
        List<byte[]> samples = Values.pieces(Generator.EXECUTABLE, 2000, 30, 1);
        StringCodec small = StringTrainer.train(mode, samples, 1024);
        StringCodec large = StringTrainer.train(mode, samples, 4096);
        assertTrue(small.toBytes().length <= 1024 && large.toBytes().length <= 4096);
        assertTrue(Values.compressedLength(large, samples) < Values.compressedLength(small, samples));
        assertThrows(IllegalArgumentException.class, () -> StringTrainer.train(mode, samples, 1023));
    }

    @Test
    @SuppressWarnings("StreamToIterable") // One pass is the point.
    void tenMillionValuesAreSampledEvenly() {
        int count = 10_000_000;
        ByteBuffer reused = ByteBuffer.allocate(Integer.BYTES);
        Iterable<byte[]> numbers =
                IntStream.range(0, count).mapToObj(i -> reused.putInt(0, i).array())::iterator;
        List<byte[]> drawn = Samples.draw(numbers, 120_000);
        assertEquals(10_000, drawn.size());
        long inLastTenth = drawn.stream()
                .filter(value -> ByteBuffer.wrap(value).getInt() >= count * 0.9)
                .count();
        assertEquals(1000.0, (double) inLastTenth, 100.0);
    }

    @Test
    void aTrialScoresOnValuesThatTrainingHasNotSeen() {
        List<Trial.Score> onNoise =
                Trial.of(Values.pieces(Generator.RANDOM, 100, 30, 1)).scoreModes();
        assertEquals(
                List.of(StringMode.values()),
                onNoise.stream().map(score -> score.codec().mode()).toList());
        onNoise.forEach(score -> assertTrue(score.ratio() <= 1, score.toString()));

        Trial trial = Trial.of(Values.LOG_LINES);
        Trial.Score score = trial.score(StringMode.CONTEXT);
        assertEquals(
                Values.LOG_LINES.size(),
                trial.training().size() + trial.heldBack().size());
        assertEquals(
                (double) Samples.totalLength(trial.heldBack())
                        / Values.compressedLength(score.codec(), trial.heldBack()),
                score.ratio());
        assertThrows(IllegalArgumentException.class, () -> Trial.of(List.of(new byte[1])));
    }
}
