package dev.pleat.internal.strings;

import static dev.pleat.strings.StringCodec.MAX_MODEL_BYTES;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import dev.pleat.Deflate;
import dev.pleat.OutputLimitException;
import dev.pleat.strings.StringMode;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;

/**
 * The file around a model. Widths are in bytes.
 *
 * <pre>
 * magic:4  version:1  mode:1  id:8  the content as raw DEFLATE  CRC-32 of all before:4
 * </pre>
 *
 * <p>The id is a hash of the content, and so does not depend on how well a release's DEFLATE does.
 */
public final class ModelFile {
    private static final byte[] MAGIC = {(byte) 0x89, 'P', 'S', 'M'};
    private static final byte VERSION = 1;
    private static final List<StringMode> MODES =
            List.of(StringMode.CODEBOOK, StringMode.SUCCESSOR, StringMode.CONTEXT);

    private static final int VERSION_AT = 4;
    private static final int MODE_AT = 5;
    private static final int ID_AT = 6;
    private static final int CONTENT_AT = ID_AT + Long.BYTES;

    private final StringMode mode;
    private final byte[] content;

    ModelFile(StringMode mode, byte[] content) {
        this.mode = mode;
        this.content = content;
    }

    public static void checkLength(int length) {
        if (length > MAX_MODEL_BYTES) {
            throw new CorruptDataException(
                    Reason.WRONG_FORMAT, "not a string model: none is over " + MAX_MODEL_BYTES + " bytes", 0);
        }
    }

    public static ModelFile parse(byte[] file) {
        int known = Math.min(file.length, MAGIC.length);
        if (!Arrays.equals(file, 0, known, MAGIC, 0, known)) {
            throw new CorruptDataException(Reason.WRONG_FORMAT, "not a string model", 0);
        }
        if (file.length < CONTENT_AT + Integer.BYTES) {
            throw new CorruptDataException(Reason.TRUNCATED, "the model is cut short", file.length);
        }
        int crcAt = file.length - Integer.BYTES;
        if (ByteBuffer.wrap(file).getInt(crcAt) != crc(file, crcAt)) {
            throw new CorruptDataException(
                    Reason.CHECKSUM_MISMATCH, "the model is damaged or cut: its checksum is wrong", crcAt);
        }
        int mode = Byte.toUnsignedInt(file[MODE_AT]);
        if (file[VERSION_AT] != VERSION || mode >= MODES.size()) {
            throw new CorruptDataException(
                    Reason.BAD_HEADER,
                    "the model has version " + Byte.toUnsignedInt(file[VERSION_AT]) + " and mode " + mode
                            + ", and needs a later release of Pleat",
                    VERSION_AT);
        }
        ModelFile model = new ModelFile(MODES.get(mode), inflate(Arrays.copyOfRange(file, CONTENT_AT, crcAt)));
        ContentReader.require(Arrays.equals(model.id(), Arrays.copyOfRange(file, ID_AT, CONTENT_AT)), "its id", 0);
        return model;
    }

    /** For a file that has been parsed. */
    public static String idOf(byte[] file) {
        return HexFormat.of().formatHex(file, ID_AT, CONTENT_AT);
    }

    public StringMode mode() {
        return mode;
    }

    public Coder newCoder() {
        ContentReader in = new ContentReader(content);
        Coder coder =
                switch (mode) {
                    case CODEBOOK -> new CodebookCoder(Codebook.read(in));
                    case SUCCESSOR -> new SuccessorCoder(SuccessorCodes.read(in));
                    case CONTEXT -> new ContextCoder(ContextTree.readAll(in));
                };
        in.requireEnd();
        return coder;
    }

    byte[] toBytes() {
        byte[] packed = Deflate.raw().level(9).compress(content);
        ByteBuffer file = ByteBuffer.allocate(CONTENT_AT + packed.length + Integer.BYTES);
        file.put(MAGIC).put(VERSION).put((byte) MODES.indexOf(mode)).put(id()).put(packed);
        return file.putInt(crc(file.array(), file.position())).array();
    }

    private byte[] id() {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            sha.update(new byte[] {VERSION, (byte) MODES.indexOf(mode)});
            return Arrays.copyOf(sha.digest(content), Long.BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    private static byte[] inflate(byte[] packed) {
        try {
            return Deflate.raw().maxOutput(MAX_MODEL_BYTES).decompress(packed);
        } catch (OutputLimitException e) {
            throw new CorruptDataException(
                    Reason.BAD_CONTENT, "the model's content is over " + MAX_MODEL_BYTES + " bytes", CONTENT_AT);
        }
    }

    private static int crc(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
