package dev.pleat.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import dev.pleat.hadoop.GzipIndexer;
import dev.pleat.hadoop.PleatBgzfCodec;
import dev.pleat.ncd.Ncd;
import dev.pleat.ncd.Neighbour;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapreduce.lib.input.TextInputFormat;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import org.apache.spark.storage.StorageLevel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real Spark in local mode, as the build's system properties set it up. */
class SparkTest {
    private static final String LOG = new String(Generator.LOGS.generate(600_000, 1), UTF_8);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(classes = {JavaSerializer.class, KryoSerializer.class})
    void tilesGiveTheLocalResults(Class<?> serializer) {
        // Repeats make ties, which must fall the same way.
        List<byte[]> columns = Stream.concat(LOG.lines().limit(15), LOG.lines().limit(8))
                .map(line -> line.getBytes(UTF_8))
                .toList();
        List<byte[]> rows = columns.subList(3, 14);
        try (JavaSparkContext spark =
                new JavaSparkContext(new SparkConf().set("spark.serializer", serializer.getName()))) {
            JavaRDD<byte[]> down = spark.parallelize(rows, 3);
            JavaRDD<byte[]> across = spark.parallelize(columns, 2);
            var matrix = SparkNcd.of(Ncd::context)
                    .tileSide(7)
                    .matrix(down, across)
                    .sortByKey()
                    .values()
                    .collect();
            assertArrayEquals(Ncd.context().matrix(rows, columns), matrix.toArray(double[][]::new));
            SparkNcd lz = SparkNcd.of(Ncd::lz).tileSide(5);
            assertEquals(
                    rows.stream().map(row -> Ncd.lz().nearest(row, columns, 7)).toList(),
                    lz.nearest(down, across, 7).sortByKey().values().collect());
            assertEquals(
                    Collections.nCopies(11, List.of()),
                    lz.nearest(down, spark.emptyRDD(), 7).values().collect());
        }
    }

    @Test
    void theRegistratorLetsKryoSendSingleNeighboursAndRequireRegistration() {
        List<byte[]> inputs =
                LOG.lines().limit(6).map(line -> line.getBytes(UTF_8)).toList();
        SparkConf settings = new SparkConf()
                .set("spark.serializer", KryoSerializer.class.getName())
                .set("spark.kryo.registrator", PleatKryoRegistrator.class.getName())
                .set("spark.kryo.registrationRequired", "true");
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            JavaRDD<byte[]> lines = spark.parallelize(inputs, 2);
            SparkNcd lz = SparkNcd.of(Ncd::lz).tileSide(4);
            List<Neighbour> expected = inputs.stream()
                    .flatMap(input -> Ncd.lz().nearest(input, inputs, 2).stream())
                    .toList();
            var nearest = lz.nearest(lines, lines, 2).persist(StorageLevel.MEMORY_ONLY_SER());
            assertEquals(
                    expected,
                    nearest.sortByKey().values().flatMap(List::iterator).collect());
            assertArrayEquals(
                    Ncd.lz().matrix(inputs, inputs),
                    lz.matrix(lines, lines).sortByKey().values().collect().toArray(double[][]::new));
        }
    }

    @Test
    void manyTasksReadOneBgzfFileAndOneReadsPlainGzip() throws IOException {
        Files.write(folder.resolve("blocks.gz"), Deflate.bgzf().level(0).compress(LOG.getBytes(UTF_8)));
        Files.copy(folder.resolve("blocks.gz"), folder.resolve("blocks.bgz"));
        Files.write(folder.resolve("plain.gz"), Deflate.gzip().compress(LOG.getBytes(UTF_8)));
        try (JavaSparkContext spark = new JavaSparkContext(
                new SparkConf().set("spark.hadoop.io.compression.codecs", PleatBgzfCodec.class.getName()))) {
            for (String name : List.of("blocks.gz", "blocks.bgz", "plain.gz")) {
                JavaRDD<String> lines = spark.textFile(folder.resolve(name).toString(), 4);
                assertEquals(LOG.lines().toList(), lines.collect());
                assertEquals(
                        name.equals("plain.gz") ? 1 : 4,
                        lines.glom().filter(part -> !part.isEmpty()).count());
            }
            spark.parallelize(List.of("a", "b"), 1)
                    .saveAsTextFile(folder.resolve("out").toString(), PleatBgzfCodec.class);
            assertArrayEquals(
                    Deflate.bgzf().compress("a\nb\n".getBytes(UTF_8)),
                    Files.readAllBytes(folder.resolve("out/part-00000.gz")));
        }
    }

    @ParameterizedTest
    @ValueSource(classes = {LocalFileSystem.class, NamelessStreams.class})
    void manyTasksReadPlainGzipWithAnIndexUnlessItIsStale(Class<?> fileSystem) throws IOException {
        String text = LOG.repeat(14);
        Path file = Files.createDirectory(folder.resolve("100% logs")).resolve("a b.gz");
        writeGzip(file, text);
        try (JavaSparkContext spark = new JavaSparkContext(new SparkConf()
                .set("spark.hadoop.io.compression.codecs", PleatBgzfCodec.class.getName())
                .set("spark.hadoop.fs.file.impl", fileSystem.getName())
                .set("spark.hadoop.fs.file.impl.disable.cache", "true")
                .set("spark.hadoop.mapreduce.input.fileinputformat.split.maxsize", "" + (Files.size(file) / 4 + 1)))) {
            Configuration hadoop = spark.hadoopConfiguration();
            GzipIndexer.write(new org.apache.hadoop.fs.Path(file.toUri()), hadoop, 2);
            JavaRDD<String> ofFolder = spark.textFile(file.getParent().toString(), 5);
            JavaRDD<String> byNewApi = spark.newAPIHadoopFile(
                            file.toString(), TextInputFormat.class, LongWritable.class, Text.class, hadoop)
                    .map(record -> record._2().toString());
            for (JavaRDD<String> lines : List.of(ofFolder, byNewApi)) {
                List<List<String>> parts = lines.glom().collect();
                assertIterableEquals(
                        text.lines().toList(),
                        parts.stream().flatMap(List::stream).toList());
                assertTrue(parts.stream().filter(part -> !part.isEmpty()).count() >= 4);
            }

            writeGzip(file, "another line\n" + text);
            String message = assertThrows(SparkException.class, spark.textFile(file.toString(), 4)::count)
                    .getMessage();
            assertTrue(message.contains("a b.gz.pgi: the index is stale"), message);
        }
    }

    @Test
    void theJobWritesALineForEachQuery() throws IOException {
        String lines = Files.writeString(folder.resolve("lines"), "\uFEFFthe first line\r\nanother one\r\n")
                .toString();
        NcdJob.main(new String[] {"nearest", lines, lines, folder.resolve("out").toString()});
        double apart = Ncd.lz().distance("the first line".getBytes(UTF_8), "another one".getBytes(UTF_8));
        assertEquals(
                List.of("0\t0\t0.0\t1\t" + apart, "1\t1\t0.0\t0\t" + apart),
                Files.readAllLines(folder.resolve("out/part-00000")));
        assertThrows(IllegalArgumentException.class, () -> NcdJob.main(new String[] {"nearest"}));
    }

    private static void writeGzip(Path file, String text) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(text.getBytes(UTF_8));
        }
    }

    /** Local files whose streams do not tell their names, like those of HDFS. */
    static final class NamelessStreams extends LocalFileSystem {
        @Override
        public FSDataInputStream open(org.apache.hadoop.fs.Path file, int bufferSize) throws IOException {
            return getRawFileSystem().open(file, bufferSize);
        }
    }
}
