package dev.pleat.ncd;

import static dev.pleat.ncd.Inputs.utf8;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.Deflate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class NeighbourIndexTest {
    static final List<Ncd> PLAIN = List.of(Ncd.lz(), Ncd.context(), Ncd.of(Deflate.raw()));

    private static final List<byte[]> STREETS = streets(2000);

    @Test
    void aSharedRareWordCountsForMoreThanACommonOne() {
        List<byte[]> candidates = new ArrayList<>(utf8("Ivy Boulevard", "Oak Lane"));
        candidates.addAll(streets(50));
        byte[] query = "Oak Boulevard".getBytes(UTF_8);
        assertEquals(
                0, Ncd.text().nearest(query, candidates.subList(0, 2), 1).get(0).index());
        assertEquals(1, Ncd.text().index(candidates).nearest(query, 1).get(0).index());
    }

    @Test
    void misspeltNamesAreFoundAlikeByAnyNumberOfThreads() {
        List<byte[]> queries =
                STREETS.stream().limit(300).map(NeighbourIndexTest::withASlip).toList();
        List<List<Neighbour>> found = Ncd.text().threads(4).index(STREETS).nearestToEach(queries, 3);
        NeighbourIndex alone = Ncd.text().threads(1).index(STREETS);
        for (int i = 0; i < queries.size(); i++) {
            assertEquals(i, found.get(i).get(0).index());
            assertEquals(alone.nearest(queries.get(i), 3), found.get(i));
        }
    }

    @ParameterizedTest
    @FieldSource("PLAIN")
    void otherMeasuresFindWhatAScanFinds(Ncd ncd) {
        List<byte[]> few = STREETS.subList(0, 40);
        byte[] name = withASlip(few.get(7));
        assertEquals(ncd.nearest(name, few, 5), ncd.index(few).nearest(name, 5));
        for (int length : new int[] {150, 1500}) {
            List<byte[]> genes = Inputs.dna(250, length, 1);
            byte[] query = Arrays.copyOfRange(genes.get(234), length / 3, length);
            assertEquals(
                    List.of(new Neighbour(234, ncd.distance(query, genes.get(234)))),
                    ncd.index(genes).nearest(query, 1));
        }
    }

    @Test
    void onlyTheShortlistIsMeasured() {
        AtomicInteger calls = new AtomicInteger();
        NeighbourIndex index =
                Ncd.of(input -> calls.incrementAndGet() > 0 ? input.length : 0).index(STREETS);
        calls.set(0);
        index.nearest(withASlip(STREETS.get(5)), 1);
        assertTrue(calls.get() > 1 && calls.get() <= 101, calls.toString());
    }

    @Test
    void everyQueryGetsKResultsAndAnEqualCandidateComesFirst() {
        List<byte[]> candidates = new ArrayList<>(STREETS);
        candidates.addAll(utf8("APPLE", "Apple", "", "Apple"));
        NeighbourIndex index = Ncd.text().index(candidates);
        candidates.get(2001)[0] = 'x';
        assertEquals(
                List.of(new Neighbour(2001, 0), new Neighbour(2003, 0), new Neighbour(2000, 0)),
                index.nearest("Apple".getBytes(UTF_8), 3));
        assertEquals(List.of(new Neighbour(2002, 0)), index.nearest(new byte[0], 1));
        assertEquals(5, index.nearest("北京".getBytes(UTF_8), 5).size());
        assertEquals(index.size(), index.nearest(new byte[1], Integer.MAX_VALUE).size());
        assertEquals(List.of(), Ncd.lz().index(List.of()).nearest(new byte[1], 1));
        assertThrows(IllegalArgumentException.class, () -> index.nearest(new byte[1], 0));
        assertThrows(IllegalArgumentException.class, () -> index.clusters(Double.NaN));
    }

    @Test
    void clustersAreTheNearDuplicatesEvenAmongManyCopies() {
        List<byte[]> items = new ArrayList<>(STREETS.subList(0, 300));
        items.addAll(items.stream().map(NeighbourIndexTest::withASlip).toList());
        items.addAll(Collections.nCopies(500, items.get(0)));
        List<Double> shares = new ArrayList<>();
        List<List<Integer>> groups =
                Ncd.text().threads(3).onProgress(shares::add).index(items).clusters(0.2);
        assertEquals(502, groups.get(0).size());
        assertEquals(
                IntStream.range(1, 300).mapToObj(i -> List.of(i, 300 + i)).toList(), groups.subList(1, groups.size()));
        assertTrue(shares.size() > 2 && shares.get(shares.size() - 1) == 1);
    }

    private static List<byte[]> streets(int count) {
        Random random = new Random(1);
        return IntStream.range(0, count)
                .mapToObj(i -> Inputs.letters("abcdefghiklmnoprstuvw", 12, random) + " Boulevard")
                .map(name -> name.getBytes(UTF_8))
                .toList();
    }

    private static byte[] withASlip(byte[] name) {
        byte[] slipped = name.clone();
        slipped[5] = 'x';
        return slipped;
    }
}
