package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.CorruptDataException;
import dev.pleat.Decompressor;
import dev.pleat.Deflate;
import dev.pleat.GzipHeader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;

/** Each framing, whole and in pieces, against the JDK's verdict. The settings are the framing and the size of a piece. */
final class InflateTarget implements Target {
    private static final List<Deflate> FORMATS = List.of(Deflate.raw(), Deflate.zlib(), Deflate.gzip());
    private static final int GZIP = 2;

    private final List<Decompressor> reused = FORMATS.stream()
            .map(format -> format.ignoreTrailingData().newDecompressor())
            .toList();
    private final byte[] room = new byte[Reading.MAX_OUTPUT];

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (byte[] data : Bytes.samples(3000)) {
            for (int framing = 0; framing < FORMATS.size(); framing++) {
                seeds.add(Bytes.join(
                        Bytes.of(framing, seeds.size()),
                        FORMATS.get(framing).level(seeds.size() % 13).compress(data)));
            }
        }
        byte[] member = Deflate.gzip()
                .header(GzipHeader.empty()
                        .withName("a")
                        .withComment("b")
                        .withExtra(new byte[4])
                        .withHeaderCrc(true))
                .compress(new byte[9]);
        seeds.add(Bytes.join(Bytes.of(GZIP, 0), member, member));
        return seeds;
    }

    @Override
    public boolean test(byte[] input) throws IOException {
        int framing = Bytes.setting(input, 0) % FORMATS.size();
        int pieceSize = 1 + Bytes.setting(input, 1);
        byte[] packed = Bytes.from(input, 2);
        Reading jdk = jdkReading(packed, framing);
        if (jdk.isTooLong()) {
            return false;
        }
        Reading pieces = Reading.of(
                () -> FORMATS.get(framing).ignoreTrailingData().newInputStream(Reading.inPieces(packed, pieceSize)));
        assertEquals(
                pieces.verdict(),
                whole(
                        reused.get(framing),
                        packed,
                        pieces.refusal() == null ? pieces.data().remaining() : room.length));
        if (framing == GZIP) {
            assertEquals(
                    jdk.verdict(),
                    Reading.of(() -> new dev.pleat.zip.GZIPInputStream(Reading.inPieces(packed, pieceSize)))
                            .verdict());
        }
        if (framing != GZIP || jdk.refusal() != null || !isStricterAboutHeaders(pieces, jdk)) {
            assertEquals(jdk.verdict(), pieces.verdict());
        }
        return pieces.refusal() == null;
    }

    /** The JDK ignores reserved flags, and takes a bad header after the first for the end. */
    private static boolean isStricterAboutHeaders(Reading ours, Reading jdk) {
        return ours.refusal() != null
                && (ours.refusal().getMessage().contains("unknown flags")
                        || (ours.refusal().getMessage().matches(".*(header|method).*")
                                && ours.data().equals(jdk.data())));
    }

    private ByteBuffer whole(Decompressor decompressor, byte[] packed, int length) {
        try {
            return ByteBuffer.wrap(room, 0, decompressor.decompress(packed, 0, packed.length, room, 0, length));
        } catch (CorruptDataException e) {
            return null;
        }
    }

    private static Reading jdkReading(byte[] packed, int framing) throws IOException {
        InputStream source = Reading.inPieces(packed, Integer.MAX_VALUE);
        if (framing == GZIP) {
            return Reading.of(() -> new GZIPInputStream(source));
        }
        Inflater inflater = new Inflater(framing == 0);
        Reading reading = Reading.of(() -> new InflaterInputStream(source, inflater));
        boolean needsDictionary = inflater.needsDictionary();
        inflater.end();
        return needsDictionary ? new Reading(reading.data(), new ZipException("needs a dictionary")) : reading;
    }
}
