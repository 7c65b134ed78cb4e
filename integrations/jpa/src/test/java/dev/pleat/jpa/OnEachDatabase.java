package dev.pleat.jpa;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs a subclass's tests on each database, each test in a new schema. */
@ParameterizedClass
@EnumSource(Database.class)
abstract class OnEachDatabase {
    @Parameter
    Database database;

    @AutoClose
    Scratch scratch;

    Connection db;

    @BeforeEach
    void connect(@TempDir Path folder) throws SQLException {
        scratch = database.create(folder);
        db = scratch.db;
    }
}
