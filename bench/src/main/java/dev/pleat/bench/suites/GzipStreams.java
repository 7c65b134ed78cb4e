package dev.pleat.bench.suites;

import dev.pleat.Deflate;
import dev.pleat.bench.Coder;
import dev.pleat.bench.codecs.StreamCoders;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** The contenders at gzip streams, moved 8 KiB a call as {@code transferTo} does. libdeflate has no streams. */
public enum GzipStreams {
    PLEAT,
    JDK;

    private static final int CALL_SIZE = 8192;

    /** The JDK's default of 512 bytes would slow it unfairly. */
    private static final int JDK_BUFFER_SIZE = 65_536;

    Coder writer() {
        return StreamCoders.writing((sink, length) -> open(sink), CALL_SIZE);
    }

    Coder reader() {
        return StreamCoders.reading((source, length) -> open(source), CALL_SIZE);
    }

    private OutputStream open(OutputStream sink) throws IOException {
        return this == PLEAT ? Deflate.gzip().newOutputStream(sink) : new GZIPOutputStream(sink, JDK_BUFFER_SIZE);
    }

    private InputStream open(InputStream source) throws IOException {
        return this == PLEAT ? Deflate.gzip().newInputStream(source) : new GZIPInputStream(source, JDK_BUFFER_SIZE);
    }
}
