package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import htsjdk.samtools.util.BlockCompressedInputStream;
import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.samtools.util.BlockCompressedStreamConstants;
import htsjdk.samtools.util.GZIIndex;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** BGZF, with htsjdk as the oracle. */
class BgzfTest implements Inputs {
    private static final byte[] END_OF_FILE = BlockCompressedStreamConstants.EMPTY_GZIP_BLOCK;
    private static final byte[] DATA = Generator.MIXED.generate(1300 * KIB, 2);
    private static final byte[] PACKED = Deflate.bgzf().level(1).compress(DATA);

    @Property(seed = SEED, tries = 60)
    void htsjdkReadsWhatWeWrite(
            @ForAll("samples") Sample sample,
            @ForAll @IntRange(max = 10) int level,
            @ForAll int flushSeed,
            @ForAll("cuts") Cuts cuts)
            throws IOException {
        Deflate codec = Deflate.bgzf().level(level);
        Script script = Script.withFlushes(sample.bytes(), flushSeed);
        byte[] packed = Bytes.join(script.streamed(codec.threads(3), cuts));
        assertArrayEquals(packed, Bytes.join(script.pushed(codec.newPushCompressor(), cuts)));
        assertArrayEquals(END_OF_FILE, Bytes.last(END_OF_FILE.length, packed));
        try (var in = new BlockCompressedInputStream(new ByteArrayInputStream(packed))) {
            in.setCheckCrcs(true);
            assertArrayEquals(sample.bytes(), in.readAllBytes());
        }
    }

    @Property(seed = SEED, tries = 60)
    void weReadWhatHtsjdkWrites(
            @ForAll("samples") Sample sample,
            @ForAll @IntRange(min = 1, max = 3) int threads,
            @ForAll("cuts") Cuts cuts)
            throws IOException {
        var sink = new ByteArrayOutputStream();
        try (var out = new BlockCompressedOutputStream(sink, (Path) null, 1)) {
            out.write(sample.bytes());
        }
        ReadApi.assertAllRead(sample.bytes(), Deflate.bgzf().threads(threads), sink.toByteArray(), cuts);
    }

