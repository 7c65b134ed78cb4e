package dev.pleat.jpa;

import static java.util.Objects.requireNonNull;

import dev.pleat.CorruptDataException;
import dev.pleat.strings.ModelRegistry;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * JDBC access to a binary column of a registry's codes. SQL's {@code NULL} is Java's null. Immutable and thread-safe. It
 * closes nothing that it is given, and leaves transactions to the caller.
 */
@SuppressWarnings("exports") // Exporting JSpecify would make every user's build need it.
public final class CompressedColumn {
    private final ModelRegistry models;

    /** Writes with the newest of the models or {@linkplain ModelRegistry#writingWith the chosen one}, and reads with any. */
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
     * Rewrites every row of another model with the one that writes, and returns how many. It can be stopped and run
     * again, and leaves alone a row that another writer changes meanwhile.
     *
     * <p>Names are looked up in the database, so keywords need no quotes. Case matters only where it tells two names
     * apart. A name in double quotes is taken exactly.
     *
     * @param table a name, which may start with a schema's and a dot
     * @param key a column that has an index and is never null, such as the primary key
     * @throws SQLDataException if a code is bad or its model is missing, or the key cannot find every row
     */
    public long recode(Connection db, String table, String key, String column) throws SQLException {
        return new Recoding(db, table, key, column, old -> models.compress(decode(old))).run();
    }

    private String decode(byte[] code) throws SQLException {
        try {
            return models.decompressString(code);
        } catch (CorruptDataException e) {
            throw new SQLDataException(e.getMessage(), e);
        }
    }
}
