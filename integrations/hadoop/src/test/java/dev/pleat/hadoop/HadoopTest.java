package dev.pleat.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.zip.GZIPInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.SequenceFile;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.io.compress.CodecPool;
import org.apache.hadoop.io.compress.CompressionCodec;
import org.apache.hadoop.io.compress.CompressionCodecFactory;
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.DecompressorStream;
import org.apache.hadoop.io.compress.GzipCodec;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.LineRecordReader;
import org.apache.hadoop.util.ReflectionUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Hadoop's own readers and pool, on local files. */
class HadoopTest {
    private static final byte[] LOG = Generator.LOGS.generate(900_000, 1);

    private final Configuration configuration = new Configuration();

    @TempDir
    Path folder;

    @BeforeEach
    void chooseCodec() {
        configuration.set("io.compression.codecs", PleatBgzfCodec.class.getName());
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void noLineIsLostOrDoubledAtAnySplitPosition(String end) throws IOException {
        byte[] text = String.join(end, "one", "", "a line longer than a block", "2", "3", "last")
                .getBytes(UTF_8);
        var file = new ByteArrayOutputStream();
        file.write(Deflate.bgzf().compress(new byte[0]));
        for (int at = 0; at < text.length; at += 4) {
            byte[] blocks = Deflate.bgzf().compress(Arrays.copyOfRange(text, at, Math.min(at + 4, text.length)));
            file.write(blocks, 0, blocks.length - (at % 16 == 0 ? 0 : 28));
        }
        file.write(Deflate.bgzf().compress(new byte[0]));
        Path path = write(file.toByteArray());
        for (long cut = 1; cut < file.size(); cut++) {
            assertEquals(lines(text), read(path, cut, Math.min(cut + 1 + cut % 50, file.size())), "cut at " + cut);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"text", "valid blocks", "endless chain", "plain gzip"})
    void dataThatLooksLikeBlocksMisleadsNoSplit(String kind) throws IOException {
        byte[] data =
                switch (kind) {
                    case "valid blocks" ->
                        new String(Deflate.bgzf().compress("a false line\n".getBytes(UTF_8)), ISO_8859_1)
                                .repeat(9000)
                                .getBytes(ISO_8859_1);
                    case "endless chain" -> withFalseChain(LOG.clone());
                    default -> LOG;
                };
        Deflate format =
                kind.equals("plain gzip") ? Deflate.gzip() : Deflate.bgzf().level(kind.equals("text") ? 1 : 0);
        Path path = write(format.compress(data));
        Random random = new Random(1);
        for (int i = 0; i < 5; i++) {
            assertEquals(
                    lines(data),
                    read(path, random.longs(9, 1, Files.size(path)).sorted().toArray()));
        }
    }

    @Test
    void aFileThatStopsBeingBgzfFailsUnlessItIsOneSplit() throws IOException {
        byte[] blocks = Deflate.bgzf().compress("a\n".getBytes(UTF_8));
        byte[] plain = Deflate.gzip().compress("b\n".getBytes(UTF_8));
        Path mixed = write(ByteBuffer.allocate(blocks.length + plain.length)
                .put(blocks)
                .put(plain)
                .array());
        assertEquals(List.of("a", "b"), read(mixed));
        for (long cut = 1; cut < Files.size(mixed); cut += 3) {
            long at = cut;
            assertThrows(IOException.class, () -> read(mixed, at));
        }
        byte[] whole = Deflate.bgzf().compress(LOG);
        assertThrows(EOFException.class, () -> read(write(Arrays.copyOf(whole, 50_000)), 49_999));
        whole[50_000] ^= 1;
        assertThrows(IOException.class, () -> read(write(whole), 40_000));
    }

    @ParameterizedTest
    @ValueSource(classes = {PleatGzipCodec.class, PleatBgzfCodec.class})
    void streamsAgreeWithHadoopsOwnCodec(Class<? extends CompressionCodec> type) throws IOException {
        CompressionCodec ours = ReflectionUtils.newInstance(type, configuration);
        CompressionCodec theirs = ReflectionUtils.newInstance(GzipCodec.class, configuration);
        int leasedBefore = leased(ours); // Hadoop's line reader never returns what it took if it fails to open.
        for (CompressionCodec writer : List.of(ours, theirs)) {
            var sink = new ByteArrayOutputStream();
            try (CompressionOutputStream out = writer.createOutputStream(sink)) {
                out.write(LOG, 0, 1000);
                out.finish();
                out.resetState();
                out.write(LOG, 1000, LOG.length - 1000);
            }
            assertArrayEquals(
                    LOG,
                    (writer.equals(ours) ? theirs : ours)
                            .createInputStream(new ByteArrayInputStream(sink.toByteArray()))
                            .readAllBytes());
            assertThrows(EOFException.class, () -> ours.createInputStream(
                            new ByteArrayInputStream(sink.toByteArray(), 0, 5000))
                    .readAllBytes());
        }
        var path = new org.apache.hadoop.fs.Path(folder.resolve("records").toUri());
        try (var out = SequenceFile.createWriter(
                configuration,
                SequenceFile.Writer.file(path),
                SequenceFile.Writer.keyClass(Text.class),
                SequenceFile.Writer.valueClass(Text.class),
                SequenceFile.Writer.compression(SequenceFile.CompressionType.RECORD, ours))) {
            out.append(new Text("a"), new Text("first"));
            out.append(new Text("b"), new Text("second"));
        }
        try (var in = new SequenceFile.Reader(configuration, SequenceFile.Reader.file(path))) {
            Text value = new Text();
            assertTrue(in.next(new Text()) && in.next(new Text(), value));
            assertEquals("second", value.toString());
        }
        assertEquals(leasedBefore, leased(ours));
    }

    @Test
    void aPooledCompressorKeepsNothingOfItsLastUse() throws IOException {
        CompressionCodec gzip = new PleatGzipCodec();
        Compressor abandoned = CodecPool.getCompressor(gzip);
        gzip.createOutputStream(new ByteArrayOutputStream(), abandoned).write(LOG);
        CodecPool.returnCompressor(abandoned);
        assertArrayEquals(Deflate.bgzf().compress(LOG), packPooled(new PleatBgzfCodec()));
        configuration.setInt("pleat.compress.level", 1);
        assertArrayEquals(Deflate.gzip().level(1).compress(LOG), packPooled(gzip));
        configuration.unset("pleat.compress.level");
        assertArrayEquals(Deflate.gzip().compress(LOG), packPooled(gzip));
        assertArrayEquals(LOG, new GZIPInputStream(new ByteArrayInputStream(packPooled(gzip))).readAllBytes());
    }

    @Test
    void aPoolThatPassesNoConfigurationKeepsTheCodecsLevel() throws IOException {
        configuration.setInt("pleat.compress.level", 1);
        CompressionCodec fast = codec(PleatGzipCodec.class);
        Compressor compressor = fast.createCompressor();
        compressor.reinit(null);
        compressor.setInput(LOG, 0, LOG.length);
        compressor.finish();
        byte[] packed = new byte[LOG.length];
        int length = compressor.compress(packed, 0, packed.length);
        assertArrayEquals(Deflate.gzip().level(1).compress(LOG), Arrays.copyOf(packed, length));
        for (CompressionCodec borrower : List.of(fast, new PleatGzipCodec(), fast)) {
            compressor.reinit(null);
            assertArrayEquals(
                    Deflate.gzip().level(borrower.equals(fast) ? 1 : 6).compress(LOG), pack(borrower, compressor));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100})
    void bgzfThatWasCutBetweenBlocksFailsHoweverItIsSplit(int padding) throws IOException {
        byte[] whole = Deflate.bgzf().compress("a\nb\n".getBytes(UTF_8));
        var file = new ByteArrayOutputStream();
        file.write(whole);
        file.write(whole, 0, whole.length - 28);
        file.write(new byte[padding]);
        Path path = write(file.toByteArray());
        List<String> all = List.of("a", "b", "a", "b");
        assertCut(() -> read(path));
        assertCut(() -> unpack(PleatBgzfCodec.class, file.toByteArray()));
        int last = whole.length;
        for (long cut : new long[] {1, last - 28, last - 1, last, last + 1, 2L * last - 29, file.size() - 1}) {
            assertCut(() -> read(path, cut));
        }
        assertEquals(all, lines(unpack(PleatGzipCodec.class, file.toByteArray())));

        configuration.setBoolean("pleat.bgzf.allow-missing-eof", true);
        assertEquals(all, read(path));
        assertEquals(all, read(path, 40, 70));
        assertEquals(all, lines(unpack(PleatBgzfCodec.class, file.toByteArray())));
        assertThrows(EOFException.class, () -> read(write(Arrays.copyOf(whole, 25)), 10));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 512, 700_000})
    void zeroPaddingIsSkippedButNothingMayFollowIt(int padding) throws IOException {
        byte[] text = Arrays.copyOf(LOG, 200_000);
        for (Deflate format : List.of(Deflate.gzip().level(1), Deflate.bgzf().level(0))) {
            byte[] packed = format.compress(text);
            byte[] padded = Arrays.copyOf(packed, packed.length + padding);
            assertArrayEquals(text, unpack(PleatGzipCodec.class, padded));
            assertArrayEquals(text, unpack(PleatBgzfCodec.class, padded));
            Path path = write(padded);
            assertEquals(lines(text), read(path));
            long[] cuts = {packed.length / 2, packed.length - 1, packed.length, padded.length - 1 - padding / 3};
            assertEquals(lines(text), read(path, cuts));

            byte[] more = ByteBuffer.allocate(padded.length + packed.length)
                    .put(padded)
                    .put(packed)
                    .array();
            assertThrows(IOException.class, () -> unpack(PleatGzipCodec.class, more));
            assertThrows(IOException.class, () -> read(write(more), cuts));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {".bgz", ".bgzf"})
    void bgzipsOtherSuffixesAreReadInSplitsWithNoSetting(String suffix) throws IOException {
        Path path = Files.write(folder.resolve("lines" + suffix), Deflate.bgzf().compress(LOG));
        assertEquals(lines(LOG), read(path, 30_000));
        configuration.unset("io.compression.codecs");
        assertEquals(lines(LOG), read(path, 30_000));
        var codecs = new CompressionCodecFactory(configuration);
        assertInstanceOf(GzipCodec.class, codecs.getCodec(new org.apache.hadoop.fs.Path("lines.gz")));
    }

    @ParameterizedTest
    @EnumSource(names = {"RECORD", "BLOCK"})
    void sequenceFilesGiveEveryValueBack(SequenceFile.CompressionType type) throws IOException {
        List<String> values = lines(LOG).subList(0, 300);
        configuration.setInt("io.seqfile.compress.blocksize", 5000);
        for (var codec : List.of(PleatGzipCodec.class, PleatBgzfCodec.class)) {
            var path = new org.apache.hadoop.fs.Path(
                    folder.resolve(codec.getSimpleName()).toUri());
            try (var out = SequenceFile.createWriter(
                    configuration,
                    SequenceFile.Writer.file(path),
                    SequenceFile.Writer.keyClass(LongWritable.class),
                    SequenceFile.Writer.valueClass(Text.class),
                    SequenceFile.Writer.compression(type, codec(codec)))) {
                for (int i = 0; i < values.size(); i++) {
                    out.append(new LongWritable(i), new Text(values.get(i)));
                }
            }
            List<String> found = new ArrayList<>();
            try (var in = new SequenceFile.Reader(configuration, SequenceFile.Reader.file(path))) {
                for (Text value = new Text(); in.next(new LongWritable(), value); ) {
                    found.add(value.toString());
                }
            }
            assertEquals(values, found);
        }
    }

    @Test
    void theDecompressorServesHadoopsOwnStream() throws IOException {
        var source = new ByteArrayInputStream(Deflate.bgzf().compress(LOG));
        try (var in = new DecompressorStream(source, new PleatGzipCodec().createDecompressor())) {
            assertArrayEquals(LOG, in.readAllBytes());
        }
    }

    private static int leased(CompressionCodec codec) {
        return CodecPool.getLeasedCompressorsCount(codec) + CodecPool.getLeasedDecompressorsCount(codec);
    }

    private static void assertCut(Executable reading) {
        String message = assertThrows(EOFException.class, reading).getMessage();
        assertTrue(message.contains("pleat.bgzf.allow-missing-eof"), message);
    }

    private CompressionCodec codec(Class<? extends CompressionCodec> type) {
        return ReflectionUtils.newInstance(type, configuration);
    }

    private byte[] unpack(Class<? extends CompressionCodec> type, byte[] packed) throws IOException {
        try (InputStream in = codec(type).createInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        }
    }

    /** Puts a header in each stored block that leads to the one in the next, so that a false chain never breaks. */
    private static byte[] withFalseChain(byte[] data) {
        byte[] header = Arrays.copyOf(Deflate.bgzf().level(0).compress(Arrays.copyOf(data, 0xFF00)), 18);
        for (int at = 30_000; at + header.length < data.length; at += 0xFF00) {
            System.arraycopy(header, 0, data, at, header.length);
        }
        return data;
    }

    private byte[] packPooled(CompressionCodec codec) throws IOException {
        Compressor compressor = CodecPool.getCompressor(codec, configuration);
        byte[] packed = pack(codec, compressor);
        CodecPool.returnCompressor(compressor);
        return packed;
    }

    private static byte[] pack(CompressionCodec codec, Compressor compressor) throws IOException {
        var sink = new ByteArrayOutputStream();
        try (OutputStream out = codec.createOutputStream(sink, compressor)) {
            out.write(LOG);
        }
        return sink.toByteArray();
    }

    private Path write(byte[] bytes) throws IOException {
        return Files.write(Files.createTempFile(folder, "lines", ".gz"), bytes);
    }

    private static List<String> lines(byte[] text) {
        return new String(text, ISO_8859_1).lines().toList();
    }

    private List<String> read(Path file, long... cuts) throws IOException {
        List<String> lines = new ArrayList<>();
        long start = 0;
        for (int i = 0; i <= cuts.length; i++) {
            long end = i < cuts.length ? cuts[i] : Files.size(file);
            var split = new FileSplit(new org.apache.hadoop.fs.Path(file.toUri()), start, end - start, new String[0]);
            try (var reader = new LineRecordReader(configuration, split)) {
                for (Text line = new Text(); reader.next(new LongWritable(), line); ) {
                    lines.add(new String(line.copyBytes(), ISO_8859_1));
                }
            }
            start = end;
        }
        return lines;
    }
}
