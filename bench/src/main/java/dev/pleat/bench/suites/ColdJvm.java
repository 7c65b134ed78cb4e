package dev.pleat.bench.suites;

import dev.pleat.bench.Coder;
import dev.pleat.bench.run.Job;
import dev.pleat.bench.suites.Suite.Direction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** The first second of a JVM that has not loaded the codec yet. An operation is a megabyte, so the score is in MB/s. */
@State(Scope.Thread)
@Warmup(iterations = 0)
@Measurement(iterations = 1, time = 1)
@Fork(5)
public class ColdJvm {
    private static final int PIECE_LENGTH = 1_000_000;
    private static final int MAX_PIECES = 20;

    @Param("mixed")
    String data = "";

    @Param("6")
    int level;

    @Param
    Direction direction = Direction.COMPRESS;

    @Param
    Library library = Library.PLEAT;

    private final List<byte[]> plain = new ArrayList<>();
    private final List<byte[]> inputs = new ArrayList<>();
    private final byte[] output = new byte[Job.roomToCompress(PIECE_LENGTH)];
    private @Nullable Coder coder;
    private int piece = -1;
    private int written;

    @Setup
    public void setUp() throws IOException {
        List<byte[]> pieces = Data.messages(Data.load(data, Suite.GENERATED_LENGTH), PIECE_LENGTH);
        Coder packer = Library.JDK.compressor(level);
        for (int i = 0; i < pieces.size(); i += 1 + pieces.size() / MAX_PIECES) {
            plain.add(pieces.get(i));
            inputs.add(
                    direction == Direction.COMPRESS
                            ? pieces.get(i)
                            : Arrays.copyOf(output, packer.apply(pieces.get(i), output, output.length)));
        }
    }

    @Benchmark
    public int run() throws IOException {
        boolean compressing = direction == Direction.COMPRESS;
        if (coder == null) {
            coder = compressing ? library.compressor(level) : library.decompressor();
        }
        piece = (piece + 1) % inputs.size();
        written = coder.apply(inputs.get(piece), output, compressing ? output.length : PIECE_LENGTH);
        return written;
    }

    /** The check comes last, since it would warm the codec up. */
    @TearDown
    public void checkLastResult() throws IOException {
        int length = direction == Direction.COMPRESS
                ? Library.JDK.decompressor().apply(Arrays.copyOf(output, written), output, output.length)
                : written;
        if (!Arrays.equals(plain.get(piece), Arrays.copyOf(output, length))) {
            throw new IOException("the last piece does not survive the round trip");
        }
    }
}
