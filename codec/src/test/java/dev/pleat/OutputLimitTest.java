package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.ZipException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** {@code maxOutput}, and memory that a hostile input cannot claim. */
class OutputLimitTest implements Inputs {
    @Property(seed = SEED, tries = 80)
    void limitAllowsExactlyThatManyBytes(
            @ForAll("samples") Sample sample, @ForAll("setups") Setup setup, @ForAll("cuts") Cuts cuts) {
        byte[] data = Bytes.join(sample.bytes(), new byte[1]);
        byte[] packed = setup.codec().compress(data);
        ReadApi.assertAllRead(data, setup.codec().maxOutput(data.length), packed, cuts);
        assertStopsAt(data.length - 1, data, setup.codec(), packed, cuts);
    }

    @Test
    void limitOfZeroAllowsOnlyEmptyData() {
        ReadApi.assertAllRead(Bytes.NONE, Deflate.gzip().maxOutput(0), Jdk.deflate(Container.GZIP, Bytes.NONE));
        assertStopsAt(0, new byte[1], Deflate.gzip(), Jdk.deflate(Container.GZIP, new byte[1]), Cuts.LARGE);
    }

    @Test
    void limitCountsAllMembersTogether() {
        byte[] member = Jdk.deflate(Container.GZIP, new byte[600]);
        assertStopsAt(1000, new byte[1200], Deflate.gzip(), Bytes.join(member, member), Cuts.LARGE);
    }

    @Test
    void bombIsStoppedBeforeItsEndIsRead() {
        byte[] bomb = Deflate.gzip().compress(new byte[8 * MIB]);
        InputStream in =
                Deflate.gzip().maxOutput(1000).newInputStream(new Cuts(9, 1).openConnection(Bytes.first(200, bomb)));
        assertInstanceOf(
                OutputLimitException.class,
                assertThrows(ZipException.class, in::readAllBytes).getCause());
    }

    @Test
    void smallBufferBelowTheLimitIsStillTooSmall() {
        byte[] packed = Jdk.deflate(Container.RAW, new byte[500]);
        Decompressor decompressor = Deflate.raw().maxOutput(1000).newDecompressor();
        assertThrows(
                BufferTooSmallException.class,
                () -> decompressor.decompress(packed, 0, packed.length, new byte[499], 0, 499));
    }

    @Test
    void lyingTrailerAndBombAreRefusedInASmallHeap() throws IOException, InterruptedException {
        assertEquals("LENGTH_MISMATCH " + MIB, ChildJvm.run(ChildJvm.THIS_JDK, HostileInputs.class, "-Xmx24m"));
    }

    private static void assertStopsAt(int limit, byte[] data, Deflate codec, byte[] packed, Cuts cuts) {
        for (ReadApi api : ReadApi.values()) {
            var out = new ByteArrayOutputStream();
            var error = assertThrows(
                    OutputLimitException.class,
                    () -> api.read(codec.maxOutput(limit), packed, data.length, cuts, out),
                    api.name());
            assertEquals(limit, error.limit());
            assertTrue(out.size() <= limit, api + " delivered " + out.size());
            assertArrayEquals(Bytes.first(out.size(), data), out.toByteArray());
        }
    }

    static final class HostileInputs {
        private HostileInputs() {}

        public static void main(String[] args) {
            // DEFLATE can expand this input to the 64 MiB that it claims, so no plausibility check helps.
            byte[] liar = Jdk.deflate(Container.GZIP, Generator.RANDOM.generate(100 * KIB, 1));
            ByteBuffer.wrap(liar).order(ByteOrder.LITTLE_ENDIAN).putInt(liar.length - 4, 64 * MIB);
            System.out.print(assertThrows(
                            CorruptDataException.class, () -> Deflate.gzip().decompress(liar))
                    .reason());

            var builder = new BlockBuilder().fixed(true).text("a");
            for (int size = 0; size < 64 * MIB; size += 258) {
                builder.match(258, 1);
            }
            byte[] bomb = builder.end().bytes();
            System.out.print(" "
                    + assertThrows(
                                    OutputLimitException.class,
                                    () -> Deflate.raw().maxOutput(MIB).decompress(bomb))
                            .limit());
        }
    }
}
