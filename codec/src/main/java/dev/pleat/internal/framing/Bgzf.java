package dev.pleat.internal.framing;

import dev.pleat.internal.Words;
import dev.pleat.internal.encoder.BitWriter;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * BGZF (the SAM specification, section 4.1): gzip members of at most 64 KiB, called blocks, that each give their own
 * size in an extra field. So a reader can hop from one to the next without decoding. An empty block ends the file.
 *
 * <pre>
 * 1f 8b 08 04  time:4 effort:1 system:1  extra length:2  ... 'B' 'C' 02 00 block size - 1:2 ...  data  CRC-32:4 length:4
 * </pre>
 */
public final class Bgzf {
    /** For a block, and for its data. */
    public static final int MAX_SIZE = 1 << 16;

    /** As in bgzip. Even as stored blocks, this much data fits. */
    public static final int DATA_PER_BLOCK = 0xFF00;

    /** The part of a header that tells how long the rest is. */
    public static final int PREFIX_BYTES = GzipFormat.FIXED_HEADER_BYTES + Short.BYTES;

    public static final int HEADER_BYTES = PREFIX_BYTES + 6;
    public static final int TRAILER_BYTES = GzipFormat.TRAILER_BYTES;
    public static final int OVERHEAD = HEADER_BYTES + TRAILER_BYTES;
    public static final int END_OF_FILE_BYTES = OVERHEAD + 2;
    public static final int NOT_A_BLOCK = -1;

    private static final byte[] END_OF_FILE =
            HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b00" + "0300" + "0000000000000000");
    private static final int SIZE_FIELD = Words.getInt(END_OF_FILE, PREFIX_BYTES);

    private Bgzf() {}

    /** Writes a block around raw DEFLATE data. */
    public static void writeBlock(byte[] data, int length, int crc, int plainLength, BitWriter out) {
        out.writeBytes(END_OF_FILE, 0, HEADER_BYTES - Short.BYTES);
        out.reserve(OVERHEAD + length);
        out.write(OVERHEAD + length - 1, Short.SIZE);
        out.writeBytes(data, 0, length);
        out.write(crc, Integer.SIZE);
        out.write(plainLength, Integer.SIZE);
    }

    public static void writeEndOfFile(BitWriter out) {
        out.writeBytes(END_OF_FILE, 0, END_OF_FILE.length);
    }

    /** The first bytes of a block. Data that ends with them is cut short, as every reader of gzip can tell. */
    public static byte[] cutBlock() {
        return Arrays.copyOf(END_OF_FILE, HEADER_BYTES);
    }

    public static boolean isEndOfFile(byte[] block) {
        return Arrays.equals(block, END_OF_FILE);
    }

    /** Given {@link #PREFIX_BYTES}, returns the header's length up to the end of its extra field. */
    public static int headerLength(byte[] bytes, int at) {
        int length = PREFIX_BYTES + twoBytes(bytes, at + GzipFormat.FIXED_HEADER_BYTES);
        boolean fits = Words.getInt(bytes, at) == Words.getInt(END_OF_FILE, 0) && length <= MAX_SIZE;
        return fits ? length : NOT_A_BLOCK;
    }

    /** Given that much of the header, returns the block's size. */
    public static int blockSize(byte[] bytes, int at, int headerLength) {
        int size = sizeInExtraField(bytes, at + PREFIX_BYTES, at + headerLength);
        return size > headerLength + TRAILER_BYTES ? size : NOT_A_BLOCK;
    }

    /** The extra field is a row of subfields: two letters, a length, and that many bytes. */
    public static int sizeInExtraField(byte[] bytes, int from, int to) {
        for (int at = from; at + 6 <= to; at += Integer.BYTES + twoBytes(bytes, at + 2)) {
            if (Words.getInt(bytes, at) == SIZE_FIELD) {
                return twoBytes(bytes, at + Integer.BYTES) + 1;
            }
        }
        return NOT_A_BLOCK;
    }

    /** Returns the length of the data that a block which ends here claims to have. */
    public static int plainLength(byte[] bytes, int blockEnd) {
        int length = Words.getInt(bytes, blockEnd - Integer.BYTES);
        return length >= 0 && length <= MAX_SIZE ? length : NOT_A_BLOCK;
    }

    /** Returns the checksum that a block which ends here claims to have. */
    public static int checksum(byte[] bytes, int blockEnd) {
        return Words.getInt(bytes, blockEnd - TRAILER_BYTES);
    }

    public static long virtualOffset(long blockStart, int offsetInData) {
        return blockStart << Short.SIZE | offsetInData;
    }

    private static int twoBytes(byte[] bytes, int at) {
        return (bytes[at] & 0xFF) | (bytes[at + 1] & 0xFF) << Byte.SIZE;
    }
}
