package dev.pleat.ncd;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.Deflate;
import dev.pleat.internal.stored.ContentReader;
import dev.pleat.internal.stored.Envelope;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a saved classifier holds. docs/formats.md specifies it.
 *
 * <pre>
 * magic:4  version:1  method:1  k:4  labels and texts as raw DEFLATE  CRC-32 of all before:4
 * </pre>
 */
record ClassifierFile(int version, int method, int k, TrainingSet set) {
    static final int CLASS_MODELS = 0;

    /** For each version, the distances of the methods from 1 on, which go by neighbours. */
    private static final List<List<Ncd>> DISTANCES =
            List.of(List.of(Ncd.FIRST_LZ, Ncd.FIRST_CONTEXT), List.of(Ncd.lz(), Ncd.context(), Ncd.text()));

    /** These are the same in every version, so they are written in the one that every release reads. */
    static ClassifierFile ofClassModels(TrainingSet set) {
        return new ClassifierFile(1, CLASS_MODELS, 1, set);
    }

    /** Returns null if no version has this distance. */
    static @Nullable ClassifierFile ofNeighbours(Ncd ncd, int k, TrainingSet set) {
        for (int version = 1; version <= DISTANCES.size(); version++) {
            List<Ncd> distances = DISTANCES.get(version - 1);
            for (int method = 1; method <= distances.size(); method++) {
                if (distances.get(method - 1).measuresAs(ncd)) {
                    return new ClassifierFile(version, method, k, set);
                }
            }
        }
        return null;
    }

    static ClassifierFile parse(byte[] file) {
        // The envelope refuses a version that is not the one asked for.
        int stated = file.length > Envelope.VERSION_AT ? file[Envelope.VERSION_AT] : 1;
        int version = Math.max(1, Math.min(stated, DISTANCES.size()));
        Envelope envelope = envelope(version);
        ContentReader in = envelope.open(ByteBuffer.wrap(file));
        int method = in.bytes(1)[0];
        in.require(
                method >= CLASS_MODELS && method <= DISTANCES.get(version - 1).size(), "its method");
        int k = in.number(1, Integer.MAX_VALUE, "its k");
        byte[] unpacked = envelope.inflate(in.bytes(in.remaining()), TrainingSet.MAX_BYTES);
        ContentReader content = new ContentReader(envelope.kind(), ByteBuffer.wrap(unpacked));
        List<String> labels = new ArrayList<>();
        List<byte[]> texts = new ArrayList<>();
        do {
            labels.add(new String(field(content), UTF_8));
            texts.add(field(content));
        } while (content.remaining() > 0);
        return new ClassifierFile(version, method, k, new TrainingSet(labels, texts));
    }

    /** The method must go by neighbours. */
    Ncd distance() {
        return DISTANCES.get(version - 1).get(method - 1);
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
        ByteBuffer file = envelope(version).start(1 + Integer.BYTES + packed.length);
        return envelope(version).seal(file.put((byte) method).putInt(k).put(packed));
    }

    private static Envelope envelope(int version) {
        return new Envelope("classifier", "PCL", version);
    }

    private static byte[] field(ContentReader content) {
        return content.bytes(content.number(0, content.remaining(), "its texts"));
    }
}
