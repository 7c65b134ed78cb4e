package dev.pleat.commons.zip;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Where the fields lie that commons-compress neither checks nor lets us set. All numbers are little-endian.
 *
 * <pre>
 * [script]  (local header, data, [descriptor])...  central header...  [ZIP64 end, locator]  end, comment
 * </pre>
 */
final class Records {
    static final int LOCAL = 0x04034b50;
    static final int LOCAL_FLAGS = 6;
    static final int LOCAL_TIME = 10;
    static final int LOCAL_COMPRESSED_SIZE = 18;
    static final int LOCAL_NAME_LENGTH = 26;
    static final int LOCAL_EXTRA_LENGTH = 28;
    static final int LOCAL_BYTES = 30;

    static final int DESCRIPTOR = 0x08074b50;
    static final int HAS_DESCRIPTOR = 1 << 3;
    static final int MAX_DESCRIPTOR_BYTES = 24;

    static final int CENTRAL = 0x02014b50;
    static final int CENTRAL_TIME = 12;
    static final int CENTRAL_COMPRESSED_SIZE = 20;
    static final int CENTRAL_SIZE = 24;
    static final int CENTRAL_NAME_LENGTH = 28;
    static final int CENTRAL_EXTRA_LENGTH = 30;
    static final int CENTRAL_COMMENT_LENGTH = 32;
    static final int CENTRAL_OFFSET = 42;
    static final int CENTRAL_BYTES = 46;

    static final int END64 = 0x06064b50;
    static final int END64_DISK = 16;
    static final int END64_COUNT = 32;
    static final int END64_DIRECTORY_LENGTH = 40;
    static final int END64_DIRECTORY_OFFSET = 48;
    static final int END64_BYTES = 56;

    static final int LOCATOR = 0x07064b50;
    static final int LOCATOR_OFFSET = 8;
    static final int LOCATOR_BYTES = 20;

    static final int END = 0x06054b50;
    static final int END_DISK = 4;
    static final int END_COUNT = 10;
    static final int END_DIRECTORY_LENGTH = 12;
    static final int END_DIRECTORY_OFFSET = 16;
    static final int END_COMMENT_LENGTH = 20;
    static final int END_BYTES = 22;

    /** In a field of four bytes: the value is in the ZIP64 extra field or end record. */
    static final long SEE_ZIP64 = 0xFFFF_FFFFL;

    static final int FIRST_YEAR = 1980;
    static final int YEAR_SHIFT = 25;

    private Records() {}

    static ByteBuffer wrap(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    static int u16(ByteBuffer record, int at) {
        return Short.toUnsignedInt(record.getShort(at));
    }

    static long u32(ByteBuffer record, int at) {
        return Integer.toUnsignedLong(record.getInt(at));
    }

    static int localLength(ByteBuffer header) {
        return LOCAL_BYTES + u16(header, LOCAL_NAME_LENGTH) + u16(header, LOCAL_EXTRA_LENGTH);
    }

    static int centralLength(ByteBuffer records, int at) {
        return CENTRAL_BYTES
                + u16(records, at + CENTRAL_NAME_LENGTH)
                + u16(records, at + CENTRAL_EXTRA_LENGTH)
                + u16(records, at + CENTRAL_COMMENT_LENGTH);
    }
}
