package dev.pleat.jpa;

import static java.util.Objects.requireNonNull;

import dev.pleat.CorruptDataException;
import dev.pleat.strings.ModelRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * JDBC access to a binary column of a registry's codes. SQL's {@code NULL} is Java's null. Immutable and thread-safe. It
 * closes nothing that it is given, and leaves transactions to the caller.
 */
@SuppressWarnings("exports") // Exporting JSpecify would make every user's build need it.
public final class CompressedColumn {
    private static final int BATCH_ROWS = 1000;

    private final ModelRegistry models;

    /** Writes with the newest of the models, and reads with any. */
    public CompressedColumn(ModelRegistry models) {
        this.models = requireNonNull(models);
    }

    /**
     * Returns the first text after all those with this prefix, so that {@code column >= prefix AND column < result} finds
     * them in a {@code SUCCESSOR} column. There is none if the prefix is empty or all U+10FFFF.
     */
    public static Optional<String> after(String prefix) {
        for (int end = prefix.length(); end > 0; end = prefix.offsetByCodePoints(end, -1)) {
            int last = prefix.codePointBefore(end);
            if (last < Character.MAX_CODE_POINT) {
                int next = last + 1 == Character.MIN_SURROGATE ? Character.MAX_SURROGATE + 1 : last + 1;
                return Optional.of(prefix.substring(0, end - Character.charCount(last)) + Character.toString(next));
            }
        }
        return Optional.empty();
    }

    /**
     * Sets a parameter to a value's code.
     *
     * @throws IllegalArgumentException if the value has an unpaired surrogate
     */
    public void set(PreparedStatement statement, int index, @Nullable String value) throws SQLException {
        if (value == null) {
            statement.setNull(index, Types.VARBINARY);
        } else {
            statement.setBytes(index, models.compress(value));
        }
    }

    /**
     * Returns the value in a column of the current row.
     *
     * @throws SQLDataException if the code is bad, or is from a model that this column does not have
     */
    public @Nullable String get(ResultSet row, int index) throws SQLException {
        byte[] code = row.getBytes(index);
        return code == null ? null : decode(code);
    }

    /**
     * Rewrites every row of an older model with the newest, and returns how many. It can be stopped and run again, and
     * leaves alone a row that another writer changes meanwhile.
     *
     * @param table a name, which may start with a schema's and a dot
     * @param key a column that is unique and never null
     */
    public long recode(Connection db, String table, String key, String column) throws SQLException {
        String from = quoted(db, table);
        String id = quoted(db, key);
        String code = quoted(db, column);
        String select = "SELECT " + id + ", " + code + " FROM " + from + " WHERE " + code + " IS NOT NULL";
        try (PreparedStatement first = db.prepareStatement(select + " ORDER BY " + id);
                PreparedStatement next = db.prepareStatement(select + " AND " + id + " > ? ORDER BY " + id);
                PreparedStatement update = db.prepareStatement(
                        "UPDATE " + from + " SET " + code + " = ? WHERE " + id + " = ? AND " + code + " = ?")) {
            long changed = 0;
            for (Object last = queueBatch(first, update); last != null; last = queueBatch(next, update)) {
                changed += Arrays.stream(update.executeBatch())
                        .filter(count -> count != 0)
                        .count();
                next.setObject(1, last);
            }
            return changed;
        }
    }

    /** Queues the updates for the query's first rows, and returns the last one's key, or null if there was none. */
    private @Nullable Object queueBatch(PreparedStatement query, PreparedStatement update) throws SQLException {
        query.setMaxRows(BATCH_ROWS);
        Object key = null;
        try (ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                key = rows.getObject(1);
                byte[] old = rows.getBytes(2);
                byte[] recoded = models.compress(decode(old));
                if (!Arrays.equals(old, recoded)) {
                    update.setBytes(1, recoded);
                    update.setObject(2, key);
                    update.setBytes(3, old);
                    update.addBatch();
                }
            }
        }
        return key;
    }

    private String decode(byte[] code) throws SQLException {
        try {
            return models.decompressString(code);
        } catch (CorruptDataException e) {
            throw new SQLDataException(e.getMessage(), e);
        }
    }

    /** Names cannot be parameters, so the driver makes sure that they stay names. */
    private static String quoted(Connection db, String name) throws SQLException {
        try (Statement driver = db.createStatement()) {
            List<String> parts = new ArrayList<>();
            for (String part : name.split("\\.", -1)) {
                parts.add(driver.enquoteIdentifier(part, false));
            }
            return String.join(".", parts);
        }
    }
}
