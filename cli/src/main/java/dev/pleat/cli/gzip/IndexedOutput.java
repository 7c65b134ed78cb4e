package dev.pleat.cli.gzip;

import dev.pleat.GzipIndex;
import dev.pleat.SeekableGzip;
import dev.pleat.cli.io.Environment;
import dev.pleat.cli.io.MeteredChannel;
import dev.pleat.cli.io.MeteredOutput;
import dev.pleat.cli.io.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Prints a whole file by way of the {@code .pgi} beside it, with which no thread has to guess. Nobody asked for the index
 * here, so it is only a shortcut: whatever is wrong with it, the file is then read without.
 */
final class IndexedOutput {
    static final long ALL = -1;

    private IndexedOutput() {}

    /** Returns {@link #ALL}, or how many bytes were printed before the index was found to be of no use. */
    static long print(Input input, int threads, boolean showsProgress, Environment environment) throws IOException {
        Path path = input.path();
        if (path == null || !input.isRegularFile() || threads == 1) {
            return 0;
        }
        Path indexPath = environment.path(input.name() + GzipIndex.CHECKPOINTS.suffix());
        if (!Files.isRegularFile(indexPath)) {
            return 0;
        }
        MeteredOutput out = new MeteredOutput(environment.out());
        try (Progress progress = new Progress(environment, input.name(), Files.size(path), showsProgress);
                SeekableByteChannel gzip = new MeteredChannel(Files.newByteChannel(path), progress);
                SeekableByteChannel index = Files.newByteChannel(indexPath)) {
            SeekableGzip data = SeekableGzip.open(gzip, index);
            if (data.size() == 0 || !endsWithLength(gzip, data.size()) || data.lacksEndOfFileBlock()) {
                return 0;
            }
            try (InputStream all = data.newInputStream(0, threads)) {
                all.transferTo(out);
            }
            return ALL;
        } catch (IOException reportedIfTheFileItselfIsBad) {
            return out.count();
        }
    }

    /** Then it is a single member with nothing after it, so that there is nothing to warn of. */
    private static boolean endsWithLength(SeekableByteChannel gzip, long length) throws IOException {
        ByteBuffer end = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        gzip.position(gzip.size() - Integer.BYTES).read(end);
        return !end.hasRemaining() && end.getInt(0) == (int) length;
    }
}
