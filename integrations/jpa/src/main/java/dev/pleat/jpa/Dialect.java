package dev.pleat.jpa;

import java.sql.Connection;
import java.sql.SQLException;

/** Where the databases' SQL differs. */
enum Dialect {
    POSTGRESQL("BYTEA"),
    MYSQL("LONGBLOB"),
    /** Some of its compatibility modes refuse the short names {@code BLOB} and {@code LIMIT}. */
    H2("BINARY LARGE OBJECT"),
    SQLITE("BLOB"),
    OTHER("BLOB");

    /** The type of a binary column that any model fits in. */
    final String binaryType;

    Dialect(String binaryType) {
        this.binaryType = binaryType;
    }

    static Dialect of(Connection db) throws SQLException {
        return switch (db.getMetaData().getDatabaseProductName()) {
            case "PostgreSQL" -> POSTGRESQL;
            case "MySQL", "MariaDB" -> MYSQL;
            case "H2" -> H2;
            case "SQLite" -> SQLITE;
            default -> OTHER;
        };
    }

    /** Returns the clause that limits a query. A planner that does not see one may sort the whole table each time. */
    String limit(int rows) {
        return switch (this) {
            case POSTGRESQL, MYSQL, SQLITE -> " LIMIT " + rows;
            case H2 -> " FETCH FIRST " + rows + " ROWS ONLY";
            case OTHER -> "";
        };
    }
}
