package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipException;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The optional fields of a gzip member, with commons-compress as the oracle. */
class GzipHeaderTest implements Inputs {
    private static final byte[] TEXT = Bytes.ascii("some text");
    private static final int NAME_FLAG = 8;
    private static final int COMMENT_FLAG = 16;

    /** One subfield, "Pl", of three bytes. */
    private static final byte[] EXTRA = Bytes.hex("506c 0300 010002");

    private static final GzipHeader FULL = GzipHeader.empty()
            .withName("naïve.txt")
            .withComment("注釈")
            .withExtra(EXTRA)
            .withTime(Instant.ofEpochSecond(1_700_000_000))
            .withOperatingSystem(3)
            .withHeaderCrc(true);

    @Provide
    Arbitrary<GzipHeader> headers() {
        Arbitrary<Optional<String>> texts = Arbitraries.strings()
                .withChars("ab .é日")
                .ofMinLength(1)
                .ofMaxLength(40)
                .optional(0.6);
        Arbitrary<Boolean> flags = Arbitraries.of(false, true);
        Arbitrary<Long> seconds = Arbitraries.of(0L, 1L, 1_700_000_000L, 1L << 31, 0xFFFF_FFFFL);
        return Combinators.combine(texts, texts, flags, seconds, Arbitraries.of(0, 3, 11, 255), flags)
                .as((name, comment, extra, time, system, crc) -> {
                    GzipHeader header = GzipHeader.empty()
                            .withTime(Instant.ofEpochSecond(time))
                            .withOperatingSystem(system)
                            .withHeaderCrc(crc);
                    header = name.map(header::withName).orElse(header);
                    header = comment.map(header::withComment).orElse(header);
                    return extra ? header.withExtra(EXTRA) : header;
                });
    }

    @Property(seed = SEED, tries = 150)
    void othersReadOurHeader(@ForAll("headers") GzipHeader header) throws IOException {
        byte[] packed = Deflate.gzip().header(header).compress(TEXT);
        assertArrayEquals(TEXT, Jdk.gunzip(packed)); // The JDK checks the header's CRC.
        try (var in = GzipCompressorInputStream.builder()
                .setByteArray(packed)
                .setFileNameCharset(StandardCharsets.UTF_8)
                .get()) {
            GzipParameters found = in.getMetaData();
            assertEquals(header.name(), Optional.ofNullable(found.getFileName()));
            assertEquals(header.comment(), Optional.ofNullable(found.getComment()));
            assertEquals(header.time().orElse(Instant.EPOCH), found.getModificationInstant());
            assertEquals(header.operatingSystem(), found.getOperatingSystem());
            assertEquals(header.hasHeaderCrc(), found.getHeaderCRC());
            assertEquals(header.extra().isPresent(), found.getExtraField() != null);
            if (header.extra().isPresent()) {
                assertArrayEquals(
                        Bytes.last(3, EXTRA),
                        found.getExtraField().findFirstSubField("Pl").getPayload());
            }
        }
    }

    @Property(seed = SEED, tries = 150)
    void weReadCommonsCompressHeader(@ForAll("headers") GzipHeader header, @ForAll("cuts") Cuts cuts)
            throws IOException {
        var parameters = new GzipParameters();
        parameters.setFileNameCharset(StandardCharsets.UTF_8);
        header.name().ifPresent(parameters::setFileName);
        header.comment().ifPresent(parameters::setComment);
        header.time().ifPresent(parameters::setModificationInstant);
        parameters.setOperatingSystem(header.operatingSystem());
        parameters.setHeaderCRC(header.hasHeaderCrc());
        if (header.extra().isPresent()) {
            parameters.setExtraField(new ExtraField().addSubField("Pl", Bytes.last(3, EXTRA)));
        }
        var packed = new ByteArrayOutputStream();
        try (var out = new GzipCompressorOutputStream(packed, parameters)) {
            out.write(TEXT);
        }
        assertHolds(header, packed.toByteArray(), cuts);
    }

    @Test
    void defaultHeaderHasNoNameAndNoTime() {
        assertArrayEquals(
                Container.GZIP.header(), Bytes.first(10, Deflate.gzip().compress(TEXT)));
    }

