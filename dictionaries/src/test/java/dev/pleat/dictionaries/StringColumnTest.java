package dev.pleat.dictionaries;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.BufferTooSmallException;
import dev.pleat.corpus.Generator;
import dev.pleat.strings.StringColumn;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

/** A column beside the plain strings that it was packed from. In those, each character stands for a byte. */
class StringColumnTest {
    private static final byte GUARD = 0x55;
    private static final String[] CHARACTERS = {"a", "b", "ab", "é", "€", "😀", "%", "_", "!", "\\", "\n"};

    /** Columns of every encoding, with row lengths of every width, a few long rows, and nulls. */
    @Provide
    Arbitrary<List<String>> columns() {
        return Combinators.combine(
                        Arbitraries.of(Generator.class),
                        Arbitraries.of(0, 1, 7, 8, 9, 65, 300, 700, 2600),
                        Arbitraries.of(1, 2, 4, 12, 30, 90, 256, 900),
                        Arbitraries.longs())
                .as(StringColumnTest::column);
    }

    private static List<String> column(Generator kind, int rows, int spread, long seed) {
        Random random = new Random(seed);
        String text = new String(kind.generate(random.nextBoolean() ? 3000 : 40_000, seed), ISO_8859_1);
        int shortest = random.nextInt(3) * random.nextInt(12);
        int distinct = random.nextInt(4) == 0 ? 1 + random.nextInt(40) : rows;
        int oddOneIn = List.of(3, 200, Integer.MAX_VALUE).get(random.nextInt(3));
        List<String> values = new ArrayList<>();
        for (int row = 0; row < Math.min(rows, 60_000 / spread); row++) {
            int length = random.nextInt(300) == 0 ? 1500 : shortest + random.nextInt(spread);
            int start = random.nextInt(text.length() - length);
            String value = row < distinct ? text.substring(start, start + length) : values.get(random.nextInt(row));
            values.add(random.nextInt(oddOneIn) > 0 ? value : random.nextBoolean() ? null : "");
        }
        return values;
    }

    @Property(tries = 150, seed = Values.SEED)
    void everyRowComesBackAlone(@ForAll("columns") List<String> values) {
        StringColumn column = pack(values);
        assertEquals(values.size(), column.size());
        assertEquals(rowsWhere(values, Objects::isNull), column.nulls());
        for (int row = 0; row < values.size(); row++) {
            byte[] value = bytes(values.get(row));
            assertArrayEquals(value, column.get(row));
            int length = value == null ? 0 : value.length;
            int room = length + row % 3 * (row % 50);
            byte[] dst = new byte[3 + room + 70];
            Arrays.fill(dst, GUARD);
            assertEquals(value == null ? -1 : length, column.get(row, dst, 3, room));
            assertTrue(value == null || Arrays.equals(value, 0, length, dst, 3, 3 + length));
            assertTrue(IntStream.range(0, 73).allMatch(i -> dst[i < 3 ? i : room + i] == GUARD));
        }
    }

    @Property(tries = 150, seed = Values.SEED)
    void anyRangeDecodesIntoExactArrays(@ForAll("columns") List<String> values, @ForAll long seed) {
        StringColumn column = pack(values);
        Random random = new Random(seed);
        assertDecodes(values, column, 0, values.size());
        for (int i = 0; i < 6; i++) {
            int from = random.nextInt(values.size() + 1);
            assertDecodes(values, column, from, from + random.nextInt(values.size() - from + 1));
        }
    }

    /** Needles are cut from the joined values, so they start and end inside symbols and often run over a row's end. */
    @Property(tries = 200, seed = Values.SEED)
    void searchesAgreeWithThePlainStrings(@ForAll("columns") List<String> values, @ForAll long seed) {
        StringColumn column = pack(values);
        String joined = joined(values);
        Random random = new Random(seed);
        for (int i = 0; i < 10; i++) {
            int edge =
                    joined(values.subList(0, random.nextInt(values.size() + 1))).length();
            int length = random.nextInt(i % 3 == 0 ? 70 : 9);
            int start =
                    Math.max(0, edge - List.of(0, length, random.nextInt(30)).get(random.nextInt(3)));
            assertFinds(values, column, joined.substring(start, Math.min(joined.length(), start + length)));
        }
        values.stream().filter(Objects::nonNull).limit(3).forEach(value -> assertFinds(values, column, value));
    }

    @Property(tries = 60, seed = Values.SEED)
    void likeAgreesWithARegularExpression(@ForAll long seed) {
        Random random = new Random(seed);
        int pieces = 1 + random.nextInt(9);
        List<String> texts = Stream.generate(() -> random.nextInt(30) == 0 ? null : text(random, pieces))
                .limit(List.of(20, 600).get(random.nextInt(2)))
                .toList();
        StringColumn column = ColumnPacker.pack(texts.stream()
                .map(text -> text == null ? null : text.getBytes(UTF_8))
                .toList());
        for (int i = 0; i < 30; i++) {
            StringBuilder pattern = new StringBuilder();
            StringBuilder regex = new StringBuilder("(?s)");
            for (int left = random.nextInt(6); left > 0; left--) {
                String literal = text(random, 2);
                int kind = random.nextInt(4);
                pattern.append(kind < 2 ? literal.replaceAll("[%_!]", "!$0") : kind == 2 ? "%" : "_");
                regex.append(kind < 2 ? Pattern.quote(literal) : kind == 2 ? ".*" : ".");
            }
            Predicate<String> matches = Pattern.compile(regex.toString()).asMatchPredicate();
            assertEquals(valuesWhere(texts, matches), column.like(pattern.toString(), '!'), pattern.toString());
        }
    }

