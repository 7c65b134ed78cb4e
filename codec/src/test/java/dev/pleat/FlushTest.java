package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Script.Step;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.zip.Inflater;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What sync and full flushes promise to the reader. */
class FlushTest implements Inputs {
    static final byte[] MARKER = Bytes.hex("0000 ffff");

    @Property(seed = SEED, tries = 120)
    void jdkGetsAllBytesAtEachFlush(
            @ForAll("samples") Sample sample, @ForAll("setups") Setup setup, @ForAll int flushSeed) throws IOException {
        Script script = Script.withFlushes(sample.bytes(), flushSeed);
        byte[][] pieces = script.streamed(setup.codec(), Cuts.LARGE);
        var inflater = new Inflater(true);
        for (int i = 0; i < pieces.length; i++) {
            int skipped = i == 0 ? setup.container().headerLength : 0;
            inflater.setInput(pieces[i], skipped, pieces[i].length - skipped);
            assertArrayEquals(script.steps().get(i).bytes(), Jdk.drain(inflater));
            if (i < pieces.length - 1) {
                assertArrayEquals(MARKER, Bytes.last(4, pieces[i]));
            }
        }
        inflater.end();
        assertArrayEquals(script.data(), Jdk.inflate(setup.container(), Bytes.join(pieces)));
    }

    @Property(seed = SEED, tries = 120)
    void ourReadersGetFlushedBytesWithoutWaitingForMore(
            @ForAll("samples") Sample sample,
            @ForAll("setups") Setup setup,
            @ForAll boolean auto,
            @ForAll("cuts") Cuts cuts)
            throws IOException {
        byte[] data = sample.bytes();
        byte[] sent = Pump.compress(setup.codec().newPushCompressor(), data, Flush.SYNC, Cuts.LARGE);
        Deflate reader = auto ? Deflate.auto() : setup.codec();

        byte[] received = new byte[data.length + 100];
        InputStream in = reader.newInputStream(cuts.openConnection(sent));
        for (int count = 0; count < data.length; ) {
            int read = in.read(received, count, received.length - count);
            assertTrue(read > 0);
            count += read;
        }
        assertArrayEquals(data, Bytes.first(data.length, received));

        var pushed = new ByteArrayOutputStream();
        assertEquals(PushStatus.NEEDS_INPUT, Pump.decompress(reader.newPushDecompressor(), sent, false, cuts, pushed));
        assertArrayEquals(data, pushed.toByteArray());
    }

    @Property(seed = SEED, tries = 80)
    void readingCanStartAfterAFullFlush(
            @ForAll("samples") Sample sample, @ForAll @IntRange(max = MAX_LEVEL) int level, @ForAll boolean syncFirst)
            throws IOException {
        byte[] data = sample.bytes();
        Script script = new Script(List.of(
                new Step(data, syncFirst ? Flush.SYNC : Flush.NONE),
                new Step(Bytes.NONE, Flush.FULL),
                new Step(data, Flush.FINISH)));
        Deflate codec = Deflate.raw().level(level);
        assertArrayEquals(data, Jdk.inflate(Container.RAW, script.streamed(codec, Cuts.LARGE)[2]));
        assertArrayEquals(data, Jdk.inflate(Container.RAW, script.pushed(codec.newPushCompressor(), Cuts.LARGE)[2]));
    }

    @ParameterizedTest
    @MethodSource("dev.pleat.EncoderBlocksTest#compressingLevels")
    void syncFlushKeepsTheHistory(int level) throws IOException {
        byte[] noise = Generator.RANDOM.generate(2000, 1);
        Script script = new Script(List.of(new Step(noise, Flush.SYNC), new Step(noise, Flush.FINISH)));
        int repeated = script.streamed(Deflate.raw().level(level), Cuts.LARGE)[1].length;
        assertTrue(repeated < noise.length / 4, "the repeat takes " + repeated + " bytes");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 6, MAX_LEVEL})
    void flushesAtAndAroundBufferEdgesLoseNothing(int level) throws IOException {
        List<Step> steps = new ArrayList<>();
        for (int length : new int[] {256 * KIB, 256 * KIB - 1, 1, 1, 256 * KIB + 1, 32 * KIB - 1, 224 * KIB, 0xFFFF}) {
            steps.add(new Step(Generator.LOGS.generate(length, 1), Flush.SYNC));
        }
        steps.add(new Step(Bytes.NONE, Flush.FINISH));
        var script = new Script(steps);
        byte[][] pieces = script.streamed(Deflate.zlib().level(level), Cuts.LARGE);
        assertArrayEquals(script.data(), Jdk.inflate(Container.ZLIB, Bytes.join(pieces)));
        assertArrayEquals(pieces, script.pushed(Deflate.zlib().level(level).newPushCompressor(), Cuts.LARGE));
    }

    @ParameterizedTest
    @MethodSource("dev.pleat.Inputs#allLevels")
    void thousandsOfSmallFlushesLoseNothing(int level) throws IOException {
        byte[] data = Generator.JSON.generate(600 * KIB, level);
        var sink = new ByteArrayOutputStream();
        IntSupplier sizes = new Cuts(400, level).sizes();
        try (OutputStream out = Deflate.gzip().level(level).newOutputStream(sink)) {
            for (int at = 0, size; at < data.length; at += size) {
                size = Math.min(sizes.getAsInt(), data.length - at);
                out.write(data, at, size);
                out.flush();
            }
        }
        assertArrayEquals(data, Jdk.gunzip(sink.toByteArray()));
    }
}
