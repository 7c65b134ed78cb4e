package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Deflate;
import dev.pleat.GzipIndex;
import dev.pleat.SeekableGzip;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.ZipException;

/** An index of a fixed file. One that is forged with care may give any bytes, but no other exception and no hang. */
final class IndexTarget implements Target {
    private static final int FOOTER = 32;
    private static final int ENTRY = 40;

    private final GzipIndex kind;
    private final byte[] file;

    IndexTarget(GzipIndex kind) {
        this.kind = kind;
        byte[] blocks = Deflate.bgzf().compress(Generator.LOGS.generate(500, 1));
        file = kind == GzipIndex.BLOCKS
                ? Bytes.join(blocks, blocks, blocks, blocks, blocks)
                : Deflate.gzip().compress(new byte[2_400_000]);
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        var index = new ByteArrayOutputStream();
        kind.write(Bytes.channel(file), index);
        return List.of(index.toByteArray());
    }

    @Override
    public boolean test(byte[] input) throws IOException {
        try (SeekableGzip data = SeekableGzip.open(
                Bytes.channel(file), Bytes.channel(kind == GzipIndex.BLOCKS ? input : repaired(input.clone())))) {
            for (long position : new long[] {0, 600, 1 << 20, 2 << 20, Math.max(0, data.size() - 1)}) {
                int count = data.position(position).read(ByteBuffer.allocate(100));
                assertTrue(position < data.size() ? count > 0 : count == -1);
            }
            return true;
        } catch (ZipException | EOFException e) {
            return false;
        }
    }

    /** Mends the checksums of the footer, and of each entry, its window and its span, from the last one back. */
    private byte[] repaired(byte[] index) {
        ByteBuffer fields = ByteBuffer.wrap(index);
        int footer = index.length - FOOTER;
        if (footer < 0) {
            return index;
        }
        fields.putInt(index.length - 4, Bytes.crc(index, footer, index.length - 4));
        long number = fields.getLong(footer) - 1;
        long end = file.length;
        for (int at = footer - ENTRY; at >= 0 && number >= 0; at -= ENTRY, number--) {
            long bit = fields.getLong(at + 8);
            long window = fields.getLong(at + 16);
            fields.putInt(at + 28, crcIfInside(index, window, window + fields.getInt(at + 24)));
            fields.putInt(at + 32, crcIfInside(file, bit / 8, end));
            fields.putInt(at + 36, Bytes.crc(index, at, at + 36) ^ (int) number);
            end = (bit + 7) / 8;
        }
        return index;
    }

    private static int crcIfInside(byte[] bytes, long from, long to) {
        return from >= 0 && from <= to && to <= bytes.length ? Bytes.crc(bytes, (int) from, (int) to) : 0;
    }
}
