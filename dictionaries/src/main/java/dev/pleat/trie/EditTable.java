package dev.pleat.trie;

import java.util.Arrays;

/**
 * The edit distances between the prefixes of a query and those of a key, with a row for each code point of the key.
 * Keys that share a prefix share its rows. An edit inserts, deletes or replaces a code point, or swaps two neighbours
 * (the optimal string alignment distance). Only the band that can stay within the limit is kept.
 */
final class EditTable {
    static final int MAX_EDITS = 8;

    private final int[] query;
    private final int limit;

    /** Each row has the band, and after it a cell that is always past the limit. */
    private final int width;

    private int[] key = new int[16];
    private byte[] cells;

    EditTable(String text, Reading reading, int limit) {
        if (limit < 0 || limit > MAX_EDITS) {
            throw new IllegalArgumentException("the number of edits is from 0 to " + MAX_EDITS + ", not " + limit);
        }
        this.limit = limit;
        query = new int[text.codePointCount(0, text.length())];
        for (int i = 0, read = 0; i < query.length; read += Character.charCount(query[i++])) {
            query[i] = reading.at(text, read);
        }
        width = 2 * limit + 2;
        cells = new byte[(key.length + 1) * width];
        for (int cell = 0; cell < width; cell++) {
            cells[cell] = (byte) (cell < limit ? limit + 1 : cell - limit);
        }
    }

    /** Goes on from the key's first {@code depth} code points. Returns whether a key that starts so can be near. */
    boolean extend(int depth, int codePoint) {
        if (depth == key.length) {
            key = Arrays.copyOf(key, 2 * depth);
            cells = Arrays.copyOf(cells, (key.length + 1) * width);
        }
        key[depth] = codePoint;
        int tooFar = limit + 1;
        int least = tooFar;
        int left = tooFar;
        int row = (depth + 1) * width;
        for (int cell = 0; cell < width - 1; cell++) {
            int column = depth + 1 - limit + cell;
            int edits = tooFar;
            if (column >= 0 && column <= query.length) {
                edits = Math.min(edits, Math.min(left, cells[row - width + cell + 1]) + 1);
                if (column > 0) {
                    edits = Math.min(edits, cells[row - width + cell] + (query[column - 1] == codePoint ? 0 : 1));
                }
                if (column > 1 && depth > 0 && query[column - 2] == codePoint && query[column - 1] == key[depth - 1]) {
                    edits = Math.min(edits, cells[row - 2 * width + cell] + 1);
                }
            }
            cells[row + cell] = (byte) edits;
            least = Math.min(least, edits);
            left = edits;
        }
        cells[row + width - 1] = (byte) tooFar;
        return least <= limit;
    }

    /** Returns the distance from the query to the key's first {@code depth} code points, or -1 if past the limit. */
    int edits(int depth) {
        int cell = query.length - depth + limit;
        int edits = cell < 0 || cell >= width ? limit + 1 : cells[depth * width + cell];
        return edits > limit ? -1 : edits;
    }
}
