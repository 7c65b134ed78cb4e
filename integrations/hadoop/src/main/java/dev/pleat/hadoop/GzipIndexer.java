package dev.pleat.hadoop;

import dev.pleat.GzipIndex;
import java.io.IOException;
import java.io.OutputStream;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Makes the index by which {@link PleatBgzfCodec} splits a plain gzip file, on any of Hadoop's file systems. */
public final class GzipIndexer {
    private GzipIndexer() {}

    /**
     * Decodes and checks the whole file on up to this many threads, and writes its {@code .pgi} beside it. An earlier index is
     * replaced once the new one is whole.
     *
     * @return the path of the index
     * @throws java.util.zip.ZipException if the file is damaged or not gzip
     * @throws java.io.EOFException if it is cut short
     * @throws IllegalArgumentException if the number is not from 1 to 1024
     */
    public static Path write(Path gzip, Configuration configuration, int threads) throws IOException {
        FileSystem files = gzip.getFileSystem(configuration);
        long size = files.getFileStatus(gzip).getLen();
        Path index = IndexedFile.indexOf(gzip);
        // Jobs pass over names that start with a dot.
        Path draft = new Path(files.makeQualified(gzip).getParent(), ".pleat-" + UUID.randomUUID());
        try {
            try (PagedChannel in = new PagedChannel(files.open(gzip), size);
                    OutputStream out = files.create(draft)) {
                GzipIndex.CHECKPOINTS.write(in, out, threads);
            }
            files.delete(index, false);
            if (!files.rename(draft, index)) {
                throw new IOException(index + ": the file system refuses to give the new index this name");
            }
        } finally {
            files.delete(draft, false);
        }
        return index;
    }
}
