package dev.pleat.bench.suites;

import dev.pleat.bench.Coder;
import dev.pleat.bench.codecs.StreamCoders;
import dev.pleat.bench.run.Job;
import dev.pleat.zip.PleatZipInputStream;
import dev.pleat.zip.PleatZipOutputStream;
import java.io.FilterInputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.openjdk.jmh.annotations.Param;

/** Writes and reads a ZIP archive for each file, whose entries are its slices. */
public class ZipStreams extends Suite {
    /** Whose ZIP streams. */
    public enum Contender {
        PLEAT,
        JDK
    }

    private static final int READ_SIZE = 8192;

    @Param("mixed")
    String data = "";

    @Param({"4096", "1048576"})
    int length;

    @Param
    Direction direction = Direction.COMPRESS;

    @Param
    Contender library = Contender.PLEAT;

    @Override
    Job newJob() throws IOException {
        List<byte[]> files = Data.load(data, GENERATED_LENGTH);
        return direction == Direction.COMPRESS
                ? Job.compressing(files, writer(library), reader(Contender.JDK))
                : Job.decompressing(files, writer(Contender.JDK), reader(library));
    }

    private Coder writer(Contender contender) {
        return StreamCoders.writing(
                (sink, unused) -> entryForEachWrite(
                        contender == Contender.PLEAT ? new PleatZipOutputStream(sink) : new ZipOutputStream(sink)),
                length);
    }

    private static Coder reader(Contender contender) {
        return StreamCoders.reading(
                (source, unused) -> entriesJoined(
                        contender == Contender.PLEAT ? new PleatZipInputStream(source) : new ZipInputStream(source)),
                READ_SIZE);
    }

    private static OutputStream entryForEachWrite(ZipOutputStream zip) {
        return new FilterOutputStream(zip) {
            private int entries;

            @Override
            public void write(byte[] bytes, int offset, int count) throws IOException {
                zip.putNextEntry(new ZipEntry(Integer.toString(entries++)));
                zip.write(bytes, offset, count);
            }
        };
    }

    private static InputStream entriesJoined(ZipInputStream zip) {
        return new FilterInputStream(zip) {
            @Override
            public int read(byte[] bytes, int offset, int count) throws IOException {
                int read = zip.read(bytes, offset, count);
                while (read < 0 && zip.getNextEntry() != null) {
                    read = zip.read(bytes, offset, count);
                }
                return read;
            }
        };
    }
}
