package dev.pleat.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import dev.pleat.dictionaries.StringTrainer;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A mode and a model's content, which get a right id and checksum. A model that loads must then work. */
final class ModelTarget implements Target {
    private static final int ID_BYTES = 8;
    private static final int LEARNING = 0x82;
    private static final int TRUST_BYTES = 2048;
    private static final List<byte[]> VALUES = List.of(
            new byte[0], Bytes.of(0, 255, 255, 1), Generator.LOGS.generate(40, 1), "あい あいう é あい".getBytes(UTF_8));

    static byte[] file(int mode, byte[] content) throws NoSuchAlgorithmException {
        byte[] id = MessageDigest.getInstance("SHA-256").digest(Bytes.join(Bytes.of(1, mode), content));
        return Bytes.sealed(
                "PSM",
                Bytes.of(mode),
                Arrays.copyOf(id, ID_BYTES),
                Deflate.raw().level(0).compress(content));
    }

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        for (StringMode mode : StringMode.values()) {
            for (int length : new int[] {0, 1500}) {
                byte[] content = Bytes.contentOf(StringTrainer.train(mode, Bytes.lines(Generator.LOGS, length))
                        .toBytes());
                seeds.add(
                        Bytes.join(Bytes.of(content[0]), Deflate.raw().decompress(Bytes.from(content, 1 + ID_BYTES))));
            }
        }
        // The last is a context tree. With a trust in guesses after it, that is a model that learns.
        byte[] trust = new byte[TRUST_BYTES];
        Arrays.fill(trust, (byte) 9);
        seeds.add(Bytes.join(Bytes.of(LEARNING), Bytes.from(seeds.get(seeds.size() - 1), 1), trust));
        return seeds;
    }

    @Override
    public boolean test(byte[] input) throws NoSuchAlgorithmException {
        StringCodec codec;
        try {
            codec = StringCodec.fromBytes(file(Bytes.setting(input, 0), Bytes.from(input, 1)));
        } catch (CorruptDataException e) {
            return false;
        }
        VALUES.forEach(new CodeTarget(codec)::test);
        new CodeTarget(codec).test(Bytes.from(input, Math.max(0, input.length - 30)));
        return true;
    }
}
