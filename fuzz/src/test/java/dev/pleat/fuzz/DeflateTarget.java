package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Deflate;
import dev.pleat.DeflateOutputStream;
import dev.pleat.PresetDictionary;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** The JDK reads what any level writes. The settings are the level, window, dictionary, flush point and a lead-in. */
final class DeflateTarget implements Target {
    private static final int SETTINGS = 5;

    /** Puts the input across the end of the first chunk. That is slow, so one setting in 256 does it. */
    private static final byte[] LEAD_IN = Generator.RUNS.generate(262_000, 1);

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (byte[] data : Bytes.samples(1500)) {
            int n = seeds.size();
            seeds.add(Bytes.join(Bytes.of(n, n, n % 2 * 99, n * 9, n == 2 ? 255 : 0), data));
        }
        seeds.add(Bytes.join(Bytes.of(6, 0, 0, 0, 0), Generator.MIXED.generate(12_000, 1)));
        return seeds;
    }

    @Override
    public boolean test(byte[] input) throws IOException, DataFormatException {
        int level = Bytes.setting(input, 0) % 13;
        byte[] data = Bytes.join(
                Bytes.setting(input, 4) == 255 && level < 10 ? LEAD_IN : new byte[0], Bytes.from(input, SETTINGS));
        byte[] dictionary = Bytes.from(data, Math.max(0, data.length - Bytes.setting(input, 2)));
        Deflate format = Deflate.raw()
                .level(level)
                .windowBits(15 - Bytes.setting(input, 1) % 8)
                .dictionary(PresetDictionary.of(dictionary));
        byte[] packed;
        int flushAt = data.length * Bytes.setting(input, 3) / 256;
        if (flushAt == 0) {
            packed = format.compress(data);
            assertTrue(packed.length <= format.maxCompressedLength(data.length));
        } else {
            var sink = new ByteArrayOutputStream();
            try (DeflateOutputStream out = format.newOutputStream(sink)) {
                out.write(data, 0, flushAt);
                if (flushAt % 2 == 0) {
                    out.fullFlush();
                }
                out.flush();
                out.write(data, flushAt, data.length - flushAt);
            }
            packed = sink.toByteArray();
        }
        Inflater inflater = new Inflater(true);
        inflater.setDictionary(dictionary);
        inflater.setInput(packed);
        byte[] back = new byte[data.length + 1];
        assertArrayEquals(data, Arrays.copyOf(back, inflater.inflate(back)));
        assertTrue(inflater.finished() && inflater.getRemaining() == 0);
        inflater.end();
        assertArrayEquals(data, format.decompress(packed));
        return true;
    }
}
