package dev.pleat.internal.stored;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import dev.pleat.Deflate;
import dev.pleat.OutputLimitException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/**
 * What surrounds the content of a model, a classifier or a trie. Widths are in bytes.
 *
 * <pre>
 * 0x89  letters:3  version:1  content  CRC-32 of all before:4
 * </pre>
 *
 * @param kind what errors call the file
 */
public record Envelope(String kind, String letters, int version) {
    public static final int VERSION_AT = 4;
    public static final int CONTENT_AT = VERSION_AT + 1;
    public static final int OVERHEAD = CONTENT_AT + Integer.BYTES;

    /** Returns the CRC-32 of a buffer's remaining bytes, and uses them up. */
    public static int crc(ByteBuffer bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    /** Returns a buffer in which to put exactly so many bytes of content. */
    public ByteBuffer start(int contentLength) {
        return ByteBuffer.allocate(OVERHEAD + contentLength).put(head());
    }

    /** Adds the checksum to what {@link #start} returned. */
    @SuppressWarnings("ByteBufferBackingArray") // It allocated the buffer.
    public byte[] seal(ByteBuffer file) {
        return file.putInt(crc(file.slice(0, file.position()))).array();
    }

    /** Checks a whole file, and returns a reader of its content. */
    public ContentReader open(ByteBuffer file) {
        checkMagic(file);
        if (file.limit() < OVERHEAD) {
            throw new CorruptDataException(Reason.TRUNCATED, "the " + kind + " is cut short", file.limit());
        }
        int crcAt = file.limit() - Integer.BYTES;
        if (file.getInt(crcAt) != crc(file.slice(0, crcAt))) {
            throw new CorruptDataException(
                    Reason.CHECKSUM_MISMATCH, "the " + kind + " is damaged or cut: its checksum is wrong", crcAt);
        }
        checkVersion(file);
        return new ContentReader(kind, file.slice(0, crcAt).position(CONTENT_AT));
    }

    /** Checks as much of the magic number as the file has. */
    public void checkMagic(ByteBuffer file) {
        int known = Math.min(file.limit(), VERSION_AT);
        if (!file.slice(0, known).equals(ByteBuffer.wrap(head(), 0, known))) {
            throw new CorruptDataException(Reason.WRONG_FORMAT, "not a " + kind, 0);
        }
    }

    public void checkVersion(ByteBuffer file) {
        int found = Byte.toUnsignedInt(file.get(VERSION_AT));
        if (found != version) {
            throw tooNew("version " + found);
        }
    }

    /** Returns the error for a file with a {@code trait} that this release does not know. */
    public CorruptDataException tooNew(String trait) {
        return new CorruptDataException(
                Reason.BAD_HEADER,
                "the " + kind + " has " + trait + ", and needs a later release of Pleat",
                VERSION_AT);
    }

    /** Unpacks a part of the content that is raw DEFLATE. */
    public byte[] inflate(byte[] packed, int maxLength) {
        try {
            return Deflate.raw().maxOutput(maxLength).decompress(packed);
        } catch (OutputLimitException e) {
            throw new CorruptDataException(
                    Reason.BAD_CONTENT, "the " + kind + "'s content is over " + maxLength + " bytes", CONTENT_AT);
        }
    }

    /** Returns the magic number and the version. */
    public byte[] head() {
        byte[] head = (" " + letters + " ").getBytes(US_ASCII);
        head[0] = (byte) 0x89;
        head[VERSION_AT] = (byte) version;
        return head;
    }
}