    @Example
    void likeEscapesWithABackslashAndCountsStrayBytes() {
        StringColumn column = pack(List.of("5%", "5x", "\\", "\u00e2\u0082", "\u00ff"));
        assertEquals("{0}", column.like("5\\%").toString());
        assertEquals("{2}", column.like("\\\\").toString());
        assertEquals("{0, 1, 3}", column.like("__").toString());
        assertThrows(IllegalArgumentException.class, () -> column.like("5\\"));
    }

    @Example
    void rowsAreReadAndFoundAcrossGroups() {
        List<String> values = IntStream.range(0, (1 << 20) + 70)
                .mapToObj(row -> row % 1000 == 576 ? null : row < 1 << 20 ? CHARACTERS[row % 3] : "b" + row)
                .toList();
        StringColumn column = pack(values);
        assertEquals(2, column.stats().groups());
        assertEquals(rowsWhere(values, Objects::isNull), column.nulls());
        assertEquals(valuesWhere(values, value -> value.startsWith("b")), column.startingWith(bytes("b")));
        assertDecodes(values, column, (1 << 20) - 11, values.size());
        assertEquals("b1048577", column.getString((1 << 20) + 1));
    }

    @Example
    void badArgumentsAreRefused() {
        StringColumn column = pack(List.of("one", "two"));
        assertThrows(IndexOutOfBoundsException.class, () -> column.get(2));
        assertThrows(IndexOutOfBoundsException.class, () -> column.get(-1, new byte[9], 0, 9));
        assertThrows(IndexOutOfBoundsException.class, () -> column.get(0, new byte[9], 1, 9));
        assertThrows(IndexOutOfBoundsException.class, () -> column.decode(1, 0, new byte[9], new int[3]));
        assertThrows(IndexOutOfBoundsException.class, () -> column.decode(0, 2, new byte[9], new int[2]));
        assertThrows(BufferTooSmallException.class, () -> column.get(0, new byte[9], 0, 2));
    }

    private static void assertDecodes(List<String> values, StringColumn column, int from, int to) {
        List<String> range = values.subList(from, to);
        byte[] expected = bytes(joined(range));
        byte[] decoded = new byte[expected.length];
        int[] offsets = new int[range.size() + 1];
        assertEquals(expected.length, column.decodedLength(from, to));
        assertEquals(expected.length, column.decode(from, to, decoded, offsets));
        assertArrayEquals(expected, decoded);
        assertEquals(0, offsets[0]);
        for (int i = 0; i < range.size(); i++) {
            assertEquals(Objects.toString(range.get(i), "").length(), offsets[i + 1] - offsets[i]);
        }
        byte[] validity = new byte[(range.size() + 7) / 8];
        Arrays.fill(validity, GUARD);
        assertEquals(rowsWhere(range, Objects::isNull).cardinality(), column.validity(from, to, validity));
        assertEquals(rowsWhere(range, Objects::nonNull), BitSet.valueOf(validity));
        if (expected.length > 0) {
            assertThrows(
                    BufferTooSmallException.class,
                    () -> column.decode(from, to, new byte[expected.length - 1], offsets));
        }
    }

    private static void assertFinds(List<String> values, StringColumn column, String needle) {
        assertEquals(valuesWhere(values, needle::equals), column.equalTo(bytes(needle)));
        assertEquals(valuesWhere(values, value -> value.startsWith(needle)), column.startingWith(bytes(needle)));
        assertEquals(valuesWhere(values, value -> value.endsWith(needle)), column.endingWith(bytes(needle)));
        assertEquals(valuesWhere(values, value -> value.contains(needle)), column.containing(bytes(needle)));
    }

    private static BitSet valuesWhere(List<String> values, Predicate<String> test) {
        return rowsWhere(values, value -> value != null && test.test(value));
    }

    private static BitSet rowsWhere(List<String> values, Predicate<String> test) {
        BitSet rows = new BitSet();
        IntStream.range(0, values.size())
                .filter(row -> test.test(values.get(row)))
                .forEach(rows::set);
        return rows;
    }

    private static String text(Random random, int maxPieces) {
        return random.ints(random.nextInt(maxPieces + 1), 1, CHARACTERS.length + 1)
                .mapToObj(bound -> CHARACTERS[random.nextInt(bound)])
                .collect(Collectors.joining());
    }

    private static String joined(List<String> values) {
        return values.stream().filter(Objects::nonNull).collect(Collectors.joining());
    }

    private static StringColumn pack(List<String> values) {
        return ColumnPacker.pack(values.stream().map(StringColumnTest::bytes).toList());
    }

    private static byte[] bytes(String value) {
        return value == null ? null : value.getBytes(ISO_8859_1);
    }
}
