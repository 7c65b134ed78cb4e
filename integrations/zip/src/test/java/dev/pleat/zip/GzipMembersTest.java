package dev.pleat.zip;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.pleat.Deflate;
import dev.pleat.GzipHeader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** What {@link GZIPInputStream} does with headers and trailers, and between members. */
class GzipMembersTest {
    private static final byte[] DATA = {1, 2, 3};
    private static final byte[] MEMBER = Deflate.gzip().compress(DATA);

    @Property(tries = 200, seed = "1")
    void availableLastsExactlyToTheLastByte(@ForAll long seed, @ForAll boolean padded) throws IOException {
        Random random = new Random(seed);
        var plain = new ByteArrayOutputStream();
        var file = new ByteArrayOutputStream();
        for (int left = random.nextInt(4); left >= 0; left--) {
            byte[] data = plain.size() == 0 ? DATA : Twins.data(random, random.nextInt(2) * 200);
            plain.write(data);
            file.write((random.nextBoolean() ? Deflate.gzip() : Deflate.bgzf()).compress(data));
        }
        file.write(new byte[padded ? 40 : 0]);
        InputStream in = new GZIPInputStream(new ByteArrayInputStream(file.toByteArray()));
        var read = new ByteArrayOutputStream();
        while (in.available() > 0) {
            read.write(in.read());
        }
        assertArrayEquals(plain.toByteArray(), read.toByteArray());
        assertEquals(-1, in.read());
    }

    @Test
    void availableNeverWaitsAndATimeOutLosesNothing() throws IOException {
        byte[] file = Buffers.join(MEMBER, ByteBuffer.wrap(MEMBER));
        for (int pause = 10; pause <= file.length; pause++) {
            var source = new Pausing(file, pause);
            InputStream in = new GZIPInputStream(source);
            var read = new ByteArrayOutputStream();
            assertThrows(SocketTimeoutException.class, () -> {
                while (true) {
                    in.available();
                    assertEquals(0, source.timeOuts);
                    read.write(in.read());
                }
            });
            assertEquals(1, source.timeOuts);
            in.available();
            assertEquals(1, source.timeOuts);
            source.pause = Integer.MAX_VALUE;
            in.transferTo(read);
            assertArrayEquals(new byte[] {1, 2, 3, 1, 2, 3}, read.toByteArray());
        }
    }

    @Test
    void everyFlippedOrCutHeaderAndTrailerGetsTheJdksMessage() {
        GzipHeader full =
                GzipHeader.empty().withName("a").withExtra(new byte[2]).withHeaderCrc(true);
        byte[] fullMember = Deflate.gzip().header(full).compress(DATA);
        int dataBytes = Deflate.raw().compress(DATA).length;
        for (byte[] member : new byte[][] {MEMBER, fullMember}) {
            int trailer = member.length - 8;
            for (int at = 0; at < member.length; at = at + 1 == trailer - dataBytes ? trailer : at + 1) {
                for (int bit : new int[] {0x01, 0x20, 0x80}) {
                    for (int length : new int[] {at + 1, member.length}) {
                        byte[] bytes = Arrays.copyOf(member, length);
                        bytes[at] ^= (byte) bit;
                        assertEquals(
                                outcome(() -> new java.util.zip.GZIPInputStream(new ByteArrayInputStream(bytes))),
                                outcome(() -> new GZIPInputStream(new ByteArrayInputStream(bytes))));
                    }
                }
            }
        }
    }

    @Test
    void aNameMayBeOfAnyLength() throws IOException {
        var file = new ByteArrayOutputStream();
        file.write(new byte[] {0x1f, (byte) 0x8b, 8, 8 | 2, 0, 0, 0, 0, 0, 0});
        byte[] name = new byte[2 * GzipHeader.MAX_TEXT_LENGTH + 9];
        Arrays.fill(name, 0, name.length - 1, (byte) 'a');
        file.write(name);
        var crc = new CRC32();
        crc.update(file.toByteArray());
        file.write((int) crc.getValue());
        file.write((int) crc.getValue() >> 8);
        file.write(MEMBER, 10, MEMBER.length - 10);
        assertArrayEquals(DATA, new GZIPInputStream(new ByteArrayInputStream(file.toByteArray())).readAllBytes());
    }

    private static String outcome(Callable<InputStream> stream) {
        try (InputStream in = stream.call()) {
            return Arrays.toString(in.readAllBytes());
        } catch (ZipException e) {
            return Objects.requireNonNull(e.getMessage());
        } catch (Exception e) {
            return e.getClass().getName();
        }
    }

    /** A connection on which only the bytes before the pause have arrived. */
    private static final class Pausing extends InputStream {
        private final byte[] bytes;
        private int position;
        int pause;
        int timeOuts;

        Pausing(byte[] bytes, int pause) {
            this.bytes = bytes;
            this.pause = pause;
        }

        @Override
        public int available() {
            return Math.min(pause, bytes.length) - position;
        }

        @Override
        public int read() throws IOException {
            if (position == pause) {
                timeOuts++;
                throw new SocketTimeoutException();
            }
            return position < bytes.length ? bytes[position++] & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return super.read(target, offset, Math.min(length, Math.max(1, available())));
        }
    }
}
