package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.Deflate;
import dev.pleat.SeekableGzip;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.util.ArrayList;
import java.util.List;

/** The readers that go by BGZF's block sizes agree with the one that does not, which {@link InflateTarget} holds to the JDK. */
final class BgzfTarget implements Target {
    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>();
        for (byte[] data : Bytes.samples(100)) {
            seeds.add(Bytes.join(
                    Deflate.bgzf().compress(data),
                    (seeds.size() % 4 == 0 ? Deflate.gzip() : Deflate.bgzf()).compress(data)));
        }
        return seeds;
    }

    @Override
    public boolean test(byte[] input) throws IOException {
        Reading plain = Reading.of(() -> Deflate.gzip().newInputStream(new ByteArrayInputStream(input)));
        if (plain.isTooLong()) {
            return false;
        }
        for (Deflate format : List.of(Deflate.bgzf(), Deflate.auto().threads(2).executor(Runnable::run))) {
            Reading blocks = Reading.of(() -> format.newInputStream(Reading.inPieces(input, 1 + input.length % 50)));
            if (Bytes.setting(input, 0) == 0x1f) {
                assertEquals(plain.verdict(), blocks.verdict());
            }
        }
        Reading sought = Reading.of(() -> Channels.newInputStream(SeekableGzip.openBgzf(Bytes.channel(input))));
        if (sought.refusal() == null && plain.refusal() == null) {
            assertEquals(plain.data(), sought.data());
        }
        return plain.refusal() == null;
    }
}
