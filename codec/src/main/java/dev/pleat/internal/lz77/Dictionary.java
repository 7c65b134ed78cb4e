package dev.pleat.internal.lz77;

import dev.pleat.internal.Alphabet;
import java.util.Arrays;
import java.util.zip.Adler32;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that both sides take to come before the data. They stay in an array of their own, with a trie of their own, so
 * that any number of threads can use them and no record pays for copying or hashing them.
 */
public final class Dictionary {
    public static final Dictionary NONE = new Dictionary(new byte[0]);

    private static final int INDEX_DEPTH = 1024;

    private final int id;
    private final int length;

    /** As much of the end as a match can reach, and then zeros, so that every position can be sorted into the trie. */
    private final byte[] bytes;

    /** Built when first needed, which for a reader is never. */
    private volatile @Nullable SuffixTrie trie;

    public Dictionary(byte[] whole) {
        Adler32 adler = new Adler32();
        adler.update(whole);
        id = (int) adler.getValue();
        length = Math.min(whole.length, Alphabet.MAX_DISTANCE);
        bytes = Arrays.copyOf(Arrays.copyOfRange(whole, whole.length - length, whole.length), length + Window.PADDING);
    }

    /** The Adler-32 of the whole dictionary, by which zlib data names it. */
    public int id() {
        return id;
    }

    /** The bytes in reach. */
    public int length() {
        return length;
    }

    /** Copies {@code count} bytes, from {@code back} bytes before the end. */
    public void copy(int back, byte[] target, int offset, int count) {
        System.arraycopy(bytes, length - back, target, offset, count);
    }

    /** Offers the matches for up to {@code limit} bytes at a position of the data, which starts at {@code data[0]}. */
    void search(byte[] data, int position, int limit, int maxDistance, int depth, MatchList found) {
        if (length > 0 && position < maxDistance && found.longest() < limit) {
            SuffixTrie built = trie;
            (built == null ? index() : built).search(bytes, data, length, position, limit, maxDistance, depth, found);
        }
    }

    private synchronized SuffixTrie index() {
        SuffixTrie built = trie;
        if (built == null) {
            built = new SuffixTrie();
            built.start(length);
            for (int position = 0; position < length; position++) {
                built.insert(bytes, position, Alphabet.MAX_DISTANCE, INDEX_DEPTH, null);
            }
            trie = built;
        }
        return built;
    }
}
