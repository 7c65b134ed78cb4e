package dev.pleat.commons.zip;

import static dev.pleat.commons.zip.Records.u16;
import static dev.pleat.commons.zip.Records.u32;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.ZipException;

/** Mends the headers of an entry that has shrunk or moved. The numbers only get smaller, so each fits where it was. */
final class Patches {
    private static final int ZIP64_EXTRA = 1;
    private static final int EXTRA_HEADER_BYTES = 4;

    private Patches() {}

    /** A field that does not hold the old size leaves it to the extra field or the descriptor. */
    static void local(ByteBuffer header, long oldSize, long newSize) {
        if (u32(header, Records.LOCAL_COMPRESSED_SIZE) == oldSize && oldSize != Records.SEE_ZIP64) {
            header.putInt(Records.LOCAL_COMPRESSED_SIZE, (int) newSize);
        }
        ByteBuffer wide = zip64Extra(
                header,
                Records.LOCAL_BYTES + u16(header, Records.LOCAL_NAME_LENGTH),
                u16(header, Records.LOCAL_EXTRA_LENGTH));
        if (wide.limit() >= 2 * Long.BYTES && wide.getLong(Long.BYTES) == oldSize) {
            wide.putLong(Long.BYTES, newSize);
        }
    }

    /** Returns the descriptor up to the changed bytes. Its signature is optional, and its sizes have four or eight bytes. */
    static ByteBuffer descriptor(ByteBuffer bytes, ZipItem item, long newSize) throws ZipException {
        long crc = item.entry.getCrc();
        int at = bytes.getInt(0) == Records.DESCRIPTOR && u32(bytes, Integer.BYTES) == crc
                ? 2 * Integer.BYTES
                : Integer.BYTES;
        if (u32(bytes, at - Integer.BYTES) != crc || bytes.getInt(at) != (int) item.compressedSize()) {
            throw item.failure("its data descriptor is damaged");
        }
        return item.compressedSize() > Records.SEE_ZIP64
                ? bytes.putLong(at, newSize).limit(at + Long.BYTES)
                : bytes.putInt(at, (int) newSize).limit(at + Integer.BYTES);
    }

    /** The ZIP64 extra field has the size, the compressed size and the offset, each only if the header defers to it. */
    static void central(ByteBuffer header, long compressedSize, long offset) {
        ByteBuffer wide = zip64Extra(
                header,
                Records.CENTRAL_BYTES + u16(header, Records.CENTRAL_NAME_LENGTH),
                u16(header, Records.CENTRAL_EXTRA_LENGTH));
        if (defers(header, Records.CENTRAL_SIZE, wide)) {
            wide.position(Long.BYTES);
        }
        set(header, Records.CENTRAL_COMPRESSED_SIZE, wide, compressedSize);
        set(header, Records.CENTRAL_OFFSET, wide, offset);
    }

    private static void set(ByteBuffer header, int field, ByteBuffer wide, long value) {
        if (defers(header, field, wide)) {
            wide.putLong(value);
        } else {
            header.putInt(field, (int) value);
        }
    }

    private static boolean defers(ByteBuffer header, int field, ByteBuffer wide) {
        return u32(header, field) == Records.SEE_ZIP64 && wide.remaining() >= Long.BYTES;
    }

    /** Returns a view of the field's data, which is empty if there is none. */
    private static ByteBuffer zip64Extra(ByteBuffer header, int start, int length) {
        int end = start + length;
        for (int at = start; at + EXTRA_HEADER_BYTES <= end; ) {
            int data = at + EXTRA_HEADER_BYTES;
            int size = Math.min(u16(header, at + Short.BYTES), end - data);
            if (u16(header, at) == ZIP64_EXTRA) {
                return header.slice(data, size).order(ByteOrder.LITTLE_ENDIAN);
            }
            at = data + size;
        }
        return ByteBuffer.allocate(0);
    }
}
