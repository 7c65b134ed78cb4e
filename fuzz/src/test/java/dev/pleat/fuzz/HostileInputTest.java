package dev.pleat.fuzz;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.DeflateInputStream;
import dev.pleat.OutputLimitException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that is made to cost much. The build runs this in a heap of 64 MiB. */
class HostileInputTest {
    private static final byte[] EMPTY_MEMBER = Deflate.gzip().compress(new byte[0]);
    private static final List<Deflate> GZIP_READERS =
            List.of(Deflate.gzip(), Deflate.bgzf(), Deflate.auto().threads(2));

    @Test
    void aMillionEmptyMembersDecode() throws IOException {
        for (Deflate format : GZIP_READERS) {
            for (byte[] member : List.of(EMPTY_MEMBER, Deflate.bgzf().compress(new byte[0]))) {
                DeflateInputStream in = format.newInputStream(repeated(member, 1_000_000));
                assertEquals(-1, in.read());
                assertEquals(1_000_000L * member.length, in.bytesRead());
            }
        }
    }

    /** A stored block, four with the fixed codes, and four with codes of their own, so that each row ends on a byte. */
    @ParameterizedTest
    @CsvSource({
        "000000ffff, 1",
        "0208208000, 4",
        "04c081000000000090ff6b100007020000000040feaf41001c080000000000f9bf060170200000000000e4ff1a, 4"
    })
    void tenMillionEmptyBlocksDecode(String row, int blocks) throws IOException {
        InputStream data = new SequenceInputStream(
                repeated(HexFormat.of().parseHex(row), 10_000_000 / blocks),
                new ByteArrayInputStream(Deflate.raw().compress(Bytes.of(7))));
        assertArrayEquals(Bytes.of(7), Deflate.raw().newInputStream(data).readAllBytes());
    }

    @Test
    void aNameThatNeverEndsAndALyingTrailerAreRefused() {
        byte[] header = Arrays.copyOf(EMPTY_MEMBER, 10);
        header[3] = 8;
        byte[] lying = EMPTY_MEMBER.clone();
        Arrays.fill(lying, lying.length - 4, lying.length, (byte) 0xFF);
        for (Deflate format : GZIP_READERS) {
            InputStream endless =
                    new SequenceInputStream(new ByteArrayInputStream(header), repeated(Bytes.of('a'), Long.MAX_VALUE));
            assertThrows(
                    ZipException.class, () -> format.newInputStream(endless).read());
            assertThrows(CorruptDataException.class, () -> format.decompress(lying));
        }
    }

    @Test
    void aBombStopsAtMaxOutput() {
        for (Deflate format : GZIP_READERS) {
            InputStream bomb = repeated(Deflate.bgzf().compress(new byte[1 << 20]), Long.MAX_VALUE);
            var refusal = assertThrows(
                    ZipException.class,
                    () -> format.maxOutput(1L << 28).newInputStream(bomb).transferTo(OutputStream.nullOutputStream()));
            assertInstanceOf(OutputLimitException.class, refusal.getCause());
        }
    }

    /** Wherever a count might stand, a huge one is refused or harmless; running out of heap would be thrown. */
    @ParameterizedTest
    @ValueSource(strings = {"model", "column", "classifier", "trie", "gzi", "pgi"})
    void absurdCountsAreRefused(String name) throws Exception {
        Target target = Targets.ALL.get(name).get();
        int refused = 0;
        for (byte[] seed : target.seeds()) {
            for (int at = 0;
                    at + Integer.BYTES <= seed.length;
                    at += at < 40 || at > seed.length - 80 ? 1 : seed.length / 40 + 1) {
                for (int count : new int[] {Integer.MAX_VALUE, 1 << 26, -1}) {
                    refused += target.test(ByteBuffer.wrap(seed.clone())
                                    .putInt(at, count)
                                    .array())
                            ? 0
                            : 1;
                }
            }
        }
        assertTrue(refused > 50, refused + " refused");
    }

    private static InputStream repeated(byte[] unit, long times) {
        return new InputStream() {
            private long position;

            @Override
            public int read() {
                return position / unit.length == times ? -1 : unit[(int) (position++ % unit.length)] & 0xFF;
            }

            @Override
            public int read(byte[] target, int offset, int length) {
                int count = 0;
                for (int value; count < length && (value = read()) >= 0; count++) {
                    target[offset + count] = (byte) value;
                }
                return count == 0 && length > 0 ? -1 : count;
            }
        };
    }
}
