package dev.pleat.dictionaries;

import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** Forges models and tries, which both end in a CRC-32. */
public final class StoredFiles {
    private StoredFiles() {}

    /** Mends the checksum in place. */
    public static byte[] sealed(byte[] file) {
        CRC32 crc = new CRC32();
        crc.update(file, 0, file.length - 4);
        return ByteBuffer.wrap(file)
                .putInt(file.length - 4, (int) crc.getValue())
                .array();
    }
}
