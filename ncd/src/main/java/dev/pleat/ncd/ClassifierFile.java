package dev.pleat.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.Deflate;
import dev.pleat.internal.stored.ContentReader;
import dev.pleat.internal.stored.Envelope;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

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

    private static final Envelope ENVELOPE = new Envelope("classifier", "PCL", 1);

    static ClassifierFile parse(byte[] file) {
        ContentReader in = ENVELOPE.open(ByteBuffer.wrap(file));
        int method = in.bytes(1)[0];
        in.require(method >= CLASS_MODELS && method <= CONTEXT_NEIGHBOURS, "its method");
        int k = in.number(1, Integer.MAX_VALUE, "its k");
        byte[] unpacked = ENVELOPE.inflate(in.bytes(in.remaining()), TrainingSet.MAX_BYTES);
        ContentReader content = new ContentReader(ENVELOPE.kind(), ByteBuffer.wrap(unpacked));
        List<String> labels = new ArrayList<>();
        List<byte[]> texts = new ArrayList<>();
        do {
            labels.add(new String(field(content), UTF_8));
            texts.add(field(content));
        } while (content.remaining() > 0);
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
        ByteBuffer file = ENVELOPE.start(1 + Integer.BYTES + packed.length);
        return ENVELOPE.seal(file.put((byte) method).putInt(k).put(packed));
    }

    private static byte[] field(ContentReader content) {
        return content.bytes(content.number(0, content.remaining(), "its texts"));
    }
}
