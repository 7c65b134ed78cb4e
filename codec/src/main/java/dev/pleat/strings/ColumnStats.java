package dev.pleat.strings;

import java.util.Map;

/**
 * What a {@link StringColumn} holds, and where its bytes go.
 *
 * <p>Immutable and thread-safe.
 *
 * @param rows the number of rows, nulls included
 * @param nulls how many of them are null
 * @param groups the number of groups that they were packed in
 * @param valueBytes the length of all values
 * @param bytes the size of the file
 * @param parts the size of each part by its name, which add up to {@code bytes}. docs/columns.md lists them.
 * @param encodings the number of rows that are stored in each way, such as {@code 12-bit codes}
 */
public record ColumnStats(
        int rows,
        int nulls,
        int groups,
        long valueBytes,
        long bytes,
        Map<String, Long> parts,
        Map<String, Integer> encodings) {}
