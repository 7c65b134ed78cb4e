package dev.pleat.bench.suites;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pleat.dictionaries.ColumnPacker;
import dev.pleat.strings.StringColumn;
import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Lines 2, 4, 6... of the data as a packed column, beside the same lines uncompressed. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
@SuppressWarnings("NullAway.Init") // JMH calls setUp first.
public class Columns {
    /** The rows that one operation fetches. */
    public static final int PICKS = 20_000;

    private static final int PART_LENGTH = 5;

    @Param("logs")
    String data = "";

    private List<byte[]> values;
    private String[] texts;
    private StringColumn column;
    private byte[] plain;
    private int[] offsets;
    private byte[] output;
    private int[] picks;
    private String start;
    private String part;

    @Setup
    public void setUp() throws IOException {
        values = Data.alternateLines(Data.load(data, Suite.GENERATED_LENGTH / 4), 1);
        texts = values.stream().map(value -> new String(value, ISO_8859_1)).toArray(String[]::new);
        column = pack();
        plain = String.join("", texts).getBytes(ISO_8859_1);
        offsets = new int[texts.length + 1];
        output = new byte[plain.length];
        decode();
        picks = new Random(1).ints(PICKS, 0, texts.length).toArray();
        String sought = texts[picks[0]];
        start = sought.substring(0, sought.length() / 2);
        part = sought.substring(start.length(), Math.min(sought.length(), start.length() + PART_LENGTH));
    }

    @Benchmark
    public StringColumn pack() {
        return ColumnPacker.pack(values);
    }

    @Benchmark
    public int decode() {
        return column.decode(0, texts.length, output, offsets);
    }

    @Benchmark
    public long get() {
        long bytes = 0;
        for (int row : picks) {
            bytes += column.get(row, output, 0, output.length);
        }
        return bytes;
    }

    @Benchmark
    public long getPlain() {
        long bytes = 0;
        for (int row : picks) {
            int length = offsets[row + 1] - offsets[row];
            System.arraycopy(plain, offsets[row], output, 0, length);
            bytes += length;
        }
        return bytes;
    }

    @Benchmark
    public BitSet containing() {
        return column.containing(part.getBytes(ISO_8859_1));
    }

    @Benchmark
    public BitSet containingPlain() {
        BitSet rows = new BitSet(texts.length);
        for (int row = 0; row < texts.length; row++) {
            if (texts[row].contains(part)) {
                rows.set(row);
            }
        }
        return rows;
    }

    @Benchmark
    public BitSet startingWith() {
        return column.startingWith(start.getBytes(ISO_8859_1));
    }

    @Benchmark
    public BitSet startingWithPlain() {
        BitSet rows = new BitSet(texts.length);
        for (int row = 0; row < texts.length; row++) {
            if (texts[row].startsWith(start)) {
                rows.set(row);
            }
        }
        return rows;
    }
}
