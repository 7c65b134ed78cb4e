package dev.pleat.jpa;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.UUID;

/** The databases and drivers under test. A server's tests are skipped unless the environment gives its URL. */
enum Database {
    SQLITE("org.sqlite.JDBC", "BLOB"),
    H2("org.h2.Driver", "VARBINARY(200)"),
    POSTGRESQL("org.postgresql.Driver", "BYTEA"),
    MARIADB("org.mariadb.jdbc.Driver", "VARBINARY(200)"),
    MARIADB_BY_CONNECTOR_J("com.mysql.cj.jdbc.Driver", "VARBINARY(200)");

    final String driver;
    final String binary;

    Database(String driver, String binary) {
        this.driver = driver;
        this.binary = binary;
    }

    boolean isMariaDb() {
        return this == MARIADB || this == MARIADB_BY_CONNECTOR_J;
    }

    /** Connects to a new, empty schema. */
    Scratch create(Path folder) throws SQLException {
        assumeTrue(hasClass(driver), "needs the databases profile");
        String name = "pleat_" + UUID.randomUUID().toString().replace("-", "");
        return switch (this) {
            case SQLITE -> new Scratch(this, "jdbc:sqlite:" + folder.resolve("test.db") + "?synchronous=OFF", "main");
            case H2 -> new Scratch(this, "jdbc:h2:mem:" + name, "public");
            case POSTGRESQL ->
                new Scratch(this, withSchema("PLEAT_POSTGRESQL_URL", name) + "&currentSchema=" + name, name);
            case MARIADB, MARIADB_BY_CONNECTOR_J ->
                new Scratch(this, withSchema("PLEAT_MARIADB_URL", name).replace("/?", "/" + name + "?"), name);
        };
    }

    static boolean hasClass(String name) {
        return Database.class.getClassLoader().getResource(name.replace('.', '/') + ".class") != null;
    }

    /** Creates a schema on a server, and returns the server's URL. */
    private String withSchema(String variable, String schema) throws SQLException {
        String url = System.getenv(variable);
        assumeTrue(url != null, variable + " is not set; run the tests through .ci/with-databases");
        if (this == MARIADB_BY_CONNECTOR_J) {
            url = url.replace("jdbc:mariadb:", "jdbc:mysql:");
        }
        try (Connection server = DriverManager.getConnection(url);
                Statement statement = server.createStatement()) {
            statement.execute("CREATE SCHEMA " + schema);
        }
        return url;
    }
}
