package dev.pleat.spark;

import dev.pleat.ncd.Ncd;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.TextInputFormat;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** The program for {@code spark-submit}. It compares the lines of two files, and writes a line for each of the first's. */
public final class NcdJob {
    private static final String USAGE =
            "usage: NcdJob matrix|nearest ROWS COLUMNS OUTPUT_FOLDER, with the settings spark.pleat.measure (lz or context), spark.pleat.k and spark.pleat.tileSide";

    private NcdJob() {}

    /**
     * Runs the job.
     *
     * @throws IllegalArgumentException with the usage, if an argument or setting is wrong
     */
    public static void main(String[] arguments) {
        SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "Pleat NCD");
        if (arguments.length != 4 || !List.of("matrix", "nearest").contains(arguments[0])) {
            throw new IllegalArgumentException(USAGE);
        }
        SparkNcd ncd =
                switch (settings.get("spark.pleat.measure", "lz")) {
                    case "lz" -> SparkNcd.of(Ncd::lz);
                    case "context" -> SparkNcd.of(Ncd::context);
                    default -> throw new IllegalArgumentException(USAGE);
                };
        if (settings.contains("spark.pleat.tileSide")) {
            ncd = ncd.tileSide(settings.getInt("spark.pleat.tileSide", 0));
        }
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            JavaRDD<byte[]> rows = lines(spark, arguments[1]);
            JavaRDD<byte[]> columns = lines(spark, arguments[2]);
            JavaPairRDD<Integer, String> results = arguments[0].equals("matrix")
                    ? ncd.matrix(rows, columns)
                            .mapValues(row -> cells(Arrays.stream(row).mapToObj(String::valueOf)))
                    : ncd.nearest(rows, columns, settings.getInt("spark.pleat.k", 5))
                            .mapValues(
                                    found -> cells(found.stream().map(each -> each.index() + "\t" + each.distance())));
            results.sortByKey().map(result -> result._1() + "\t" + result._2()).saveAsTextFile(arguments[3]);
        }
    }

    /** As bytes, since decoding would replace what is not UTF-8. */
    private static JavaRDD<byte[]> lines(JavaSparkContext spark, String path) {
        return spark.hadoopFile(path, TextInputFormat.class, LongWritable.class, Text.class)
                .map(line -> line._2().copyBytes());
    }

    private static String cells(Stream<String> cells) {
        return cells.collect(Collectors.joining("\t"));
    }
}
