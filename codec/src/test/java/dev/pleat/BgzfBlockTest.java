package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.corpus.Generator;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;

class BgzfBlockTest {
    /** From the SAM specification, section 4.1.2. */
    private static final byte[] END_OF_FILE =
            HexFormat.of().parseHex("1f8b08040000000000ff0600424302001b0003000000000000000000");

    @Test
    void sizesLeadFromMemberToMemberAndOnlyTheLastEndsTheFile() throws IOException {
        byte[] data = Generator.MIXED.generate(200_000, 1);
        byte[] file = Deflate.bgzf().compress(data);
        var joined = new ByteArrayOutputStream();
        for (int at = 0; at < file.length; ) {
            int size = BgzfBlock.size(file, at, file.length - at);
            new GZIPInputStream(new ByteArrayInputStream(file, at, size)).transferTo(joined);
            assertEquals(at + size == file.length, BgzfBlock.isEndOfFile(file, at, file.length - at));
            at += size;
        }
        assertEquals(-1, Arrays.mismatch(data, joined.toByteArray()));
    }

    @Test
    void nothingPastTheRangeIsRead() {
        for (int length = 0; length < END_OF_FILE.length; length++) {
            for (byte[] bytes : new byte[][] {END_OF_FILE, Arrays.copyOf(END_OF_FILE, length)}) {
                assertEquals(length < 18 ? -1 : 28, BgzfBlock.size(bytes, 0, length));
                assertFalse(BgzfBlock.isEndOfFile(bytes, 0, length));
            }
        }
        assertTrue(BgzfBlock.isEndOfFile(END_OF_FILE, 0, 28));
        assertThrows(IndexOutOfBoundsException.class, () -> BgzfBlock.size(END_OF_FILE, 1, 28));
    }

    @Test
    void theSizeIsFoundAmongOtherSubfieldsAndPlainGzipHasNone() {
        assertEquals(0x1235, sizeWithExtraField("58590100ff" + "424302003412"));
        assertEquals(-1, sizeWithExtraField("58590600" + "424302003412"));
        byte[] plain = Deflate.gzip().compress(new byte[100]);
        assertEquals(-1, BgzfBlock.size(plain, 0, plain.length));
    }

    private static int sizeWithExtraField(String hex) {
        GzipHeader header = GzipHeader.empty().withExtra(HexFormat.of().parseHex(hex));
        byte[] member = Deflate.gzip().header(header).compress(new byte[0]);
        return BgzfBlock.size(member, 0, member.length);
    }
}
