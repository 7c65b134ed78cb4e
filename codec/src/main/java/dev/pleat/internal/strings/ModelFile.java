package dev.pleat.internal.strings;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import dev.pleat.Deflate;
import dev.pleat.internal.stored.ContentReader;
import dev.pleat.internal.stored.Envelope;
import dev.pleat.strings.StringMode;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;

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
    public static final int MAX_BYTES = 16 << 20;

    private static final Envelope ENVELOPE = new Envelope("string model", "PSM", 1);
    private static final int ID_AT = Envelope.CONTENT_AT + 1;

    /** What the content is, and the file's mode for it. The top bit marks a model that learns within each value. */
    enum Kind {
        CODEBOOK(0, StringMode.CODEBOOK),
        SUCCESSOR(1, StringMode.SUCCESSOR),
        CONTEXT(2, StringMode.CONTEXT),
        LEARNING_CONTEXT(0x82, StringMode.CONTEXT);

        private final byte number;
        private final StringMode mode;

        Kind(int number, StringMode mode) {
            this.number = (byte) number;
            this.mode = mode;
        }
    }

    private final Kind kind;
    private final byte[] content;

    ModelFile(Kind kind, byte[] content) {
        this.kind = kind;
        this.content = content;
    }

    public static void checkLength(int length) {
        if (length > MAX_BYTES) {
            throw new CorruptDataException(
                    Reason.WRONG_FORMAT, "not a string model: none is over " + MAX_BYTES + " bytes", 0);
        }
    }

    public static ModelFile parse(byte[] file) {
        ContentReader in = ENVELOPE.open(ByteBuffer.wrap(file));
        byte mode = in.bytes(1)[0];
        Kind kind = Arrays.stream(Kind.values())
                .filter(known -> known.number == mode)
                .findFirst()
                .orElseThrow(() -> ENVELOPE.tooNew("mode " + Byte.toUnsignedInt(mode)));
        byte[] id = in.bytes(Long.BYTES);
        ModelFile model = new ModelFile(kind, ENVELOPE.inflate(in.bytes(in.remaining()), MAX_BYTES));
        require(Arrays.equals(model.id(), id), "its id");
        return model;
    }

    static void require(boolean holds, String part) {
        if (!holds) {
            throw ContentReader.invalid(ENVELOPE.kind(), part, 0);
        }
    }

    /** For a file that has been parsed. */
    public static String idOf(byte[] file) {
        return HexFormat.of().formatHex(file, ID_AT, ID_AT + Long.BYTES);
    }

    public StringMode mode() {
        return kind.mode;
    }

    public Coder newCoder() {
        ContentReader in = new ContentReader(ENVELOPE.kind(), ByteBuffer.wrap(content));
        Coder coder =
                switch (kind) {
                    case CODEBOOK -> new CodebookCoder(Codebook.read(in));
                    case SUCCESSOR -> new SuccessorCoder(SuccessorCodes.read(in));
                    case CONTEXT -> new ContextCoder(ContextTree.readAll(in), List.of());
                    case LEARNING_CONTEXT -> {
                        List<ContextTree> trees = ContextTree.readAll(in);
                        yield new ContextCoder(trees, Trust.readAll(in, trees.size()));
                    }
                };
        in.requireEnd();
        return coder;
    }

    byte[] toBytes() {
        byte[] packed = Deflate.raw().level(9).compress(content);
        ByteBuffer file = ENVELOPE.start(1 + Long.BYTES + packed.length);
        return ENVELOPE.seal(file.put(kind.number).put(id()).put(packed));
    }

    private byte[] id() {
        try {
            MessageDigest sha = MessageDigest.getInstance("SHA-256");
            sha.update(new byte[] {(byte) ENVELOPE.version(), kind.number});
            return Arrays.copyOf(sha.digest(content), Long.BYTES);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