    @Test
    void emptyAndLongestFieldsSurvive() throws IOException {
        String longest = "x".repeat(MIB);
        for (GzipHeader header : List.of(
                FULL.withName("").withComment("").withExtra(Bytes.NONE),
                FULL.withName(longest).withComment(longest).withExtra(Generator.RANDOM.generate(0xFFFF, 1)))) {
            Deflate codec = Deflate.gzip().header(header);
            byte[] packed = codec.compress(TEXT);
            assertArrayEquals(TEXT, Jdk.gunzip(packed));
            assertArrayEquals(packed, Bytes.join(Script.of(TEXT).streamed(codec, Cuts.LARGE)));
            assertArrayEquals(packed, Pump.compress(codec.newPushCompressor(), TEXT, Flush.FINISH, new Cuts(300, 1)));
            assertHolds(header, packed, Cuts.LARGE);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {NAME_FLAG, COMMENT_FLAG})
    void textPastTheLimitIsRefusedWithoutLookingForItsEnd(int flag) {
        byte[] packed = Bytes.join(Container.GZIP.header(), Bytes.guards(MIB + 1));
        packed[3] = (byte) flag;
        ReadApi.assertAllRefuse(Reason.HEADER_TOO_LONG, Bytes.NONE, Deflate.gzip(), packed);
    }

    @Test
    void headerIsTheFirstMembersAndNeedsNoData() throws IOException {
        byte[] first = Deflate.gzip().header(FULL).compress(TEXT);
        byte[] onlyHeader = Bytes.first(headerLength(first), first);
        assertEquals(
                Optional.of(FULL),
                Deflate.gzip()
                        .newInputStream(Cuts.BYTEWISE.openConnection(onlyHeader))
                        .header());

        DeflateInputStream badBody =
                Deflate.gzip().newInputStream(Cuts.LARGE.source(Bytes.join(onlyHeader, Bytes.hex("07"))));
        assertEquals(Optional.of(FULL), badBody.header());
        assertThrows(ZipException.class, badBody::read);

        DeflateInputStream two = Deflate.gzip()
                .newInputStream(
                        Cuts.LARGE.source(Bytes.join(first, Deflate.gzip().compress(TEXT))));
        assertArrayEquals(Bytes.join(TEXT, TEXT), two.readAllBytes());
        assertEquals(Optional.of(FULL), two.header());
    }

    @ParameterizedTest
    @EnumSource(names = {"RAW", "ZLIB"})
    void otherFramingsHaveNoHeader(Container container) throws IOException {
        for (Deflate codec : List.of(container.codec(), Deflate.auto())) {
            DeflateInputStream in = codec.newInputStream(Cuts.BYTEWISE.source(Jdk.deflate(container, TEXT)));
            assertEquals(Optional.empty(), in.header());
            assertArrayEquals(TEXT, in.readAllBytes());
        }
    }

    @Test
    void cutOrChangedHeaderIsRefused() {
        byte[] packed = Deflate.gzip().header(FULL).compress(TEXT);
        for (int at = 0; at < headerLength(packed); at++) {
            byte[] cut = Bytes.first(at, packed);
            ReadApi.assertAllRefuse(Reason.TRUNCATED, Bytes.NONE, Deflate.gzip(), cut);
            assertThrows(EOFException.class, Deflate.gzip().newInputStream(Cuts.LARGE.source(cut))::header);
            for (ReadApi api : ReadApi.values()) {
                api.assertRefuses(Bytes.NONE, Deflate.gzip(), Bytes.flipBit(packed, 8 * at), Cuts.BYTEWISE);
            }
        }
    }

    @Test
    void textThatIsNotUtf8IsReadAsLatin1() {
        assertEquals(
                Optional.of("café"),
                GzipHeader.empty().withNameBytes(Bytes.hex("636166e9")).name());
    }

    @Test
    void fieldsThatGzipCannotHoldAreRefused() {
        assertThrows(IllegalArgumentException.class, () -> FULL.withName("a\0b"));
        assertThrows(IllegalArgumentException.class, () -> FULL.withComment("\uD800"));
        assertThrows(IllegalArgumentException.class, () -> FULL.withName("é".repeat(MIB / 2 + 1)));
        assertThrows(IllegalArgumentException.class, () -> FULL.withExtra(new byte[0x10000]));
        assertThrows(IllegalArgumentException.class, () -> FULL.withTime(Instant.ofEpochSecond(-1)));
        assertThrows(IllegalArgumentException.class, () -> FULL.withTime(Instant.ofEpochSecond(1L << 32)));
        assertThrows(IllegalArgumentException.class, () -> FULL.withOperatingSystem(256));
    }

    @Test
    void headerSharesNoArrayWithItsCaller() {
        byte[] given = Bytes.ascii("abc");
        GzipHeader header =
                GzipHeader.empty().withNameBytes(given).withCommentBytes(given).withExtra(given);
        given[0] = 'x';
        Stream.of(header.nameBytes(), header.commentBytes(), header.extra())
                .forEach(field -> field.orElseThrow()[1] = 'x');
        assertEquals(GzipHeader.empty().withName("abc").withComment("abc").withExtra(Bytes.ascii("abc")), header);
    }

    @Test
    void everyMembersHeaderHasAChecksumOfItsOwn() {
        byte[] member =
                Deflate.gzip().header(GzipHeader.empty().withHeaderCrc(true)).compress(Bytes.ascii("a"));
        ReadApi.assertAllRead(Bytes.ascii("aaa"), Deflate.gzip(), Bytes.join(member, member, member));
    }

    /** RFC 1952 gives 4 to the fastest level and 2 to the smallest. */
    @ParameterizedTest
    @CsvSource({"1, 4", "2, 0", "5, 0", "6, 0", "7, 0", "8, 0", "9, 2"})
    void headersTellTheEffortAsZlibDoes(int level, byte extraFlags) {
        assertEquals(extraFlags, Deflate.gzip().level(level).compress(Bytes.NONE)[8]);
        Deflater zlib = new Deflater(level);
        byte[] header = new byte[2];
        zlib.finish();
        zlib.deflate(header);
        zlib.end();
        assertArrayEquals(header, Bytes.first(2, Deflate.zlib().level(level).compress(Bytes.NONE)));
    }

    private static int headerLength(byte[] packed) {
        return packed.length - Deflate.raw().compress(TEXT).length - Container.GZIP.trailerLength;
    }

    private static void assertHolds(GzipHeader header, byte[] packed, Cuts cuts) throws IOException {
        ReadApi.assertAllRead(TEXT, Deflate.gzip(), packed, cuts);
        DeflateInputStream in = Deflate.auto().newInputStream(cuts.source(packed));
        assertEquals(Optional.of(header), in.header());
        assertArrayEquals(TEXT, in.readAllBytes());
        PushDecompressor push = Deflate.gzip().newPushDecompressor();
        assertEquals(Optional.empty(), push.header());
        Pump.decompress(push, packed, true, cuts, new ByteArrayOutputStream());
        assertEquals(Optional.of(header), push.header());
    }
}
