package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.CorruptDataException.Reason;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.util.zip.ZipException;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Makes and uses the index of a gzip file, both in memory. */
final class Indexes {
    private Indexes() {}

    static byte[] golden(String name) throws IOException {
        try (InputStream in = Indexes.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    static byte[] index(GzipIndex kind, byte[] file) throws IOException {
        return index(kind, file, 1);
    }

    static byte[] index(GzipIndex kind, byte[] file, int threads) throws IOException {
        var index = new ByteArrayOutputStream();
        kind.write(new SeekableInMemoryByteChannel(file), index, threads);
        return index.toByteArray();
    }

    static SeekableGzip open(byte[] file, byte[] index) throws IOException {
        return SeekableGzip.open(new SeekableInMemoryByteChannel(file), new SeekableInMemoryByteChannel(index));
    }

    static byte[] read(byte[] file, byte[] index, long from, int maxLength) throws IOException {
        try (SeekableGzip data = open(file, index)) {
            return Channels.newInputStream(data.position(from)).readNBytes(maxLength);
        }
    }

    static ZipException assertRefused(Reason reason, byte[] file, byte[] index, long from, int maxLength) {
        ZipException e = assertThrows(ZipException.class, () -> read(file, index, from, maxLength));
        assertEquals(reason, ((CorruptDataException) e.getCause()).reason());
        return e;
    }
}
