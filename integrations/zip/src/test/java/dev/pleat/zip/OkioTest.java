package dev.pleat.zip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import java.io.EOFException;
import java.io.IOException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import okio.Buffer;
import okio.BufferedSink;
import okio.BufferedSource;
import okio.DeflaterSink;
import okio.InflaterSource;
import okio.Okio;
import okio.Sink;
import okio.Source;
import org.junit.jupiter.api.Test;

class OkioTest {
    /** Okio lends its own segments as input, and takes back what {@code getRemaining} says is used. */
    @Property(tries = 20, seed = "1")
    void eachFlushedMessageArrives(@ForAll long seed, @ForAll boolean raw, @ForAll boolean pleatWrites)
            throws IOException {
        Random random = new Random(seed);
        Buffer wire = new Buffer();
        var deflater = pleatWrites ? new PleatDeflater(6, raw) : new java.util.zip.Deflater(6, raw);
        var inflater = pleatWrites ? new java.util.zip.Inflater(raw) : new PleatInflater(raw);
        try (BufferedSource in = Okio.buffer(new InflaterSource((Source) wire, inflater))) {
            try (BufferedSink out = Okio.buffer(new DeflaterSink((Sink) wire, deflater))) {
                for (int i = 0; i < 3; i++) {
                    byte[] message = Twins.data(random, 400_000);
                    out.write(message).flush();
                    assertArrayEquals(message, in.readByteArray(message.length));
                }
                out.writeUtf8("end");
            }
            assertEquals("end", in.readUtf8());
        }
    }

    @Test
    void theSourceStopsJustAfterTheData() throws IOException {
        byte[] data = Generator.PROSE.generate(100_000, 1);
        Buffer wire = new Buffer().write(Deflate.zlib().compress(data)).writeUtf8("after");
        assertArrayEquals(data, inflate(wire));
        assertEquals("after", wire.readUtf8());
    }

    @Test
    void cutAndBadDataFail() {
        byte[] packed = Deflate.zlib().compress(Generator.PROSE.generate(1000, 1));
        assertThrows(EOFException.class, () -> inflate(new Buffer().write(packed, 0, packed.length - 1)));
        packed[packed.length - 1] ^= 1;
        assertThrows(IOException.class, () -> inflate(new Buffer().write(packed)));
    }

    private static byte[] inflate(BufferedSource wire) throws IOException {
        return Okio.buffer(new InflaterSource(wire, new PleatInflater())).readByteArray();
    }
}
