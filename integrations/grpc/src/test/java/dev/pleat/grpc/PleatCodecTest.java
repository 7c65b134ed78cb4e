package dev.pleat.grpc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.corpus.Generator;
import io.grpc.Codec;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PleatCodecTest {
    private static final Codec THEIRS = new Codec.Gzip();
    private static final PleatCodec OURS = new PleatCodec();

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 300, 200_000})
    void eachReadsWhatTheOtherWrites(int length) throws IOException {
        byte[] message = Generator.MIXED.generate(length, 1);
        assertEquals(THEIRS.getMessageEncoding(), OURS.getMessageEncoding());
        assertArrayEquals(message, read(THEIRS, write(OURS.level(1), message)));
        assertArrayEquals(message, read(OURS.maxMessageSize(length), write(THEIRS, message)));
    }

    @Test
    void faultsCarryTheirStatus() throws IOException {
        byte[] bomb = write(THEIRS, new byte[(4 << 20) + 1]);
        assertEquals(Status.Code.RESOURCE_EXHAUSTED, faultOf(OURS, bomb));
        assertEquals(Status.Code.INTERNAL, faultOf(OURS, Arrays.copyOf(bomb, 100)));
        assertEquals(Status.Code.INTERNAL, faultOf(OURS, new byte[] {1, 2, 3}));
    }

    private static Status.Code faultOf(Codec codec, byte[] packed) {
        return assertThrows(StatusRuntimeException.class, () -> read(codec, packed))
                .getStatus()
                .getCode();
    }

    private static byte[] write(Codec codec, byte[] message) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (OutputStream out = codec.compress(packed)) {
            out.write(message);
        }
        return packed.toByteArray();
    }

    private static byte[] read(Codec codec, byte[] packed) throws IOException {
        try (InputStream in = codec.decompress(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        }
    }
}
