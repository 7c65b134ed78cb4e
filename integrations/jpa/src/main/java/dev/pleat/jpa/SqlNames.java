package dev.pleat.jpa;

import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.SQLSyntaxErrorException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns a caller's names into SQL. Each is spelled as the database stores it, and is always quoted, so that it can be
 * neither a keyword nor code. A name that the metadata does not list is left for the database to find or refuse, as it may
 * be a temporary table or a hidden column.
 *
 * <p>{@code Statement.enquoteIdentifier} is of no use here. Drivers leave keywords bare, or quote in the wrong case, or
 * with a mark that starts a string.
 */
final class SqlNames {
    private static final Pattern QUOTED = Pattern.compile("\"(?:[^\"]|\"\")++\"|`(?:[^`]|``)++`");
    private static final Pattern PART = Pattern.compile("(" + QUOTED + "|[^.]++)(?:\\.(?!\\z)|\\z)");
    private static final Pattern PLAIN = Pattern.compile("\\p{Alpha}\\w*");

    private final Connection db;
    private final DatabaseMetaData metadata;

    SqlNames(Connection db) throws SQLException {
        this.db = db;
        metadata = db.getMetaData();
    }

    /** Returns whether the current schema has a table or view that SQL finds by this name. */
    boolean hasTable(String name) throws SQLException {
        return tables(db.getCatalog(), db.getSchema()).contains(asSqlReads(name));
    }

    /** Returns the SQL for a table's name, which may follow those of its catalog and schema. */
    String table(String name) throws SQLException {
        List<String> parts = split(name);
        String table = parts.remove(parts.size() - 1);
        List<String> path = new ArrayList<>();
        String catalog = db.getCatalog();
        String schema = db.getSchema();
        boolean hasSchemas = metadata.supportsSchemasInDataManipulation();
        for (int i = 0; i < parts.size(); i++) {
            if (hasSchemas && i == parts.size() - 1) {
                schema = spelling(parts.get(i), values(metadata.getSchemas(), "TABLE_SCHEM"));
                path.add(quote(schema));
            } else {
                catalog = spelling(parts.get(i), values(metadata.getCatalogs(), "TABLE_CAT"));
                path.add(quote(catalog));
            }
        }
        Set<String> tables = tables(catalog, schema);
        if (parts.isEmpty() && !tables.contains(asSqlReads(table)) && !tables.contains(table)) {
            tables = tables(catalog, null); // The database may search more schemas than the current one.
        }
        path.add(quote(spelling(table, tables)));
        return String.join(".", path);
    }

    /** Returns the SQL for a column's name, given that for its table. */
    String column(String table, String name) throws SQLException {
        Set<String> stored = new TreeSet<>();
        try (Statement statement = db.createStatement();
                ResultSet none = statement.executeQuery("SELECT * FROM " + table + " WHERE 1 = 0")) {
            ResultSetMetaData columns = none.getMetaData();
            for (int i = 1; i <= columns.getColumnCount(); i++) {
                stored.add(columns.getColumnLabel(i));
            }
        }
        return quote(spelling(name, stored));
    }

    /** Prefers what SQL would read, then the name as it is given, and then the only one that differs in case. */
    private String spelling(String name, Set<String> stored) throws SQLException {
        String read = asSqlReads(name);
        if (stored.contains(read) || QUOTED.matcher(name).matches()) {
            return read;
        }
        if (stored.contains(name)) {
            return name;
        }
        List<String> alike = stored.stream().filter(name::equalsIgnoreCase).toList();
        if (alike.size() > 1) {
            throw new SQLSyntaxErrorException("the name '" + name + "' could mean "
                    + alike.stream().collect(Collectors.joining("' or '", "'", "'")) + "; give its exact case");
        }
        return alike.isEmpty() ? read : alike.get(0);
    }

    private String asSqlReads(String name) throws SQLException {
        if (QUOTED.matcher(name).matches()) {
            String mark = name.substring(0, 1);
            return name.substring(1, name.length() - 1).replace(mark + mark, mark);
        }
        if (!PLAIN.matcher(name).matches()) {
            return name;
        }
        if (metadata.storesUpperCaseIdentifiers()) {
            return name.toUpperCase(Locale.ROOT);
        }
        return metadata.storesLowerCaseIdentifiers() ? name.toLowerCase(Locale.ROOT) : name;
    }

    private String quote(String stored) throws SQLException {
        String mark = metadata.getIdentifierQuoteString();
        // A driver for a database without quotes answers with a space, which would protect nothing.
        if (stored.isEmpty()
                || stored.contains("\0")
                || (mark.isBlank() && !PLAIN.matcher(stored).matches())) {
            throw notAName(stored);
        }
        return mark.isBlank() ? stored : mark + stored.replace(mark, mark + mark) + mark;
    }

    /** A null schema stands for all. */
    private Set<String> tables(@Nullable String catalog, @Nullable String schema) throws SQLException {
        Set<String> names = new TreeSet<>();
        try (ResultSet rows = metadata.getTables(catalog, schema, "%", null)) {
            while (rows.next()) {
                // The schema is taken as a pattern, in which "_" matches any letter, and by some drivers the catalog
                // too.
                if (agree(catalog, rows.getString("TABLE_CAT")) && agree(schema, rows.getString("TABLE_SCHEM"))) {
                    names.add(rows.getString("TABLE_NAME"));
                }
            }
        }
        return names;
    }

    private static boolean agree(@Nullable String wanted, @Nullable String found) {
        return wanted == null || found == null || wanted.equalsIgnoreCase(found);
    }

    private static Set<String> values(ResultSet rows, String column) throws SQLException {
        Set<String> values = new TreeSet<>();
        try (rows) {
            while (rows.next()) {
                values.add(rows.getString(column));
            }
        }
        return values;
    }

    /** Cuts a name at the dots outside quotes. */
    private static List<String> split(String name) throws SQLException {
        List<String> parts = new ArrayList<>();
        Matcher part = PART.matcher(name);
        do {
            if (!part.lookingAt()) {
                throw notAName(name);
            }
            parts.add(part.group(1));
        } while (part.region(part.end(), name.length()).regionStart() < name.length());
        return parts;
    }

    private static SQLException notAName(String name) {
        return new SQLSyntaxErrorException("'" + name + "' is not a name that this database can have");
    }
}
