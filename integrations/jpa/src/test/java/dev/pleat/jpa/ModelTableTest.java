package dev.pleat.jpa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pleat.dictionaries.BuiltIn;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModelTableTest extends OnEachDatabase {
    @Test
    void aTableThatIsThereLeavesTheTransactionAlone() throws SQLException {
        ModelTable.create(db);
        assertEquals(0, rowsLeftAfterCreateAndRollback());
    }

    @Test
    void aMissingTableCommitsOnlyWhereTheManualSays() throws SQLException {
        assertEquals(database == Database.H2 || database.isMariaDb() ? 1 : 0, rowsLeftAfterCreateAndRollback());
    }

    @Test
    void namesThatOnlyLookAlikeAreNotTheTable() throws SQLException {
        scratch.run("CREATE TABLE pleatxmodels (id INTEGER)");
        if (database != Database.SQLITE) {
            String other = database == Database.H2 ? "other" : scratch.schema.replace('_', 'x');
            scratch.run("CREATE SCHEMA " + other, "CREATE TABLE " + other + ".pleat_models (id INTEGER)");
        }
        ModelTable.create(db);
        ModelTable.add(db, "名前", BuiltIn.general());
        assertEquals(BuiltIn.general(), ModelTable.load(db, "名前").models().get(1));
    }

    @Test
    void aTableLaterOnTheSearchPathIsNotHidden() throws SQLException {
        assumeTrue(database == Database.POSTGRESQL);
        ModelTable.create(db);
        ModelTable.add(db, "a", Models.OLD);
        String first = scratch.schema + "_first";
        scratch.run("CREATE SCHEMA " + first, "SET search_path = " + first + ", " + scratch.schema);
        ModelTable.create(db);
        assertEquals(Models.BOTH.models(), ModelTable.add(db, "a", Models.NEW).models());
    }

    @Test
    void h2WorksInTheModesThatImitateOtherDatabases() throws SQLException {
        assumeTrue(database == Database.H2);
        for (String mode : List.of("PostgreSQL;DATABASE_TO_LOWER=TRUE", "MariaDB;DATABASE_TO_UPPER=FALSE", "STRICT")) {
            try (Connection other = DriverManager.getConnection("jdbc:h2:mem:;MODE=" + mode)) {
                ModelTable.create(other);
                other.setAutoCommit(false);
                ModelTable.add(other, "a", Models.OLD);
                ModelTable.create(other);
                other.rollback();
                assertEquals(1, ModelTable.add(other, "a", Models.NEW).models().lastKey(), mode);
            }
        }
    }

    @Test
    void missingAndDamagedModelsAreRefused() throws SQLException {
        ModelTable.create(db);
        ModelTable.add(db, "a", Models.OLD);
        assertThrows(SQLException.class, () -> ModelTable.load(db, "' OR ''='"));
        try (var damage = db.prepareStatement("UPDATE pleat_models SET model = ?")) {
            damage.setBytes(1, Arrays.copyOf(Models.OLD.toBytes(), 40));
            damage.executeUpdate();
        }
        assertThrows(SQLDataException.class, () -> ModelTable.load(db, "a"));
    }

    private long rowsLeftAfterCreateAndRollback() throws SQLException {
        scratch.run("CREATE TABLE work_done (id INTEGER)");
        db.setAutoCommit(false);
        scratch.run("INSERT INTO work_done VALUES (1)");
        ModelTable.create(db);
        db.rollback();
        return scratch.number("SELECT COUNT(*) FROM work_done");
    }
}
