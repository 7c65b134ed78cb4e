package dev.pleat.jpa;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** One test's schema, and a connection to it. It is left behind, since the servers last for one run. */
final class Scratch implements AutoCloseable {
    final String url;
    final String schema;
    final Connection db;
    private final Database database;

    Scratch(Database database, String url, String schema) throws SQLException {
        this.database = database;
        this.url = url;
        this.schema = schema;
        db = DriverManager.getConnection(url);
    }

    /** Takes SQL with the standard's quotes. */
    String sql(String standard) {
        return database.isMariaDb() ? standard.replace('"', '`') : standard;
    }

    void run(String... statements) throws SQLException {
        try (Statement statement = db.createStatement()) {
            for (String each : statements) {
                statement.execute(sql(each));
            }
        }
    }

    long number(String query) throws SQLException {
        try (Statement statement = db.createStatement();
                ResultSet row = statement.executeQuery(sql(query))) {
            row.next();
            return row.getLong(1);
        }
    }

    @Override
    public void close() throws SQLException {
        db.close();
    }
}
