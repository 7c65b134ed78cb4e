package dev.pleat.internal.columns;

import dev.pleat.internal.stored.ContentReader;

/** A group whose rows are runs of codes of one width. It is searched on those codes. */
abstract sealed class CodedGroup extends Group permits PlainGroup, SymbolGroup {
    final Symbols symbols;
    final RowIndex index;
    final Packed codes;

    CodedGroup(Head head, ContentReader in, boolean hasSymbols) {
        super(head);
        int width = head.width();
        in.require(
                hasSymbols ? width >= 1 && width <= Symbols.MAX_WIDTH : width == Byte.SIZE, "the width of its codes");
        symbols = hasSymbols ? readSymbols(head.tables(), width) : Symbols.BYTES;
        index = new RowIndex(rows, head.tables(), in);
        codes = new Packed(in, index.total, width);
    }

    private static Symbols readSymbols(TableReader tables, int width) {
        Strings strings = tables.sortedStrings(1 << width, Symbols.MAX_LENGTH, Integer.MAX_VALUE);
        tables.require(strings.count() == 0 || strings.length(0) > 0, "a symbol");
        return new Symbols(strings, width);
    }

    @Override
    public final int lengthBytes() {
        return index.storedSize();
    }

    @Override
    public final int codeBytes() {
        return codes.size();
    }

    @Override
    final void find(Filter filter, long[] hits) {
        byte[] needle = filter.needle();
        boolean isDecided = filter.pattern() == null;
        if (needle.length == 0 && filter.place() != Filter.Place.WHOLE) {
            for (int row = 0; row < rows; row++) {
                hits[row >>> 6] |= 1L << row;
            }
        } else if (filter.place() == Filter.Place.ANYWHERE) {
            new SubstringSearch(this, needle).run(hits);
            isDecided &= needle.length <= SubstringSearch.MAX_NEEDLE;
        } else {
            new EdgeSearch(this, needle, filter.place()).run(hits);
        }
        if (!isDecided) {
            keepPassing(filter, hits);
        }
    }

    /** Decodes the rows that may pass, and drops those that do not. */
    private void keepPassing(Filter filter, long[] hits) {
        byte[] value = new byte[1024];
        for (int word = 0; word < hits.length; word++) {
            for (long left = hits[word]; left != 0; left &= left - 1) {
                int row = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                int end = get(row, value, 0, value.length);
                if (end == NO_ROOM) {
                    value = new byte[ColumnFile.valueLength(length(row, row + 1))];
                    end = get(row, value, 0, value.length);
                }
                if (!filter.passes(value, 0, end)) {
                    hits[word] &= ~(1L << row);
                }
            }
        }
    }
}
