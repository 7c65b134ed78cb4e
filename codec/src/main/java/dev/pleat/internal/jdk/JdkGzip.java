package dev.pleat.internal.jdk;

import dev.pleat.CorruptDataException;
import dev.pleat.GzipHeader;
import dev.pleat.internal.Words;
import dev.pleat.internal.decoder.BitReader;
import dev.pleat.internal.framing.GzipFormat;
import dev.pleat.internal.framing.GzipHeaderReader;
import java.util.zip.ZipException;

/**
 * Writes and reads what surrounds a gzip member's data. It reads a byte at a time, so that its caller takes no byte too
 * many from a source. The messages are the JDK's: programs match on them.
 */
public final class JdkGzip {
    public static final int MAGIC = GzipFormat.MAGIC;
    public static final int TRAILER_BYTES = GzipFormat.TRAILER_BYTES;

    private static final int USUAL_LEVEL = 6;
    private static final byte[] HEADER = GzipFormat.headerBytes(GzipHeader.empty(), USUAL_LEVEL);

    private final GzipHeaderReader header = GzipHeaderReader.lenient();
    private final BitReader in = new BitReader();
    private final byte[] oneByte = new byte[1];

    /** The bits in which the trailer so far differs from the right one, and then the rest of the right one. */
    private long difference;

    private int trailerBits;

    public static byte[] header() {
        return HEADER.clone();
    }

    public static byte[] trailer(long crc, long length) {
        byte[] trailer = new byte[TRAILER_BYTES];
        Words.putLong(trailer, 0, trailerWord(crc, length));
        return trailer;
    }

    /** Takes a header's next byte, and returns whether that was its last. */
    public boolean readHeader(byte next) throws ZipException {
        oneByte[0] = next;
        in.setRange(oneByte, 0, 1);
        try {
            return header.read(in);
        } catch (CorruptDataException e) {
            throw new ZipException(
                    switch (e.reason()) {
                        case WRONG_FORMAT -> "Not in GZIP format";
                        case BAD_HEADER -> "Unsupported compression method";
                        default -> "Corrupt GZIP header";
                    });
        }
    }

    /** Expects the trailer of data with this checksum and length, and then another header. */
    public void expectTrailer(long crc, long length) {
        difference = trailerWord(crc, length);
        trailerBits = 0;
        header.start();
    }

    /** Takes the trailer's next byte, and returns whether that was its last. Each number is judged once it is whole. */
    public boolean readTrailer(byte next) throws ZipException {
        difference ^= Byte.toUnsignedLong(next) << trailerBits;
        trailerBits += Byte.SIZE;
        if (trailerBits % Integer.SIZE == 0 && difference << (Long.SIZE - trailerBits) != 0) {
            throw new ZipException("Corrupt GZIP trailer");
        }
        return trailerBits == Long.SIZE;
    }

    private static long trailerWord(long crc, long length) {
        return crc | length << Integer.SIZE;
    }
}
