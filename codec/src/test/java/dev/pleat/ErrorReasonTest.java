package dev.pleat;

import static dev.pleat.BlockBuilder.lengths;
import static dev.pleat.CorruptDataException.Reason.BAD_BLOCK_TYPE;
import static dev.pleat.CorruptDataException.Reason.BAD_HUFFMAN_CODE;
import static dev.pleat.CorruptDataException.Reason.BAD_STORED_LENGTH;
import static dev.pleat.CorruptDataException.Reason.BAD_SYMBOL;
import static dev.pleat.CorruptDataException.Reason.DISTANCE_TOO_FAR;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Tiny bad streams, each with its exact reason. */
class ErrorReasonTest {
    static Stream<Arguments> badBlocks() {
        int[] letter = lengths(257, 'a', 1, 256, 1);
        int[] withMatch = lengths(258, 'a', 1, 256, 2, 257, 2);
        return Stream.of(
                bad("block type 3", BAD_BLOCK_TYPE, b -> b.start(true, 3)),
                bad(
                        "wrong complement",
                        BAD_STORED_LENGTH,
                        b -> b.start(true, 0).bits(0, 5).bits(1, 16).bits(1, 16)),
                bad(
                        "287 literal codes",
                        BAD_HUFFMAN_CODE,
                        b -> b.dynamic(true, Arrays.copyOf(letter, 287), lengths(1))),
                bad("31 distance codes", BAD_HUFFMAN_CODE, b -> b.dynamic(true, letter, lengths(31))),
                bad("empty precode", BAD_HUFFMAN_CODE, b -> b.dynamicStart(true, 257, 1, lengths(19))
                        .bits(0, 300)),
                bad("precode of one codeword", BAD_HUFFMAN_CODE, b -> b.dynamicStart(true, 257, 1, lengths(19, 8, 1))),
                bad(
                        "overfull precode",
                        BAD_HUFFMAN_CODE,
                        b -> b.dynamicStart(true, 257, 1, lengths(19, 0, 1, 1, 1, 2, 1))),
                bad("repeat of nothing", BAD_HUFFMAN_CODE, b -> b.dynamicStart(true, 257, 1)
                        .repeatLastLength(3)),
                bad("repeat past the end", BAD_HUFFMAN_CODE, b -> b.dynamicStart(true, 257, 2)
                        .codeLengths(letter)
                        .zeroLengths(3)),
                bad(
                        "no end-of-block code",
                        BAD_HUFFMAN_CODE,
                        b -> b.dynamic(true, lengths(257, 'a', 1, 'b', 1), lengths(1))),
                bad(
                        "incomplete literal code",
                        BAD_HUFFMAN_CODE,
                        b -> b.dynamic(true, lengths(257, 'a', 1, 256, 2), lengths(1))),
                bad(
                        "lone literal codeword of two bits",
                        BAD_HUFFMAN_CODE,
                        b -> b.dynamic(true, lengths(257, 256, 2), lengths(1))),
                bad(
                        "overfull literal code",
                        BAD_HUFFMAN_CODE,
                        b -> b.dynamic(true, lengths(257, 0, 1, 1, 15, 256, 1), lengths(1))),
                bad("incomplete distance code", BAD_HUFFMAN_CODE, b -> b.dynamic(true, letter, new int[] {1, 2})),
                bad(
                        "lone distance codeword of two bits",
                        BAD_HUFFMAN_CODE,
                        b -> b.dynamic(true, letter, new int[] {2})),
                bad("overfull distance code", BAD_HUFFMAN_CODE, b -> b.dynamic(true, letter, new int[] {1, 1, 1})),
                bad("symbol 286", BAD_SYMBOL, b -> b.fixed(true).text("a").symbol(286)),
                bad("symbol 287", BAD_SYMBOL, b -> b.fixed(true).text("a").symbol(287)),
                bad(
                        "distance symbol 30",
                        BAD_SYMBOL,
                        b -> b.fixed(true).text("a").symbol(257).distanceSymbol(30)),
                bad(
                        "distance symbol 31",
                        BAD_SYMBOL,
                        b -> b.fixed(true).text("a").symbol(257).distanceSymbol(31)),
                bad("unused half of a literal code", BAD_SYMBOL, b -> b.dynamic(true, lengths(257, 256, 1), lengths(1))
                        .bits(1, 1)),
                bad("unused half of a distance code", BAD_SYMBOL, b -> b.dynamic(true, withMatch, new int[] {1})
                        .text("a")
                        .symbol(257)
                        .bits(1, 1)),
                bad("match with no distance code", BAD_SYMBOL, b -> b.dynamic(true, withMatch, lengths(1))
                        .text("a")
                        .symbol(257)
                        .bits(0, 1)),
                bad("match before any byte", DISTANCE_TOO_FAR, b -> b.fixed(true)
                        .match(3, 1)
                        .end()),
                bad(
                        "match one byte too far",
                        DISTANCE_TOO_FAR,
                        b -> b.fixed(true).text("abc").match(3, 4).end()),
                bad("match one byte too far, late", DISTANCE_TOO_FAR, b -> b.stored(false, new byte[32_766])
                        .fixed(true)
                        .text("a")
                        .match(3, 32_768)
                        .end()));
    }

