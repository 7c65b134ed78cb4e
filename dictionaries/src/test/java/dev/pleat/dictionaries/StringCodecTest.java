package dev.pleat.dictionaries;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.BufferTooSmallException;
import dev.pleat.CorruptDataException;
import dev.pleat.corpus.Generator;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What holds in every mode and with every model. */
class StringCodecTest implements Values {
    private static final int MARGIN = 40;
    private static final byte FILLER = 0x55;

    private interface Direction {
        int apply(byte[] src, int srcOffset, int srcLength, byte[] dst, int dstOffset, int dstLength);
    }

    @Property(seed = SEED, tries = 3000)
    void everyValueComesBackWithinTheBound(@ForAll("codecs") StringCodec codec, @ForAll("values") byte[] value) {
        byte[] code = codec.compress(value);
        assertArrayEquals(value, codec.decompress(code));
        assertTrue(code.length <= codec.maxCompressedLength(value.length));
        assertEquals(value.length == 0, code.length == 0);
    }

    @Property(seed = SEED, tries = 2000)
    void exactRoomIsEnoughAndNothingOutsideChanges(
            @ForAll("codecs") StringCodec codec,
            @ForAll("values") byte[] value,
            @ForAll @IntRange(max = 35) int spare) {
        byte[] code = codec.compress(value);
        assertKeepsToItsRange(codec::compress, value, code, spare);
        assertKeepsToItsRange(codec::decompress, code, value, spare);
    }

    @Property(seed = SEED, tries = 4000)
    void anyBytesDecodeToAValueOrAreRefused(
            @ForAll("codecs") StringCodec codec, @ForAll("values") byte[] value, @ForAll int damage) {
        byte[] code = damage % 2 == 0 ? value.clone() : codec.compress(value);
        if (code.length > 0) {
            code[Math.floorMod(damage, code.length)] ^= (byte) (damage >> 8);
        }
        try {
            assertTrue(codec.decompress(code).length <= 1500 * code.length);
        } catch (CorruptDataException e) {
            assertTrue(e.offset() >= 0 && e.offset() <= code.length, e.getMessage());
        }
    }

    /** If two values shared a code, or a claim were made twice, one of these would not come back. */
    @ParameterizedTest
    @FieldSource("dev.pleat.dictionaries.Values#MODELS")
    void allShortValuesOfTwoLettersAndAllRunsComeBack(StringCodec codec) {
        for (int bits = 1; bits < 1 << 13; bits++) {
            String value =
                    Integer.toBinaryString(bits).substring(1).replace('0', 'a').replace('1', 'b');
            assertEquals(value, codec.decompressString(codec.compress(value)));
        }
        for (int length = 0; length < 700; length++) {
            assertArrayEquals(new byte[length], codec.decompress(codec.compress(new byte[length])));
        }
    }

    @ParameterizedTest
    @FieldSource("dev.pleat.dictionaries.Values#MODELS")
    void megabytesComeBack(StringCodec codec) {
        for (Generator kind : List.of(Generator.LOGS, Generator.ZEROS)) {
            byte[] value = kind.generate(1_100_000, 5);
            assertArrayEquals(value, codec.decompress(codec.compress(value)));
        }
    }

    @ParameterizedTest
    @FieldSource("dev.pleat.dictionaries.Values#MODELS")
    void theBoundIsTheStatedOne(StringCodec codec) {
        assertEquals(0, codec.maxCompressedLength(0));
        assertEquals(codec.mode() == StringMode.SUCCESSOR ? 200 : 101, codec.maxCompressedLength(100));
        assertThrows(IllegalArgumentException.class, () -> codec.maxCompressedLength(-1));
        assertThrows(IllegalArgumentException.class, () -> codec.maxCompressedLength(Integer.MAX_VALUE));
    }

    @Property(seed = SEED, tries = 300)
    void aColumnHoldsTheCodesOfItsValues(
            @ForAll("codecs") StringCodec codec, @ForAll @Size(max = 12) List<@From("values") byte[]> column) {
        int count = column.size();
        var values = new ByteArrayOutputStream();
        values.write(FILLER);
        int[] offsets = new int[count + 1];
        offsets[0] = 1;
        for (int i = 0; i < count; i++) {
            values.writeBytes(column.get(i));
            offsets[i + 1] = values.size();
        }
        byte[] codes = new byte[codec.maxCompressedLength(values.size() - 1, count)];
        int[] codeOffsets = new int[count + 1];
        int length = codec.compressColumn(values.toByteArray(), offsets, count, codes, codeOffsets);
        assertEquals(codeOffsets[count], length);
        for (int i = 0; i < count; i++) {
            assertArrayEquals(
                    codec.compress(column.get(i)), Arrays.copyOfRange(codes, codeOffsets[i], codeOffsets[i + 1]));
        }

        byte[] back = new byte[values.size() - 1];
        int[] backOffsets = new int[count + 1];
        assertEquals(back.length, codec.decompressColumn(codes, codeOffsets, count, back, backOffsets));
        assertArrayEquals(Arrays.copyOfRange(values.toByteArray(), 1, values.size()), back);
        assertArrayEquals(Arrays.stream(offsets).map(offset -> offset - 1).toArray(), backOffsets);
    }

