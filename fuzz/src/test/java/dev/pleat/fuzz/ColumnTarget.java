package dev.pleat.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.corpus.Generator;
import dev.pleat.dictionaries.ColumnPacker;
import dev.pleat.strings.StringColumn;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One group of a column, which gets right checksums and comes twice. All ways to read what loads must then agree. */
final class ColumnTarget implements Target {
    private static final int GROUP_AT = 9;
    private static final int END_BYTES = 12;
    private static final int TABLES_LENGTH_AT = 10;
    private static final int TABLES_AT = 14;
    private static final int MAX_ROWS = 4000;
    private static final int MAX_BYTES = 1 << 20;

    @Override
    public List<byte[]> seeds() {
        List<byte[]> numbers = IntStream.range(0, 90)
                .mapToObj(row -> row == 40
                        ? new byte[700]
                        : Integer.toOctalString(row * row).getBytes(UTF_8))
                .toList();
        List<byte[]> few = IntStream.range(0, 200)
                .mapToObj(
                        row -> row % 7 == 0 ? null : "north".repeat(row % 3 * 4).getBytes(UTF_8))
                .toList();
        return Stream.of(Bytes.lines(Generator.LOGS, 2500), Bytes.samples(5), numbers, few)
                .map(values -> ColumnPacker.pack(values).toBytes())
                .map(file -> withStoredTables(Arrays.copyOfRange(file, GROUP_AT, file.length - END_BYTES)))
                .toList();
    }

    @Override
    public boolean test(byte[] input) {
        try {
            // As it is, the input tests the frame around the groups.
            StringColumn.fromBytes(Bytes.sealed("PCO", input)).stats();
        } catch (CorruptDataException expected) {
            assertTrue(expected.offset() >= 0);
        }
        try {
            StringColumn column = StringColumn.fromBytes(twice(input));
            assertEquals(column.size(), column.stats().rows());
            if (column.size() <= MAX_ROWS && column.decodedLength(0, column.size()) <= MAX_BYTES) {
                readAll(column);
            }
            return true;
        } catch (CorruptDataException e) {
            return false;
        }
    }

    private static void readAll(StringColumn column) {
        byte[] values = new byte[(int) column.decodedLength(0, column.size())];
        int[] offsets = new int[column.size() + 1];
        assertEquals(values.length, column.decode(0, column.size(), values, offsets));
        for (int row = 0; row < column.size(); row += 1 + column.size() / 8) {
            byte[] value = column.get(row);
            if (value != null) {
                assertArrayEquals(Arrays.copyOfRange(values, offsets[row], offsets[row + 1]), value);
                // A forged code may stand for nothing, and a search may then miss its row. It must still end.
                byte[] start = Arrays.copyOf(value, value.length / 2);
                column.equalTo(value);
                column.startingWith(start);
                column.endingWith(start);
                column.containing(start);
            }
        }
        column.like("%a_%");
    }

    private static byte[] twice(byte[] group) {
        byte[] head = Arrays.copyOf(Bytes.sealed("PCO"), GROUP_AT - Integer.BYTES);
        byte[] length = number(group.length);
        byte[] crc = number(Bytes.crc(group, 0, group.length));
        byte[] frame = Bytes.join(head, length, crc, length, crc, number(0));
        return Bytes.join(
                head, length, group, crc, length, group, crc, number(0), number(Bytes.crc(frame, 0, frame.length)));
    }

    private static byte[] number(int number) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(number).array();
    }

    /** In a stored block the fuzzer can change the tables byte by byte. */
    private static byte[] withStoredTables(byte[] group) {
        int end = TABLES_AT + ByteBuffer.wrap(group).getInt(TABLES_LENGTH_AT);
        byte[] stored =
                Deflate.raw().level(0).compress(Deflate.raw().decompress(Arrays.copyOfRange(group, TABLES_AT, end)));
        return Bytes.join(
                Arrays.copyOf(group, TABLES_LENGTH_AT), number(stored.length), stored, Bytes.from(group, end));
    }
}
