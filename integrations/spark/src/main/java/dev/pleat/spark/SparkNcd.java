package dev.pleat.spark;

import static java.util.Objects.requireNonNull;

import dev.pleat.ncd.Ncd;
import dev.pleat.ncd.Neighbour;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function0;
import scala.Tuple2;

/**
 * {@link Ncd#matrix} and {@link Ncd#nearest} on a cluster, with exactly their results. The matrix is cut into square tiles,
 * and each is one task. An input's index is its place in its RDD, whose order must therefore be repeatable. Immutable and
 * thread-safe.
 */
public final class SparkNcd {
    private static final int DEFAULT_TILE_SIDE = 1000;
    private static final int MAX_TILE_SIDE = 10_000;

    private final Function0<Ncd> measure;
    private final int tileSide;

    /** Consecutive inputs, from the index {@code first}. */
    private record Band(int first, List<byte[]> inputs) implements Serializable {}

    private SparkNcd(Function0<Ncd> measure, int tileSide) {
        this.measure = measure;
        this.tileSide = tileSide;
    }

    /** Uses the distance that each task gets from {@code measure}, such as {@code Ncd::lz}. */
    public static SparkNcd of(Function0<Ncd> measure) {
        return new SparkNcd(requireNonNull(measure), DEFAULT_TILE_SIDE);
    }

    /**
     * Sets how many rows and columns a tile has. A task holds them all with their models, so lower it for long inputs. The
     * default is 1,000.
     *
     * @throws IllegalArgumentException if it is not from 1 to 10,000
     */
    public SparkNcd tileSide(int inputs) {
        if (inputs < 1 || inputs > MAX_TILE_SIDE) {
            throw new IllegalArgumentException("tileSide must be from 1 to " + MAX_TILE_SIDE + ", not " + inputs);
        }
        return new SparkNcd(measure, inputs);
    }

    /** Returns each row's index with its distances to all columns, in no order. Counting the inputs starts at once. */
    public JavaPairRDD<Integer, double[]> matrix(JavaRDD<byte[]> rows, JavaRDD<byte[]> columns) {
        return rowsOfTiles(rows, columns).groupByKey().mapValues(parts -> {
            SortedMap<Integer, double[]> inOrder = new TreeMap<>();
            parts.forEach(part -> inOrder.put(part._1(), part._2()));
            return inOrder.values().stream().flatMapToDouble(Arrays::stream).toArray();
        });
    }

    /**
     * Returns each query's index with its k nearest candidates, in no order. Counting the inputs starts at once.
     *
     * @throws IllegalArgumentException if k is not positive
     */
    public JavaPairRDD<Integer, List<Neighbour>> nearest(JavaRDD<byte[]> queries, JavaRDD<byte[]> candidates, int k) {
        if (k < 1) {
            throw new IllegalArgumentException("k must be positive, not " + k);
        }
        return rowsOfTiles(queries, candidates)
                .mapValues(part -> best(
                        IntStream.range(0, part._2().length).mapToObj(i -> new Neighbour(part._1() + i, part._2()[i])),
                        k))
                .reduceByKey((some, others) -> best(Stream.concat(some.stream(), others.stream()), k));
    }

    private static List<Neighbour> best(Stream<Neighbour> neighbours, int k) {
        return neighbours.sorted().limit(k).collect(Collectors.toCollection(NeighbourList::new));
    }

    /** Returns, for each row of each tile, the row's index, the tile's first column and the distances. */
    private JavaPairRDD<Integer, Tuple2<Integer, double[]>> rowsOfTiles(JavaRDD<byte[]> rows, JavaRDD<byte[]> columns) {
        Function0<Ncd> shipped = measure;
        return bands(rows, tileSide).cartesian(bands(columns, tileSide)).flatMapToPair(tile -> {
            Band down = tile._1();
            Band across = tile._2();
            double[][] distances = shipped.call().threads(1).matrix(down.inputs(), across.inputs());
            return IntStream.range(0, distances.length)
                    .mapToObj(i -> new Tuple2<>(down.first() + i, new Tuple2<>(across.first(), distances[i])))
                    .iterator();
        });
    }

    /** Returns one band in each partition, and at least one band. */
    private static JavaRDD<Band> bands(JavaRDD<byte[]> inputs, int side) {
        long count = inputs.count();
        if (count > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("there may be " + Integer.MAX_VALUE + " inputs, not " + count);
        }
        if (count == 0) {
            return JavaSparkContext.fromSparkContext(inputs.context())
                    .parallelize(List.of(side), 1)
                    .map(unused -> new Band(0, List.of()));
        }
        return inputs.zipWithIndex()
                .groupBy(input -> (int) (input._2() / side), (int) ((count - 1) / side + 1))
                .map(group -> {
                    SortedMap<Long, byte[]> inOrder = new TreeMap<>();
                    group._2().forEach(input -> inOrder.put(input._2(), input._1()));
                    return new Band(group._1() * side, new ArrayList<>(inOrder.values()));
                });
    }
}
