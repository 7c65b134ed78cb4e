package dev.pleat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Checksum;

/** The three framings, with what the RFCs say about each. A gzip header here has no optional fields. */
enum Container {
    RAW(0, 0),
    ZLIB(2, 4),
    GZIP(10, 8);

    final int headerLength;
    final int trailerLength;

    Container(int headerLength, int trailerLength) {
        this.headerLength = headerLength;
        this.trailerLength = trailerLength;
    }

    Deflate codec() {
        return switch (this) {
            case RAW -> Deflate.raw();
            case ZLIB -> Deflate.zlib();
            case GZIP -> Deflate.gzip();
        };
    }

    byte[] header() {
        return switch (this) {
            case RAW -> Bytes.NONE;
            case ZLIB -> Bytes.hex("789c");
            case GZIP -> Bytes.hex("1f8b 08 00 00000000 00 ff");
        };
    }

    byte[] trailer(byte[] data) {
        Checksum checksum = this == ZLIB ? new Adler32() : new CRC32();
        checksum.update(data);
        int sum = (int) checksum.getValue();
        ByteBuffer trailer = ByteBuffer.allocate(trailerLength);
        return switch (this) {
            case RAW -> Bytes.NONE;
            case ZLIB -> trailer.putInt(sum).array();
            case GZIP ->
                trailer.order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(sum)
                        .putInt(data.length)
                        .array();
        };
    }

    byte[] body(byte[] packed) {
        return Arrays.copyOfRange(packed, headerLength, packed.length - trailerLength);
    }
}
