package dev.pleat.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.CorruptDataException;
import dev.pleat.CorruptDataException.Reason;
import dev.pleat.Deflate;
import dev.pleat.OutputLimitException;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/**
 * What a saved classifier holds. docs/formats.md specifies it.
 *
 * <pre>
 * magic:4  version:1  method:1  k:4  labels and texts as raw DEFLATE  CRC-32 of all before:4
 * </pre>
 */
record ClassifierFile(int method, int k, TrainingSet set) {
    static final int CLASS_MODELS = 0;
    static final int LZ_NEIGHBOURS = 1;
    static final int CONTEXT_NEIGHBOURS = 2;

    private static final int MAGIC = 0x89_50_43_4C;
    private static final byte VERSION = 1;
    private static final int HEADER_BYTES = 10;

    static ClassifierFile parse(byte[] file) {
        ByteBuffer in = ByteBuffer.wrap(file);
        require(
                file.length >= HEADER_BYTES + Integer.BYTES && in.getInt() == MAGIC,
                Reason.WRONG_FORMAT,
                "not a classifier");
        int end = file.length - Integer.BYTES;
        require(
                in.getInt(end) == crc(file, end),
                Reason.CHECKSUM_MISMATCH,
                "the classifier is damaged or cut: its checksum is wrong");
        require(in.get() == VERSION, Reason.BAD_HEADER, "the classifier needs a later release of Pleat");
        int method = in.get();
        int k = in.getInt();
        require(
                method >= CLASS_MODELS && method <= CONTEXT_NEIGHBOURS && k > 0,
                Reason.BAD_CONTENT,
                "the classifier's method is invalid");
        ByteBuffer content;
        try {
            content = ByteBuffer.wrap(Deflate.raw()
                    .maxOutput(TrainingSet.MAX_BYTES)
                    .decompress(Arrays.copyOfRange(file, HEADER_BYTES, end)));
        } catch (OutputLimitException e) {
            throw new CorruptDataException(
                    Reason.BAD_CONTENT, "the classifier's texts are over the limit", HEADER_BYTES);
        }
        List<String> labels = new ArrayList<>();
        List<byte[]> texts = new ArrayList<>();
        do {
            labels.add(new String(field(content), UTF_8));
            texts.add(field(content));
        } while (content.hasRemaining());
        return new ClassifierFile(method, k, new TrainingSet(labels, texts));
    }

    byte[] toBytes() {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        for (int i = 0; i < set.labels().size(); i++) {
            for (byte[] field :
                    List.of(set.labels().get(i).getBytes(UTF_8), set.texts().get(i))) {
                content.writeBytes(
                        ByteBuffer.allocate(Integer.BYTES).putInt(field.length).array());
                content.writeBytes(field);
            }
        }
        byte[] packed = Deflate.raw().compress(content.toByteArray());
        ByteBuffer file = ByteBuffer.allocate(HEADER_BYTES + packed.length + Integer.BYTES);
        file.putInt(MAGIC).put(VERSION).put((byte) method).putInt(k).put(packed);
        return file.putInt(crc(file.array(), file.position())).array();
    }

    private static byte[] field(ByteBuffer content) {
        int length = content.remaining() < Integer.BYTES ? -1 : content.getInt();
        require(length >= 0 && length <= content.remaining(), Reason.BAD_CONTENT, "the classifier's texts are invalid");
        byte[] field = new byte[length];
        content.get(field);
        return field;
    }

    private static void require(boolean holds, Reason reason, String problem) {
        if (!holds) {
            throw new CorruptDataException(reason, problem, 0);
        }
    }

    private static int crc(byte[] bytes, int length) {
        CRC32 crc = new CRC32();
        crc.update(bytes, 0, length);
        return (int) crc.getValue();
    }
}
