package dev.pleat.internal.lz77;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.corpus.Generator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TrieFinderTest {
    @Property(seed = "77", tries = 200)
    void findsWhatABruteForceSearchFinds(
            @ForAll Generator kind,
            @ForAll int seed,
            @ForAll @IntRange(max = 1200) int firstChunk,
            @ForAll @IntRange(max = 1200) int secondChunk,
            @ForAll @IntRange(min = 8, max = 12) int windowBits) {
        byte[] data = kind.generate(firstChunk + secondChunk, seed);
        Window window = new Window(1 << windowBits);
        TrieFinder finder = new TrieFinder();
        MatchList found = new MatchList();
        int chunkStart = 0;
        for (int length : new int[] {firstChunk, secondChunk}) {
            window.append(data, chunkStart, length);
            window.seal(false);
            finder.start(window);
            finder.findAll(window, Integer.MAX_VALUE, found);
            for (int at = 0; at < length; ) {
                List<Integer> expected =
                        nearestOfEachLength(data, chunkStart + at, chunkStart + length, 1 << windowBits);
                assertEquals(
                        expected,
                        Arrays.stream(found.matches, found.starts[at], found.starts[at + 1])
                                .boxed()
                                .toList());
                at += !expected.isEmpty() && Matches.length(expected.get(expected.size() - 1)) == 258 ? 258 : 1;
            }
            window.advance();
            chunkStart += length;
        }
    }

    private static List<Integer> nearestOfEachLength(byte[] data, int position, int end, int maxDistance) {
        List<Integer> matches = new ArrayList<>();
        int longest = 2;
        for (int distance = 1; distance <= Math.min(position, maxDistance); distance++) {
            int length = 0;
            while (length < 258
                    && position + length < end
                    && data[position + length] == data[position + length - distance]) {
                length++;
            }
            if (length > longest) {
                longest = length;
                matches.add(Matches.of(length, distance));
            }
        }
        if (matches.size() > MatchList.MAX_PER_POSITION) {
            matches.subList(MatchList.MAX_PER_POSITION - 1, matches.size() - 1).clear();
        }
        return matches;
    }
}