    /** There are several batches of rows, with empty and verbatim ones between them. */
    @Test
    void aLongCodebookColumnDecodesAndACutCodeInItIsFound() {
        StringCodec codec = StringTrainer.train(StringMode.CODEBOOK, LOG_LINES);
        var values = new ByteArrayOutputStream();
        int count = LOG_LINES.size();
        int[] offsets = new int[count + 1];
        for (int row = 0; row < count; row++) {
            values.writeBytes(row % 90 == 7 ? new byte[] {1, 2, 3} : row % 11 == 0 ? new byte[0] : LOG_LINES.get(row));
            values.writeBytes(row == 100 ? new byte[] {1} : new byte[0]);
            offsets[row + 1] = values.size();
        }
        byte[] codes = new byte[codec.maxCompressedLength(values.size(), count)];
        int[] codeOffsets = new int[count + 1];
        codec.compressColumn(values.toByteArray(), offsets, count, codes, codeOffsets);
        byte[] back = new byte[values.size()];
        int[] backOffsets = new int[count + 1];
        codec.decompressColumn(codes, codeOffsets, count, back, backOffsets);
        assertArrayEquals(values.toByteArray(), back);
        assertArrayEquals(offsets, backOffsets);

        codeOffsets[101]--;
        CorruptDataException e = assertThrows(
                CorruptDataException.class, () -> codec.decompressColumn(codes, codeOffsets, count, back, backOffsets));
        assertTrue(e.getMessage().startsWith("row 100 holds no code"), e.getMessage());
    }

    @Test
    void aBadColumnIsRefused() {
        StringCodec codec = BuiltIn.englishSuccessor();
        byte[] codes = {0x70, 0x70, 0};
        CorruptDataException e = assertThrows(
                CorruptDataException.class,
                () -> codec.decompressColumn(codes, new int[] {0, 0, 3}, 2, new byte[99], new int[3]));
        assertEquals("row 1 holds no code of this model (at byte 2)", e.getMessage());
        assertThrows(
                IndexOutOfBoundsException.class,
                () -> codec.compressColumn(codes, new int[] {0, 2, 1}, 2, new byte[99], new int[3]));
        assertThrows(
                BufferTooSmallException.class,
                () -> codec.compressColumn(codes, new int[] {0, 1, 2}, 2, new byte[1], new int[3]));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "\0", "Grüße", "😀 ok", "\uFFFD", "ᚠᛇᚻ᛫ᛒᛦᚦ"})
    void textIsUtf8(String text) {
        byte[] code = BuiltIn.general().compress(text);
        assertArrayEquals(text.getBytes(UTF_8), BuiltIn.general().decompress(code));
        assertEquals(text, BuiltIn.general().decompressString(code));
    }

    @Test
    void whatUtf8CannotHoldIsRefusedAndNeverReplaced() {
        StringCodec codec = BuiltIn.general();
        for (String text : List.of("a\uD83D", "\uDE00a", "\uDE00\uD83D")) {
            assertThrows(IllegalArgumentException.class, () -> codec.compress(text));
        }
        byte[] code = codec.compress(new byte[] {'a', (byte) 0xE9});
        CorruptDataException e = assertThrows(CorruptDataException.class, () -> codec.decompressString(code));
        assertEquals(CorruptDataException.Reason.NOT_UTF8, e.reason());
    }

    @ParameterizedTest
    @FieldSource("dev.pleat.dictionaries.Values#MODELS")
    void threadsCanShareACodec(StringCodec codec) {
        List<byte[]> codes = LOG_LINES.stream().map(codec::compress).toList();
        IntStream.range(0, 4 * codes.size())
                .map(i -> i % codes.size())
                .parallel()
                .forEach(i -> {
                    assertArrayEquals(codes.get(i), codec.compress(LOG_LINES.get(i)));
                    assertArrayEquals(LOG_LINES.get(i), codec.decompress(codes.get(i)));
                });
    }

    private static void assertKeepsToItsRange(Direction direction, byte[] input, byte[] expected, int spare) {
        byte[] src = framed(input.length);
        System.arraycopy(input, 0, src, MARGIN, input.length);
        int room = expected.length + spare;
        byte[] dst = framed(room);
        assertEquals(expected.length, direction.apply(src, MARGIN, input.length, dst, MARGIN, room));
        assertArrayEquals(expected, Arrays.copyOfRange(dst, MARGIN, MARGIN + expected.length));
        assertFrameIsWhole(dst);

        int tooLittle = expected.length - 1 - spare;
        if (tooLittle >= 0) {
            byte[] small = framed(tooLittle);
            assertThrows(
                    BufferTooSmallException.class,
                    () -> direction.apply(src, MARGIN, input.length, small, MARGIN, tooLittle));
            assertFrameIsWhole(small);
        }
    }

    private static byte[] framed(int length) {
        byte[] bytes = new byte[length + 2 * MARGIN];
        Arrays.fill(bytes, FILLER);
        return bytes;
    }

    private static void assertFrameIsWhole(byte[] bytes) {
        for (int i = 0; i < MARGIN; i++) {
            assertEquals(FILLER, bytes[i]);
            assertEquals(FILLER, bytes[bytes.length - 1 - i]);
        }
    }
}
