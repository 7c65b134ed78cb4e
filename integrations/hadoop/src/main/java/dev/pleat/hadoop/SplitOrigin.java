package dev.pleat.hadoop;

import java.io.InputStream;
import java.lang.reflect.Field;
import java.lang.reflect.InaccessibleObjectException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputChecker;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.mapreduce.MRJobConfig;

/**
 * Finds out which file a split is of. Hadoop gives a codec an open stream and no name, so this asks those who know: a local
 * stream, Spark, and MapReduce. What a task says of its input counts only if it is about this very range.
 */
final class SplitOrigin {
    private static final String SPARK_INPUT = "org.apache.spark.rdd.InputFileBlockHolder";

    private SplitOrigin() {}

    /** Returns the names that the file may have, the likeliest first. There are none if nobody tells. */
    static List<Path> names(InputStream in, long start, long end, Configuration configuration) {
        List<Path> names = fromLocalStream(in);
        if (names.isEmpty()) {
            names = fromSpark(start, end, configuration);
        }
        return names.isEmpty() ? fromMapReduce(start, end, configuration) : names;
    }

    private static List<Path> fromLocalStream(InputStream in) {
        InputStream inner = in;
        while (inner instanceof FSDataInputStream wrapper) {
            inner = wrapper.getWrappedStream();
        }
        if (!(inner instanceof FSInputChecker)) {
            return List.of();
        }
        try {
            Field file = FSInputChecker.class.getDeclaredField("file");
            file.setAccessible(true);
            return file.get(inner) instanceof Path path ? List.of(path) : List.of();
        } catch (ReflectiveOperationException | InaccessibleObjectException notInThisHadoop) {
            return List.of();
        }
    }

    /** This is where Spark's {@code input_file_name()} looks. */
    private static List<Path> fromSpark(long start, long end, Configuration configuration) {
        Class<?> input = configuration.getClassByNameOrNull(SPARK_INPUT);
        try {
            if (input == null
                    || (long) input.getMethod("getStartOffset").invoke(null) != start
                    || (long) input.getMethod("getLength").invoke(null) != end - start) {
                return List.of();
            }
            return asWrittenAndDecoded(
                    input.getMethod("getInputFilePath").invoke(null).toString());
        } catch (ReflectiveOperationException notInThisSpark) {
            return List.of();
        }
    }

    /** An RDD gives the name as it is, and Spark SQL gives it encoded as a URI. */
    private static List<Path> asWrittenAndDecoded(String name) {
        try {
            return List.of(new Path(name), new Path(new URI(name)));
        } catch (URISyntaxException notEncoded) {
            return List.of(new Path(name));
        }
    }

    private static List<Path> fromMapReduce(long start, long end, Configuration configuration) {
        // Raw, since a name may hold what looks like a variable.
        String name = configuration.getRaw(MRJobConfig.MAP_INPUT_FILE);
        boolean isThisSplit = configuration.getLong(MRJobConfig.MAP_INPUT_START, -1) == start
                // Despite its name, this constant is the key of the length.
                && configuration.getLong(MRJobConfig.MAP_INPUT_PATH, -1) == end - start;
        return name != null && isThisSplit ? List.of(new Path(name)) : List.of();
    }
}