    /** With bytes after the fault, the fast loop meets it; without, the checked loop does. */
    @ParameterizedTest
    @MethodSource("badBlocks")
    void badBlockIsRefusedWithItsReason(byte[] raw, Reason reason) {
        for (byte[] input : List.of(raw, Bytes.join(raw, new byte[400]))) {
            Jdk.Verdict verdict = Jdk.judge(Container.RAW, input);
            assertFalse(verdict.accepted());
            ReadApi.assertAllRefuse(reason, verdict.bytes(), Deflate.raw(), input);
        }
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            TRUNCATED,          RAW,  '', ''
            TRUNCATED,          ZLIB, '', ''
            TRUNCATED,          GZIP, '', ''
            TRUNCATED,          RAW,  a,  00 0100 feff 61
            TRUNCATED,          RAW,  a,  01 0200 fdff 61
            WRONG_FORMAT,       ZLIB, '', 789d 4b0400 00620062
            WRONG_FORMAT,       GZIP, '', 1f8c 08 00 00000000 00 ff 4b0400 43beb7e8 01000000
            WRONG_FORMAT,       GZIP, '', 0000 0000 0000 0000 0000 0000
            BAD_HEADER,         ZLIB, '', 881c 4b0400 00620062
            BAD_HEADER,         GZIP, '', 1f8b 07 00 00000000 00 ff 4b0400 43beb7e8 01000000
            BAD_HEADER,         GZIP, '', 1f8b 08 20 00000000 00 ff 4b0400 43beb7e8 01000000
            BAD_HEADER,         GZIP, '', 1f8b 08 80 00000000 00 ff 4b0400 43beb7e8 01000000
            MISSING_DICTIONARY, ZLIB, '', 78bb 00620062 4b0400 00620062
            CHECKSUM_MISMATCH,  ZLIB, a,  789c 4b0400 00620063
            CHECKSUM_MISMATCH,  GZIP, a,  1f8b 08 00 00000000 00 ff 4b0400 43beb7e9 01000000
            CHECKSUM_MISMATCH,  GZIP, '', 1f8b 08 02 00000000 00 ff 0000 4b0400 43beb7e8 01000000
            LENGTH_MISMATCH,    GZIP, a,  1f8b 08 00 00000000 00 ff 4b0400 43beb7e8 02000000
            TRAILING_DATA,      GZIP, a,  1f8b 08 00 00000000 00 ff 4b0400 43beb7e8 01000000 7878
            """)
    void badFramingIsRefusedWithItsReason(Reason reason, Container container, String goodText, String hex) {
        ReadApi.assertAllRefuse(reason, Bytes.ascii(goodText), container.codec(), Bytes.hex(hex));
    }

    @Test
    void zlibHeaderIsAcceptedExactlyWhenZlibAcceptsIt() {
        Decompressor decompressor = Deflate.zlib().newDecompressor();
        ByteBuffer packed = ByteBuffer.wrap(Jdk.deflate(Container.ZLIB, Bytes.NONE));
        for (int header = 0;
                header <= 0xFFFF;
                header += header % 31 == 0 ? 1 : 30) { // Each multiple of 31, and the next.
            byte[] input = packed.putShort(0, (short) header).array();
            IntSupplier read = () -> decompressor.decompress(input, 0, input.length, Bytes.NONE, 0, 0);
            if (Jdk.judge(Container.ZLIB, input).accepted()) {
                assertEquals(0, read.getAsInt());
            } else {
                assertThrows(CorruptDataException.class, read::getAsInt, Integer.toHexString(header));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void errorSaysWhereTheFaultIs(ReadApi api) {
        byte[] good = Generator.RANDOM.generate(60_000, 1);
        byte[] member = Jdk.deflate(Container.GZIP, good);
        byte[] block = new BlockBuilder().stored(false, good).start(true, 3).bytes();
        byte[] packed = Bytes.join(member, Container.GZIP.header(), block, new byte[100]);
        CorruptDataException error =
                api.assertRefuses(Bytes.join(good, good), Deflate.gzip(), packed, new Cuts(5000, 1));
        assertEquals(packed.length - 100, (double) error.offset(), 1, "the bad byte, or just past it");
        assertTrue(error.getMessage().contains("at byte " + error.offset()), error.getMessage());
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            GZIP, '',                                                the input is empty
            GZIP, 1f8b 08,                                           unexpected end of input inside a header
            GZIP, 1f8b 08 00 00000000 00 ff 4b,                      unexpected end of input inside member 1
            GZIP, 1f8b 08 00 00000000 00 ff 4b0400 43beb7e8,         unexpected end of input inside the trailer of member 1
            ZLIB, 789c 4b0400 00620063,                              'checksum of the data is 00620062, expected 00620063'
            RAW,  4b0400 78,                                         1 byte follows the compressed data
            RAW,  4b0400 7878,                                       2 bytes follow the compressed data
            RAW,  05 00 92 00,                                       a block's code-length code has more codewords than fit
            RAW,  05 00 02 00,                                       a block's code-length code is incomplete
            """)
    void errorSaysWhatTheFaultIs(Container container, String hex, String words) {
        String message = assertThrows(
                        CorruptDataException.class, () -> container.codec().decompress(Bytes.hex(hex)))
                .getMessage();
        assertTrue(message.startsWith(words), message);
    }

    private static Arguments bad(String name, Reason reason, UnaryOperator<BlockBuilder> blocks) {
        return Arguments.of(Named.of(name, blocks.apply(new BlockBuilder()).bytes()), reason);
    }
}
