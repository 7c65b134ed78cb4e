package dev.pleat.corpus.values;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Finds the column that a user means by {@code name} or {@code 2}; or, to leave no doubt, {@code =2} or {@code #2}. */
final class Columns {
    private Columns() {}

    static boolean isNumber(String column) {
        return column.matches("#?[0-9]{1,9}");
    }

    static String nameIn(String column) {
        return column.matches("=#?[0-9]+") ? column.substring(1) : column;
    }

    /** Returns the column's index from 0, in a table without a header. */
    static int find(String column, int width) throws BadInput {
        if (!isNumber(column)) {
            throw new BadInput("without a header, " + Names.quote(column) + " names no column; give its number");
        }
        int index = indexIn(column);
        if (index < 0 || index >= width) {
            throw new BadInput("no column " + column + "; the columns are numbered from 1 to " + width);
        }
        return index;
    }

    /** Returns the column's index from 0. */
    static int find(String column, List<String> header) throws BadInput {
        String name = nameIn(column);
        List<Integer> named = indexesOf(header, name::equals);
        if (named.isEmpty()) {
            named = indexesOf(header, cell -> Names.fold(cell).equals(Names.fold(name)));
        }
        int index = isNumber(column) ? indexIn(column) : -1;
        if (index >= 0 && index < header.size()) {
            if (!named.isEmpty() && !named.contains(index) && !column.startsWith("#")) {
                throw new BadInput(column + " is both a column's number and another's name; give --column '#" + column
                        + "' for the number, or --column '=" + column + "' for the name");
            }
            return index;
        }
        if (named.isEmpty()) {
            throw new BadInput("no column " + Names.quote(name) + "; the columns are " + Names.list(header));
        } else if (named.size() > 1) {
            throw new BadInput("columns " + (named.get(0) + 1) + " and " + (named.get(1) + 1) + " are both called "
                    + Names.quote(name) + "; give the number");
        }
        return named.get(0);
    }

    private static int indexIn(String number) {
        return Integer.parseInt(number.replace("#", "")) - 1;
    }

    private static List<Integer> indexesOf(List<String> header, Predicate<String> fits) {
        return IntStream.range(0, header.size())
                .filter(index -> fits.test(header.get(index)))
                .boxed()
                .toList();
    }
}
