package dev.pleat.netty;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.OutputLimitException;
import dev.pleat.corpus.Generator;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.compression.DecompressionException;
import io.netty.handler.codec.compression.JdkZlibDecoder;
import io.netty.handler.codec.compression.ZlibWrapper;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ExtendWith(Leaks.class)
class PlainHandlersTest {
    private static final byte[] DATA = Generator.MIXED.generate(200_000, 1);

    @ParameterizedTest
    @EnumSource
    void nettyReadsEachWriteAtOnce(Buffers kind) {
        var writer = new EmbeddedChannel(new PleatEncoder(Deflate.zlib()));
        var reader = new EmbeddedChannel(new JdkZlibDecoder(ZlibWrapper.ZLIB, 0));
        for (byte[] message : new byte[][] {DATA, {}, {1}, Generator.RANDOM.generate(70_000, 1)}) {
            writer.writeOutbound(kind.of(message));
            Buffers.exchange(writer, reader);
            assertArrayEquals(message, Buffers.takeAll(reader.inboundMessages()));
        }
        writer.finishAndReleaseAll();
        reader.finishAndReleaseAll();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void closingEndsTheData(boolean onlyTheEncoder) throws IOException {
        var encoder = new PleatEncoder();
        var writer = new EmbeddedChannel(encoder);
        writer.writeOutbound(Buffers.HEAP.of(DATA));
        assertTrue((onlyTheEncoder ? encoder.close() : writer.close()).isSuccess());
        assertTrue(encoder.isClosed());
        assertEquals(onlyTheEncoder, writer.isOpen());
        assertArrayEquals(DATA, Zlib.unpack("gzip", Buffers.takeAll(writer.outboundMessages())));
    }

    @ParameterizedTest
    @EnumSource
    void readsUpToExactlyTheLimitOverAllMembers(Buffers kind) {
        var reader = new EmbeddedChannel(new PleatDecoder(Deflate.gzip(), 2L * DATA.length));
        for (int member = 0; member < 2; member++) {
            reader.writeInbound(kind.of(Zlib.pack("gzip", DATA)));
            assertArrayEquals(DATA, Buffers.takeAll(reader.inboundMessages()));
        }
        var refusal = assertThrows(
                DecompressionException.class, () -> reader.writeInbound(kind.of(Zlib.pack("gzip", new byte[1]))));
        assertInstanceOf(OutputLimitException.class, refusal.getCause());
        assertEquals(false, reader.finish());
    }

    @ParameterizedTest
    @ValueSource(strings = {"cut", "checksum", "bomb"})
    void badDataFailsOnce(String fault) {
        var reader = new EmbeddedChannel(new PleatDecoder());
        var failure = assertThrows(DecompressionException.class, () -> {
            reader.writeInbound(Buffers.DIRECT.of(Zlib.faulty(fault, DATA)));
            reader.finish();
        });
        assertEquals(
                fault.equals("bomb") ? OutputLimitException.class : CorruptDataException.class,
                failure.getCause().getClass());
        reader.finishAndReleaseAll();
    }

    @Test
    void zeroIsNotTakenForNoLimit() {
        assertThrows(IllegalArgumentException.class, () -> new PleatDecoder(Deflate.gzip(), 0));
        assertThrows(IllegalArgumentException.class, () -> new PleatContentDecompressor(0));
    }
}
