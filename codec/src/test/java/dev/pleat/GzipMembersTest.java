package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.CorruptDataException.Reason;
import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.junit.jupiter.api.Test;

/** Files of several gzip members, with commons-compress as a second oracle. */
class GzipMembersTest implements Inputs {
    private static final byte[] TEXT = Generator.PROSE.generate(500, 1);
    private static final byte[] MEMBER = Jdk.deflate(Container.GZIP, TEXT);

    @Property(seed = SEED, tries = 100)
    void everyMemberIsReadEmptyOnesToo(@ForAll("members") List<Sample> samples, @ForAll("cuts") Cuts cuts)
            throws IOException {
        var data = new ByteArrayOutputStream();
        var file = new ByteArrayOutputStream();
        for (Sample sample : samples) {
            var parameters = new GzipParameters();
            parameters.setFileName(sample.seed() % 2 == 0 ? sample.toString() : null);
            try (var out = new GzipCompressorOutputStream(file, parameters)) {
                out.write(sample.bytes());
            }
            data.writeBytes(sample.bytes());
        }
        ReadApi.assertAllRead(data.toByteArray(), Deflate.gzip(), file.toByteArray(), cuts);
        ReadApi.assertAllRead(data.toByteArray(), Deflate.auto(), file.toByteArray(), cuts);
    }

    @Property(seed = SEED, tries = 50)
    void commonsCompressReadsMembersThatWeAppend(@ForAll("members") List<Sample> samples) throws IOException {
        var data = new ByteArrayOutputStream();
        var file = new ByteArrayOutputStream();
        for (Sample sample : samples) {
            DeflateOutputStream out = Deflate.gzip().newOutputStream(file);
            out.write(sample.bytes());
            out.finish();
            data.writeBytes(sample.bytes());
        }
        try (InputStream in = GzipCompressorInputStream.builder()
                .setByteArray(file.toByteArray())
                .setDecompressConcatenated(true)
                .get()) {
            assertArrayEquals(data.toByteArray(), in.readAllBytes());
        }
    }

    @Provide
    Arbitrary<List<Sample>> members() {
        return Arbitraries.oneOf(Arbitraries.just(new Sample(Generator.ZEROS, 0, 1)), smallSamples(), samples())
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }

    @Test
    void tensOfThousandsOfEmptyMembersAreRead() {
        byte[][] members = new byte[30_000][];
        Arrays.fill(members, Jdk.deflate(Container.GZIP, Bytes.NONE));
        ReadApi.assertAllRead(TEXT, Deflate.gzip(), Bytes.join(Bytes.join(members), MEMBER), Cuts.LARGE);
    }

    @Test
    void membersDataArrivesBeforeTheNextIsAwaited() throws IOException {
        InputStream in = Deflate.gzip().newInputStream(Cuts.LARGE.openConnection(MEMBER));
        byte[] buffer = new byte[10_000];
        assertArrayEquals(TEXT, Bytes.first(in.read(buffer), buffer));

        var out = new ByteArrayOutputStream();
        PushDecompressor push = Deflate.gzip().newPushDecompressor();
        assertEquals(PushStatus.NEEDS_INPUT, Pump.decompress(push, MEMBER, false, Cuts.LARGE, out));
        assertArrayEquals(TEXT, out.toByteArray());
        assertEquals(PushStatus.FINISHED, Pump.decompress(push, Bytes.NONE, true, Cuts.LARGE, out));
    }

    @Test
    void cutSecondMemberIsAnErrorEvenWhenTrailingDataIsIgnored() {
        byte[] second = Jdk.deflate(Container.GZIP, Bytes.ascii("more"));
        for (int length = 1; length < second.length; length++) {
            byte[] cut = Bytes.first(length, second);
            byte[] good = Bytes.join(TEXT, Jdk.judge(Container.GZIP, cut).bytes());
            ReadApi.assertAllRefuse(Reason.TRUNCATED, good, Deflate.gzip(), Bytes.join(MEMBER, cut));
            ReadApi.assertAllRefuse(
                    Reason.TRUNCATED, good, Deflate.gzip().ignoreTrailingData(), Bytes.join(MEMBER, cut));
        }
    }

    @Test
    void matchCannotReachIntoThePreviousMember() {
        byte[] block =
                new BlockBuilder().fixed(true).text("a").match(3, 2).end().bytes();
        byte[] input = Bytes.join(MEMBER, Container.GZIP.header(), block, new byte[400]);
        ReadApi.assertAllRefuse(Reason.DISTANCE_TOO_FAR, Bytes.join(TEXT, Bytes.ascii("a")), Deflate.gzip(), input);
    }

    @Test
    void everyBitOfEveryMembersTrailerIsChecked() {
        byte[] two = Bytes.join(MEMBER, MEMBER);
        for (int bit = 0; bit < 64; bit++) {
            Reason reason = bit < 32 ? Reason.CHECKSUM_MISMATCH : Reason.LENGTH_MISMATCH;
            ReadApi.assertAllRefuse(reason, TEXT, Deflate.gzip(), Bytes.flipBit(two, 8 * (MEMBER.length - 8) + bit));
            ReadApi.assertAllRefuse(
                    reason, Bytes.join(TEXT, TEXT), Deflate.gzip(), Bytes.flipBit(two, 8 * (two.length - 8) + bit));
        }
    }
}
