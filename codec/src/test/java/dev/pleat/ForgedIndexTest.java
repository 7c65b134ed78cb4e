package dev.pleat;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException.Reason;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;
import java.util.zip.ZipException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Changes the golden checkpoint index as docs/formats.md lays it out, and mends the checksums that would tell. */
class ForgedIndexTest {
    private static final int FOOTER = 32;
    private static final int ENTRY = 40;
    private static final String INVALID = "its numbers do not fit together";

    private final byte[] file = Indexes.golden("version-1.gz");
    private final ByteBuffer index = ByteBuffer.wrap(Indexes.golden("version-1.gz.pgi"));
    private final int footerAt = index.limit() - FOOTER;
    private final int tableAt = footerAt - (int) index.getLong(footerAt) * ENTRY;
    private final int secondEntryAt = tableAt + ENTRY;
    private final long secondStart = index.getLong(secondEntryAt);

    ForgedIndexTest() throws IOException {}

    @Test
    void mendingAloneChangesNothing() throws IOException {
        assertArrayEquals(Indexes.golden("version-1.gz.pgi"), mended());
        assertArrayEquals(new byte[] {(byte) (secondStart % 1000)}, Indexes.read(file, mended(), secondStart, 1));
    }

    @Test
    void aLaterVersionIsNamed() {
        assertRefused(
                "has version 2, and needs a later release",
                index.put(4, (byte) 2).array());
    }

    @Test
    void aCutOrChangedFooterIsNamed() {
        assertRefused("is cut short", Bytes.first(FOOTER + 4, index.array()));
        assertRefused(
                "its checksum is wrong",
                index.putLong(footerAt + 8, secondStart).array());
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, -1", "0, 1000", "0, 9223372036854775807", "8, -1"})
    void anAbsurdCountOrSizeIsRefused(int field, long value) {
        index.putLong(footerAt + field, value);
        assertRefused(INVALID, mended());
    }

    @ParameterizedTest
    @CsvSource({"0, -1", "8, -8", "8, 9223372036854775807", "16, -1", "16, 9223372036854775807"})
    void anEntryThatPointsOutsideIsRefused(int field, long value) {
        index.putLong(secondEntryAt + field, value);
        assertRefused(INVALID, mended());
    }

    @Test
    void aWindowThatLeavesItsPlaceIsRefused() {
        int room = tableAt - (int) index.getLong(secondEntryAt + 16);
        for (int length : new int[] {-1, room + 1, Integer.MAX_VALUE}) {
            index.putInt(secondEntryAt + 24, length);
            assertRefused(INVALID, mended());
        }
    }

    /** An entry's checksum is XORed with its number. */
    private byte[] mended() {
        return index.putInt(secondEntryAt + ENTRY - 4, crc(secondEntryAt, ENTRY - 4) ^ 1)
                .putInt(footerAt + FOOTER - 4, crc(footerAt, FOOTER - 4))
                .array();
    }

    private int crc(int from, int length) {
        CRC32 crc = new CRC32();
        crc.update(index.array(), from, length);
        return (int) crc.getValue();
    }

    private void assertRefused(String problem, byte[] forged) {
        ZipException e = Indexes.assertRefused(Reason.BAD_INDEX, file, forged, secondStart, 1);
        assertTrue(e.getMessage().contains(problem), e.getMessage());
    }
}
