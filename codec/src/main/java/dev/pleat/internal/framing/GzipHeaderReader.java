package dev.pleat.internal.framing;

import static dev.pleat.CorruptDataException.Reason.BAD_HEADER;
import static dev.pleat.CorruptDataException.Reason.CHECKSUM_MISMATCH;
import static dev.pleat.CorruptDataException.Reason.HEADER_TOO_LONG;
import static dev.pleat.CorruptDataException.Reason.WRONG_FORMAT;
import static dev.pleat.internal.framing.GzipFormat.FIXED_HEADER_BYTES;

import dev.pleat.GzipHeader;
import dev.pleat.internal.Words;
import dev.pleat.internal.decoder.BitReader;
import java.time.Instant;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.CRC32;

/**
 * Gathers and checks one {@link GzipFormat} header, stopping and resuming at any byte. It keeps the bytes as they are,
 * and makes a {@link GzipHeader} only when asked, so that reading allocates nothing.
 */
public final class GzipHeaderReader {
    private static final int METHOD_AT = 2;
    private static final int FLAGS_AT = 3;
    private static final int TIME_AT = 4;
    private static final int SYSTEM_AT = 9;
    private static final int UNKNOWN = -1;

    private final CRC32 crc = new CRC32();
    private byte[] bytes = new byte[64];
    private int size;
    private boolean isLenient;

    /** How many of the bytes are in the checksum already. */
    private int summed;

    // Where each field ends in the bytes. One that is absent ends where it would start.
    private int extraEnd = UNKNOWN;
    private int nameEnd = UNKNOWN;
    private int commentEnd = UNKNOWN;

    /** Returns a reader that, like the JDK, ignores reserved flags and passes over text of any length. */
    public static GzipHeaderReader lenient() {
        GzipHeaderReader reader = new GzipHeaderReader();
        reader.isLenient = true;
        return reader;
    }

    public void start() {
        size = 0;
        summed = 0;
        crc.reset();
        extraEnd = UNKNOWN;
        nameEnd = UNKNOWN;
        commentEnd = UNKNOWN;
    }

    /** Returns whether the header is whole. If not, more input is needed. */
    public boolean read(BitReader in) {
        if (extraEnd == UNKNOWN && !(readFixedPart(in) && readExtra(in))) {
            return false;
        }
        if (nameEnd == UNKNOWN) {
            nameEnd = readText(in, GzipFormat.HAS_NAME, extraEnd, "name");
        }
        if (nameEnd != UNKNOWN && commentEnd == UNKNOWN) {
            commentEnd = readText(in, GzipFormat.HAS_COMMENT, nameEnd, "comment");
        }
        return commentEnd != UNKNOWN && (!has(GzipFormat.HAS_HEADER_CRC) || readCrc(in));
    }

    /** The last whole header. */
    GzipHeader header() {
        GzipHeader header = GzipHeader.empty()
                .withTime(Instant.ofEpochSecond(Integer.toUnsignedLong(Words.getInt(bytes, TIME_AT))))
                .withOperatingSystem(unsigned(SYSTEM_AT))
                .withHeaderCrc(has(GzipFormat.HAS_HEADER_CRC));
        if (has(GzipFormat.HAS_EXTRA)) {
            header = header.withExtra(Arrays.copyOfRange(bytes, FIXED_HEADER_BYTES + Short.BYTES, extraEnd));
        }
        if (has(GzipFormat.HAS_NAME)) {
            header = header.withNameBytes(Arrays.copyOfRange(bytes, extraEnd, nameEnd - 1));
        }
        if (has(GzipFormat.HAS_COMMENT)) {
            header = header.withCommentBytes(Arrays.copyOfRange(bytes, nameEnd, commentEnd - 1));
        }
        return header;
    }

    private boolean readFixedPart(BitReader in) {
        if (size == 0) {
            if (!in.has(Short.SIZE)) {
                return false;
            }
            if (in.peek(Short.SIZE) != GzipFormat.MAGIC) {
                String found = HexFormat.of().toHexDigits(Character.reverseBytes((char) in.peek(Short.SIZE)));
                throw in.corrupt(WRONG_FORMAT, "not in gzip format: it starts with " + found + ", expected 1f8b");
            }
        }
        while (size < FIXED_HEADER_BYTES) {
            if (!in.has(Byte.SIZE)) {
                return false;
            }
            int next = in.peek(Byte.SIZE);
            if (size == METHOD_AT && next != GzipFormat.DEFLATE_METHOD) {
                throw in.corrupt(BAD_HEADER, "the gzip header has method " + next + ", expected 8");
            }
            if (size == FLAGS_AT && (next & GzipFormat.RESERVED_FLAGS) != 0 && !isLenient) {
                throw in.corrupt(BAD_HEADER, "the gzip header has unknown flags: " + Integer.toHexString(next));
            }
            takeByte(in);
        }
        return true;
    }

    private boolean readExtra(BitReader in) {
        if (has(GzipFormat.HAS_EXTRA)) {
            int start = FIXED_HEADER_BYTES + Short.BYTES;
            if (!fillTo(in, start) || !fillTo(in, start + (unsigned(start - 2) | unsigned(start - 1) << Byte.SIZE))) {
                return false;
            }
        }
        extraEnd = size;
        return true;
    }

    /** Returns where the field ends, after its NUL, or {@code UNKNOWN} if the input ran out first. */
    private int readText(BitReader in, int flag, int start, String field) {
        if (!has(flag)) {
            return start;
        }
        while (in.has(Byte.SIZE)) {
            if (takeByte(in) == 0) {
                return size;
            }
            if (size - start > GzipHeader.MAX_TEXT_LENGTH) {
                if (!isLenient) {
                    throw in.corrupt(
                            HEADER_TOO_LONG, "the " + field + " in the gzip header is over the limit of 1 MiB");
                }
                sumAndKeep(start);
            }
        }
        return UNKNOWN;
    }

    private boolean readCrc(BitReader in) {
        if (!in.has(Short.SIZE)) {
            return false;
        }
        sumAndKeep(size);
        char actual = (char) crc.getValue();
        char expected = (char) in.peek(Short.SIZE);
        if (actual != expected) {
            HexFormat hex = HexFormat.of();
            throw in.corrupt(
                    CHECKSUM_MISMATCH,
                    "checksum of the gzip header is " + hex.toHexDigits(actual) + ", expected "
                            + hex.toHexDigits(expected));
        }
        in.skip(Short.SIZE);
        return true;
    }

    /** Brings the checksum up to date, and drops the bytes past this length. */
    private void sumAndKeep(int length) {
        crc.update(bytes, summed, size - summed);
        size = length;
        summed = length;
    }

    private boolean fillTo(BitReader in, int target) {
        while (size < target && in.has(Byte.SIZE)) {
            takeByte(in);
        }
        return size >= target;
    }

    private int takeByte(BitReader in) {
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        int value = in.take(Byte.SIZE);
        bytes[size++] = (byte) value;
        return value;
    }

    private boolean has(int flag) {
        return (bytes[FLAGS_AT] & flag) != 0;
    }

    private int unsigned(int index) {
        return bytes[index] & 0xFF;
    }
}
