package dev.pleat.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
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
import org.apache.hadoop.io.compress.CompressionOutputStream;
import org.apache.hadoop.io.compress.Compressor;
import org.apache.hadoop.io.compress.GzipCodec;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.hadoop.mapred.LineRecordReader;
import org.apache.hadoop.util.ReflectionUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
        assertEquals(0, CodecPool.getLeasedCompressorsCount(ours) + CodecPool.getLeasedDecompressorsCount(ours));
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

    /** Puts a header in each stored block that leads to the one in the next, so that a false chain never breaks. */
    private static byte[] withFalseChain(byte[] data) {
        byte[] header = Arrays.copyOf(Deflate.bgzf().level(0).compress(Arrays.copyOf(data, 0xFF00)), 18);
        for (int at = 30_000; at + header.length < data.length; at += 0xFF00) {
            System.arraycopy(header, 0, data, at, header.length);
        }
        return data;
    }

    private byte[] packPooled(CompressionCodec codec) throws IOException {
        var sink = new ByteArrayOutputStream();
        Compressor compressor = CodecPool.getCompressor(codec, configuration);
        try (OutputStream out = codec.createOutputStream(sink, compressor)) {
            out.write(LOG);
        }
        CodecPool.returnCompressor(compressor);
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
