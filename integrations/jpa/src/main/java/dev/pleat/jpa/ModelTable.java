package dev.pleat.jpa;

import dev.pleat.CorruptDataException;
import dev.pleat.strings.ModelRegistry;
import dev.pleat.strings.StringCodec;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;

/**
 * Keeps string models in the table {@code pleat_models}, so that a backup of the database holds all that reading it takes.
 * Each name, such as a column's, has its own numbered models. The connection and its transaction stay the caller's.
 */
public final class ModelTable {
    private ModelTable() {}

    /**
     * Creates the table if it is missing. If it is there, no DDL is run, so that takes no right to create tables and
     * leaves the transaction alone. If it is missing, H2, MariaDB and MySQL <b>commit the open transaction</b>, as they do
     * for any {@code CREATE TABLE}. On PostgreSQL and SQLite the new table is part of the transaction.
     */
    public static void create(Connection db) throws SQLException {
        Dialect dialect = Dialect.of(db);
        if (dialect == Dialect.POSTGRESQL ? isOnSearchPath(db) : new SqlNames(db).hasTable("pleat_models")) {
            return;
        }
        try (Statement statement = db.createStatement()) {
            statement.executeUpdate(
                    "CREATE TABLE IF NOT EXISTS pleat_models (name VARCHAR(200) NOT NULL, model_number INTEGER NOT NULL, model "
                            + dialect.binaryType + " NOT NULL, PRIMARY KEY (name, model_number))");
        }
    }

    /**
     * Stores a model as a name's newest, and returns all its models. The result writes with the new one: commit, and have
     * every other process load it, before any row is written that way. Until then use {@link ModelRegistry#writingWith}.
     * Of two callers at once, one fails on the table's key.
     *
     * @throws IllegalArgumentException if the name has a model of number 255 already
     */
    public static ModelRegistry add(Connection db, String name, StringCodec model) throws SQLException {
        ModelRegistry old = read(db, name);
        ModelRegistry models =
                old == null ? ModelRegistry.of(1, model) : old.with(old.models().lastKey() + 1, model);
        try (PreparedStatement insert = db.prepareStatement("INSERT INTO pleat_models VALUES (?, ?, ?)")) {
            insert.setString(1, name);
            insert.setInt(2, models.models().lastKey());
            insert.setBytes(3, model.toBytes());
            insert.executeUpdate();
        }
        return models;
    }

    /**
     * Returns a name's models. They write with the newest, so where processes share the data, choose the one that all
     * of them have with {@link ModelRegistry#writingWith}.
     *
     * @throws SQLException if it has none, or one is damaged
     */
    public static ModelRegistry load(Connection db, String name) throws SQLException {
        ModelRegistry models = read(db, name);
        if (models == null) {
            throw new SQLException("pleat_models has no model named '" + name + "'");
        }
        return models;
    }

    /** A new table in the current schema would hide one that PostgreSQL finds in a later schema, with its models. */
    private static boolean isOnSearchPath(Connection db) throws SQLException {
        try (Statement statement = db.createStatement();
                ResultSet row = statement.executeQuery("SELECT to_regclass('pleat_models') IS NOT NULL")) {
            return row.next() && row.getBoolean(1);
        }
    }

    private static @Nullable ModelRegistry read(Connection db, String name) throws SQLException {
        try (PreparedStatement query =
                db.prepareStatement("SELECT model_number, model FROM pleat_models WHERE name = ?")) {
            query.setString(1, name);
            ModelRegistry models = null;
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    int number = rows.getInt(1);
                    try {
                        StringCodec model = StringCodec.fromBytes(rows.getBytes(2));
                        models = models == null ? ModelRegistry.of(number, model) : models.with(number, model);
                    } catch (CorruptDataException e) {
                        throw new SQLDataException("model " + number + " of '" + name + "': " + e.getMessage(), e);
                    }
                }
            }
            return models;
        }
    }
}
