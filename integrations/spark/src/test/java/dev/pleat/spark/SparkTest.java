package dev.pleat.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import dev.pleat.hadoop.PleatBgzfCodec;
import dev.pleat.ncd.Ncd;
import dev.pleat.ncd.Neighbour;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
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
}