    /** The plain reader is the oracle here: the same bytes, and then the same error. */
    @Property(seed = SEED, tries = 150)
    void threadsChangeNothingAboutBadInput(@ForAll int place, @ForAll @IntRange(max = 4) int damage) {
        int at = (int) Math.floorMod(place * 2654435761L, (long) PACKED.length);
        byte[] packed =
                switch (damage) {
                    case 0 -> Bytes.first(at, PACKED);
                    case 1 -> Bytes.flipBit(PACKED, 8 * at + at % 8);
                    case 2 -> Bytes.flipBit(PACKED, at % 200);
                    case 3 -> Bytes.join(PACKED, new byte[at % 3], Bytes.first(at % 40, PACKED));
                    default -> PACKED;
                };
        long limit = damage == 4 ? at : Long.MAX_VALUE;
        List<Object> expected = outcome(Deflate.gzip().maxOutput(limit), packed);
        assertEquals(expected, outcome(Deflate.bgzf().maxOutput(limit), packed));
        assertEquals(expected, outcome(Deflate.gzip().threads(3).maxOutput(limit), packed));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void anEmptyBlockIsNotTheEndAndAMissingLastOneShows(int threads) throws IOException {
        byte[] cut = Bytes.first(PACKED.length - END_OF_FILE.length, PACKED);
        byte[] plain = Deflate.gzip().compress(DATA);
        for (Deflate codec :
                List.of(Deflate.bgzf().threads(threads), Deflate.gzip().threads(threads))) {
            assertFalse(lacksEnd(codec, PACKED, 1));
            assertFalse(lacksEnd(codec, Bytes.join(END_OF_FILE, PACKED, plain, PACKED, new byte[9]), 3));
            assertFalse(lacksEnd(codec, plain, 1));
            assertTrue(lacksEnd(codec, cut, 1));
            assertTrue(lacksEnd(codec, Bytes.join(PACKED, cut), 2));
        }
    }

    @Test
    void aMissingEndOfFileBlockShowsWhenSeeking(@TempDir Path folder) throws IOException {
        for (int cut : new int[] {0, END_OF_FILE.length}) {
            Path file = Files.write(folder.resolve("a.gz"), Arrays.copyOf(PACKED, PACKED.length - cut));
            try (SeekableGzip data = SeekableGzip.openBgzf(Files.newByteChannel(file))) {
                assertEquals(cut > 0, data.lacksEndOfFileBlock());
            }
        }
    }

    @Test
    void whatFollowsTheBlocksIsNotLost() throws IOException {
        byte[] rest = Generator.PROSE.generate(100_000, 1);
        InputStream source = new ByteArrayInputStream(Bytes.join(PACKED, rest));
        DeflateInputStream in = Deflate.bgzf().threads(2).ignoreTrailingData().newInputStream(source);
        assertEquals(6, in.header().orElseThrow().extra().orElseThrow().length);
        assertArrayEquals(DATA, in.readAllBytes());
        assertEquals(PACKED.length, in.bytesRead());
        assertArrayEquals(rest, Bytes.join(in.unusedInput(), source.readAllBytes()));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void virtualOffsetsAreHtsjdks(int threads, @TempDir Path folder) throws IOException {
        Deflate codec = Deflate.bgzf().level(1).threads(threads);
        Path file = folder.resolve("data.gz");
        Map<Integer, Long> offsets = new TreeMap<>();
        int step = 0xFF00 * 2 / 3;
        try (DeflateOutputStream out = codec.newOutputStream(Files.newOutputStream(file))) {
            for (int at = 0; at < DATA.length; at += step) {
                offsets.put(at, out.virtualOffset());
                out.write(DATA, at, Math.min(step, DATA.length - at));
            }
        }
        assertArrayEquals(PACKED, Files.readAllBytes(file));
        try (var theirs = new BlockCompressedInputStream(file.toFile());
                DeflateInputStream ours = codec.newInputStream(Files.newInputStream(file))) {
            for (var mark : offsets.entrySet()) {
                long offset = mark.getValue();
                assertEquals(offset, ours.virtualOffset());
                byte[] expected = ours.readNBytes(step);
                theirs.seek(offset);
                assertArrayEquals(expected, theirs.readNBytes(step));
                try (SeekableByteChannel channel = Files.newByteChannel(file).position(offset >>> 16);
                        InputStream in = Deflate.bgzf().newInputStream(Channels.newInputStream(channel))) {
                    in.skipNBytes(offset & 0xFFFF);
                    assertArrayEquals(expected, in.readNBytes(step));
                }
            }
        }
        assertThrows(IllegalStateException.class, () -> Deflate.gzip()
                .newOutputStream(OutputStream.nullOutputStream())
                .virtualOffset());
    }

    @Test
    void htsjdkAndPleatReadEachOthersIndex(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("data.gz"), PACKED);
        GZIIndex theirs = GZIIndex.buildIndex(file);
        theirs.writeIndex(folder.resolve("theirs.gzi"));
        try (SeekableByteChannel channel = Files.newByteChannel(file);
                OutputStream out = Files.newOutputStream(folder.resolve("ours.gzi"))) {
            GzipIndex.suiting(channel).write(channel, out);
        }
        GZIIndex ours = GZIIndex.loadIndex(folder.resolve("ours.gzi"));
        try (SeekableGzip data =
                SeekableGzip.open(Files.newByteChannel(file), Files.newByteChannel(folder.resolve("theirs.gzi")))) {
            assertEquals(DATA.length, data.size());
            for (int at = DATA.length - 10; at >= 0; at -= 50_000) {
                assertEquals(theirs.getVirtualOffsetForSeek(at), ours.getVirtualOffsetForSeek(at));
                assertArrayEquals(
                        Arrays.copyOfRange(DATA, at, at + 10),
                        Channels.newInputStream(data.position(at)).readNBytes(10));
            }
        }
    }

    private static boolean lacksEnd(Deflate codec, byte[] packed, int copies) throws IOException {
        try (DeflateInputStream in = codec.newInputStream(new ByteArrayInputStream(packed))) {
            assertEquals((long) copies * DATA.length, in.transferTo(OutputStream.nullOutputStream()));
            return in.lacksEndOfFileBlock();
        }
    }

    private static List<Object> outcome(Deflate codec, byte[] packed) {
        var out = new ByteArrayOutputStream();
        String error = "";
        try (InputStream in = codec.newInputStream(new ByteArrayInputStream(packed))) {
            in.transferTo(out);
        } catch (IOException e) {
            error = e.toString();
        }
        return List.of(out.size(), Arrays.hashCode(out.toByteArray()), error);
    }
}
