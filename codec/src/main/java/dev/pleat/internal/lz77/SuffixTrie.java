package dev.pleat.internal.lz77;

import static dev.pleat.internal.Alphabet.MAX_MATCH;
import static dev.pleat.internal.Alphabet.MIN_MATCH;

import dev.pleat.internal.Alphabet;
import dev.pleat.internal.Words;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The whole suffix trie. The first three bytes hash to a bucket. Below it the branching is kept as a binary tree, in
 * which the suffixes are sorted by their bytes from left to right, and by age from top to bottom.
 *
 * <p>So a descent toward a suffix meets ever older positions that enclose it ever more tightly, and among them is the
 * nearest match of every length. Inserting splits the tree along that same path, under the new position as the root.
 *
 * <p>A position is sorted by {@code MAX_MATCH} bytes, which must all be there when it is inserted and must never change.
 */
final class SuffixTrie {
    private static final long FACTOR = Hashes.factor(MIN_MATCH);
    private static final int MAX_HASH_BITS = 16;

    /** The positions in reach and the one being inserted, rounded up to a power of two. */
    private static final int RING_SIZE = 2 * Alphabet.MAX_DISTANCE;

    /** Further back than any window reaches. */
    private static final int NONE = -RING_SIZE;

    private int[] roots = {};
    private int hashBits;

    /** A ring with two slots for each position: its smaller child, then its greater one. */
    private int[] children = {};

    /** Forgets all data, and sizes the tables for new data of at most this length. */
    void start(int maxLength) {
        hashBits = Hashes.bits(maxLength + 1, MAX_HASH_BITS);
        if (roots.length < 1 << hashBits) {
            roots = new int[1 << hashBits];
        }
        Arrays.fill(roots, 0, 1 << hashBits, NONE);
        int ringSize = 2 * Integer.highestOneBit(Math.min(maxLength | 1, RING_SIZE - 1));
        if (children.length < 2 * ringSize) {
            children = new int[2 * ringSize];
        }
    }

    /** Inserts a position, and offers the matches on the way. Whatever lies below {@code depth} nodes is cut off. */
    void insert(byte[] bytes, int position, int maxDistance, int depth, @Nullable MatchList found) {
        int[] ring = children;
        int bucket = bucket(bytes, position);
        int node = roots[bucket];
        roots[bucket] = position;
        // The slots that wait for the next smaller and greater node, and what the last of each had in common with us.
        int smallerSlot = slot(position);
        int greaterSlot = smallerSlot + 1;
        int smallerLength = 0;
        int greaterLength = 0;
        for (int left = depth; position - node <= maxDistance && left > 0; left--) {
            // The node lies between those two, so it shares at least the lesser length.
            int length = Math.min(smallerLength, greaterLength);
            length += Matches.commonLength(bytes, node + length, position + length, MAX_MATCH - length);
            if (found != null) {
                found.offer(length, position - node);
            }
            int slot = slot(node);
            if (length == MAX_MATCH) {
                // The node is the same suffix, only older. We take its place.
                ring[smallerSlot] = ring[slot];
                ring[greaterSlot] = ring[slot + 1];
                return;
            }
            // Which way to go is a coin toss, so masks choose and no branch does.
            int less = lessMask(bytes[node + length], bytes[position + length]);
            ring[choose(less, smallerSlot, greaterSlot)] = node;
            slot -= less;
            node = ring[slot];
            smallerSlot = choose(less, slot, smallerSlot);
            greaterSlot = choose(less, greaterSlot, slot);
            smallerLength = choose(less, length, smallerLength);
            greaterLength = choose(less, greaterLength, length);
        }
        ring[smallerSlot] = NONE;
        ring[greaterSlot] = NONE;
    }

    /**
     * Makes the same descent without changing anything, for up to {@code limit} bytes at a position of {@code text}.
     *
     * @param textStart the position of the trie's own bytes at which {@code text} begins: 0 if they are the same array
     */
    void search(
            byte[] bytes,
            byte[] text,
            int textStart,
            int position,
            int limit,
            int maxDistance,
            int depth,
            MatchList found) {
        int node = roots[bucket(text, position)];
        for (int left = depth; textStart + position - node <= maxDistance && left > 0; left--) {
            int length = Matches.commonLength(bytes, node, text, position, limit);
            int own = textStart - node;
            if (own > 0 && length >= own) {
                // What follows the trie's own bytes is padding. The match itself runs on into the text.
                found.offer(own + Matches.commonLength(text, 0, position + own, limit - own), own + position);
            } else {
                found.offer(length, own + position);
            }
            if (length == limit) {
                return;
            }
            node = children[slot(node) - lessMask(bytes[node + length], text[position + length])];
        }
    }

    private int bucket(byte[] bytes, int position) {
        return (int) ((Words.getLong(bytes, position) * FACTOR) >>> (Long.SIZE - hashBits));
    }

    private int slot(int position) {
        return (2 * position) & (children.length - 1);
    }

    /** All ones if a is less than b, else 0. */
    private static int lessMask(byte a, byte b) {
        return (Byte.toUnsignedInt(a) - Byte.toUnsignedInt(b)) >> 31;
    }

    private static int choose(int mask, int ifSet, int ifClear) {
        return ifClear ^ ((ifSet ^ ifClear) & mask);
    }
}
