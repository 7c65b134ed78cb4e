package dev.pleat.jpa;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One walk through a table in the order of a key, a page at a time, which replaces the codes in a column. */
final class Recoding {
    private static final int PAGE_ROWS = 1000;

    /** Gives the code that a row should have. */
    interface Recoder {
        byte[] recode(byte[] old) throws SQLException;
    }

    private final Connection db;
    private final Dialect dialect;
    private final Recoder recoder;
    private final String table;
    private final String key;
    private final String column;
    private long changed;

    Recoding(Connection db, String tableName, String keyName, String columnName, Recoder recoder) throws SQLException {
        this.db = db;
        this.recoder = recoder;
        dialect = Dialect.of(db);
        SqlNames names = new SqlNames(db);
        table = names.table(tableName);
        // With its table, since SQLite reads a quoted name on its own as a string if no column has it.
        key = table + "." + names.column(table, keyName);
        column = names.column(table, columnName);
    }

    /** Returns how many rows it changed. */
    long run() throws SQLException {
        String code = table + "." + column;
        String select = "SELECT " + key + ", " + code + " FROM " + table + " WHERE " + key;
        String onePage = " ORDER BY " + key + dialect.limit(PAGE_ROWS);
        refuseNullKeys(select + " IS NULL AND " + code + " IS NOT NULL" + dialect.limit(1));
        try (PreparedStatement first = db.prepareStatement(select + " IS NOT NULL" + onePage);
                PreparedStatement next = db.prepareStatement(select + " > ?" + onePage);
                PreparedStatement same = db.prepareStatement(select + " = ?");
                PreparedStatement update = db.prepareStatement(
                        "UPDATE " + table + " SET " + column + " = ? WHERE " + key + " = ? AND " + code + " = ?")) {
            first.setMaxRows(PAGE_ROWS);
            next.setMaxRows(PAGE_ROWS);
            PreparedStatement page = first;
            for (Object last = recodeRows(page, update); last != null; last = recodeRows(page, update)) {
                // This finds the rows of a repeated key that the page cut off, and proves that the key finds its row.
                setKey(same, 1, last);
                if (recodeRows(same, update) == null && Objects.deepEquals(last, recodeRows(page, update))) {
                    throw new SQLDataException("the key " + key + " does not find its own row by the value " + last
                            + "; use a key of an exact type, such as an integer");
                }
                page = next;
                setKey(next, 1, last);
            }
        }
        return changed;
    }

    private void refuseNullKeys(String query) throws SQLException {
        try (Statement statement = db.createStatement()) {
            statement.setMaxRows(1);
            try (ResultSet rows = statement.executeQuery(query)) {
                if (rows.next()) {
                    throw new SQLDataException("the key " + key + " is null in a row; use a key that is never null");
                }
            }
        }
    }

    /** Recodes the query's rows, and returns the last one's key, or null if there was none. */
    private @Nullable Object recodeRows(PreparedStatement query, PreparedStatement update) throws SQLException {
        Object last = null;
        try (ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                last = readKey(rows);
                byte[] old = rows.getBytes(2);
                byte[] recoded = old == null ? null : recoder.recode(old);
                if (!Arrays.equals(old, recoded)) {
                    update.setBytes(1, recoded);
                    setKey(update, 2, last);
                    update.setBytes(3, old);
                    update.addBatch();
                }
            }
        }
        for (int count : update.executeBatch()) {
            changed += count == Statement.SUCCESS_NO_INFO ? 1 : count;
        }
        return last;
    }

    /** A {@code Timestamp} passes through the JVM's time zone, which skips an hour when summer time starts. */
    private static Object readKey(ResultSet row) throws SQLException {
        Object value = row.getObject(1);
        boolean isLocalTime = value instanceof Timestamp
                && !"timestamptz".equals(row.getMetaData().getColumnTypeName(1));
        return isLocalTime ? row.getObject(1, LocalDateTime.class) : value;
    }

    /** Text goes to PostgreSQL without a type, or else a key such as an enum would not be compared in its own order. */
    private void setKey(PreparedStatement statement, int index, Object value) throws SQLException {
        if (dialect == Dialect.POSTGRESQL && value instanceof String) {
            statement.setObject(index, value, Types.OTHER);
        } else {
            statement.setObject(index, value);
        }
    }
}
