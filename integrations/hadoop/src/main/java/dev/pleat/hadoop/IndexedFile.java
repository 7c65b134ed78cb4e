package dev.pleat.hadoop;

import dev.pleat.GzipIndex;
import dev.pleat.SeekableGzip;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.zip.ZipException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.IOUtils;

/** A gzip file, and the checkpoint index beside it. */
record IndexedFile(FileSystem files, FileStatus gzip, FileStatus index) {
    static Path indexOf(Path gzip) {
        return gzip.suffix(GzipIndex.CHECKPOINTS.suffix());
    }

    /**
     * Returns the first of these files that has an index. A look-up that fails must fail the task: if one task took the
     * index for missing and another did not, lines would be lost or doubled.
     */
    static Optional<IndexedFile> among(List<Path> names, Configuration configuration) throws IOException {
        for (Path name : names.stream().distinct().toList()) {
            FileSystem files = name.getFileSystem(configuration);
            try {
                FileStatus index = files.getFileStatus(indexOf(name));
                return Optional.of(new IndexedFile(files, files.getFileStatus(name), index));
            } catch (FileNotFoundException notThisName) {
                // Most files have no index.
            }
        }
        return Optional.empty();
    }

    /** Takes the gzip file's open stream. The index is verified against that, so a wrong name gives no wrong data. */
    SeekableGzip open(InputStream in) throws IOException {
        PagedChannel entries = new PagedChannel(files.open(index.getPath()), index.getLen());
        try {
            return SeekableGzip.open(new PagedChannel(in, gzip.getLen()), entries);
        } catch (IOException | RuntimeException e) {
            IOUtils.closeStream(entries);
            throw e;
        }
    }

    /** Adds the names, and what to do. */
    ZipException explain(ZipException fault) {
        ZipException named = new ZipException(index.getPath() + ": " + fault.getMessage() + "; make the index of "
                + gzip.getPath() + " again, or delete it");
        named.initCause(fault.getCause());
        return named;
    }
}
