package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the compressed data ends, and what becomes of the bytes after it. */
class EndOfDataTest implements Inputs {
    private static final byte[] TEXT = Generator.PROSE.generate(500, 1);
    private static final byte[] MEMBER = Jdk.deflate(Container.GZIP, TEXT);

    @Property(seed = SEED, tries = 200)
    void everyApiTellsWhereTheStreamEnded(
            @ForAll("samples") Sample sample,
            @ForAll Container container,
            @ForAll @IntRange(max = 40) int tailLength,
            @ForAll("cuts") Cuts cuts)
            throws IOException {
        byte[] data = sample.bytes();
        byte[] packed = container.codec().level(sample.seed() % 3).compress(data);
        byte[] tail = Generator.RANDOM.generate(tailLength, sample.seed());
        byte[] input = Bytes.join(packed, tail);
        Deflate codec = container == Container.GZIP ? container.codec().singleMember() : container.codec();

        InputStream source = cuts.source(input);
        DeflateInputStream in = codec.newInputStream(source);
        assertArrayEquals(data, in.readAllBytes());
        assertEquals(packed.length, in.bytesRead());
        assertArrayEquals(tail, Bytes.join(in.unusedInput(), source.readAllBytes()));

        PushDecompressor push = codec.newPushDecompressor();
        assertEquals(PushStatus.FINISHED, Pump.decompress(push, input, false, cuts, new ByteArrayOutputStream()));
        assertEquals(packed.length, push.bytesRead());

        Decompressor decompressor = codec.ignoreTrailingData().newDecompressor();
        assertEquals(
                data.length, decompressor.decompress(input, 0, input.length, new byte[data.length], 0, data.length));
        assertEquals(packed.length, decompressor.bytesRead());
    }

    @Property(seed = SEED, tries = 150)
    void singleStreamEndsOnAConnectionThatStaysOpen(
            @ForAll("smallSamples") Sample sample,
            @ForAll("setups") Setup setup,
            @ForAll boolean auto,
            @ForAll("cuts") Cuts cuts)
            throws IOException {
        byte[] data = sample.bytes();
        Deflate reader = (auto ? Deflate.auto() : setup.codec()).singleMember();
        assertArrayEquals(
                data,
                reader.newInputStream(cuts.openConnection(setup.codec().compress(data)))
                        .readAllBytes());
    }

    @ParameterizedTest
    @EnumSource
    void wholeInputMethodsRefuseAnyByteAfterASingleStream(Container container) {
        Deflate codec = container.codec().singleMember();
        byte[] packed = Jdk.deflate(container, TEXT);
        for (byte[] tail : List.of(new byte[1], packed)) {
            byte[] input = Bytes.join(packed, tail);
            for (ReadApi api : List.of(ReadApi.ARRAY, ReadApi.RANGE, ReadApi.DIRECT_BUFFER)) {
                CorruptDataException error = api.assertRefuses(TEXT, codec, input, Cuts.LARGE);
                assertEquals(Reason.TRAILING_DATA, error.reason());
                assertEquals(packed.length, error.offset());
                assertTrue(error.getMessage().contains("ignoreTrailingData"), error.getMessage());
            }
            ReadApi.assertAllRead(TEXT, codec.ignoreTrailingData(), input);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 511, 200_000})
    void zeroPaddingAfterAGzipMemberIsFine(int zeros) throws IOException {
        byte[] input = Bytes.first(MEMBER.length + zeros, MEMBER);
        ReadApi.assertAllRead(TEXT, Deflate.gzip(), input);

        DeflateInputStream in = Deflate.gzip().newInputStream(Cuts.LARGE.source(input));
        in.transferTo(OutputStream.nullOutputStream());
        assertEquals(MEMBER.length, in.bytesRead());
        assertArrayEquals(Bytes.NONE, in.unusedInput());

        ByteBuffer src = ByteBuffer.wrap(input);
        Deflate.gzip().newDecompressor().decompress(src, ByteBuffer.allocate(TEXT.length));
        assertFalse(src.hasRemaining());
    }

    @ParameterizedTest
    @CsvSource({
        "0, 78",
        "0, 1f00",
        "0, 1f78 78",
        "0, 8b1f 0000",
        "3, 78",
        "100000, 7878",
        "1, 1f",
        "1, 1f8b0800 00000000 00ff 0300 00000000 00000000"
    })
    void otherBytesAfterAGzipMemberAreAnErrorUnlessIgnored(int zeros, String hex) throws IOException {
        byte[] input = Bytes.join(MEMBER, new byte[zeros], Bytes.hex(hex));
        ReadApi.assertAllRefuse(Reason.TRAILING_DATA, TEXT, Deflate.gzip(), input);
        ReadApi.assertAllRead(TEXT, Deflate.gzip().ignoreTrailingData(), input);
        for (Cuts cuts : List.of(Cuts.BYTEWISE, Cuts.LARGE)) {
            InputStream source = cuts.source(input);
            DeflateInputStream in = Deflate.gzip().ignoreTrailingData().newInputStream(source);
            in.transferTo(OutputStream.nullOutputStream());
            assertEquals(MEMBER.length, in.bytesRead());
            assertTrue(in.unusedInput().length > 0);
            assertArrayEquals(Bytes.hex(hex), Bytes.join(in.unusedInput(), source.readAllBytes()));
        }
    }

    @Test
    void unusedInputIsUnknownBeforeTheEnd() throws IOException {
        DeflateInputStream in = Deflate.gzip().newInputStream(Cuts.LARGE.source(MEMBER));
        assertThrows(IllegalStateException.class, in::unusedInput);
        assertEquals(TEXT[0], in.read());
        assertThrows(IllegalStateException.class, in::unusedInput);
    }

    /** Whether 1f starts a member shows only with the byte after it, so it is held over from the piece before. */
    @Test
    void aByteHeldOverIsNeitherLostNorGivenToTheNextPiece() throws IOException {
        byte[] first = Bytes.join(MEMBER, Bytes.hex("1f"));
        byte[] second = Bytes.hex("787a");
        Deflate codec = Deflate.gzip().ignoreTrailingData();
        DeflateInputStream in = codec.newInputStream(
                new SequenceInputStream(new ByteArrayInputStream(first), new ByteArrayInputStream(second)));
        assertArrayEquals(TEXT, in.readAllBytes());
        assertArrayEquals(Bytes.hex("1f787a"), in.unusedInput());

        PushDecompressor push = codec.newPushDecompressor();
        ByteBuffer out = ByteBuffer.allocate(1000);
        assertEquals(PushStatus.NEEDS_INPUT, push.decompress(ByteBuffer.wrap(first), out, false));
        ByteBuffer next = ByteBuffer.wrap(Bytes.guarded(20, second), 20, second.length);
        assertEquals(PushStatus.FINISHED, push.decompress(next, out, false));
        assertEquals(20, next.position());
        assertEquals(MEMBER.length, push.bytesRead());
    }

    @Test
    void theCountOfInputMovesBeforeTheEnd() {
        PushDecompressor push = Deflate.gzip().newPushDecompressor();
        push.decompress(ByteBuffer.wrap(MEMBER, 0, MEMBER.length - 4), ByteBuffer.allocate(1000), false);
        assertEquals(MEMBER.length - 4, push.bytesRead());
    }
}
