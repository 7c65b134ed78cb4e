package dev.pleat.jpa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.ByteBuffer;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.TimeZone;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RecodeTest extends OnEachDatabase {
    private static final CompressedColumn OLD = new CompressedColumn(Models.BOTH.writingWith(1));
    private static final CompressedColumn NEW = new CompressedColumn(Models.BOTH);

    @BeforeEach
    void begin() throws SQLException {
        db.setAutoCommit(false);
    }

    @Test
    void namesAreFoundHoweverTheyWereWritten() throws SQLException {
        // The table, key and column as they are created, and then as they are given.
        String[][] cases = {
            {"town", "id", "name", "town", "id", "name"},
            {"City", "Id", "Name", "city", "ID", "Name"},
            {"\"Mixed\"", "\"theId\"", "\"theName\"", "Mixed", "theid", "\"theName\""},
            {"\"order\"", "\"user\"", "\"select\"", "order", "user", "select"},
            {"\"GROUP\"", "\"KEY\"", "\"VALUE\"", scratch.schema + ".group", "key", "value"},
            {"\"a b\"", "\"größe\"", "\"it's ?\"", "a b", "größe", "it's ?"},
            {"\"a.b\"", "\"c.d\"", "\"100%\"", scratch.schema.toUpperCase(Locale.ROOT) + ".\"a.b\"", "c.d", "100%"},
            {"marks", "\"a\"\"b\"", "c", "marks", scratch.sql("a\"b"), "c"},
        };
        for (String[] names : cases) {
            fill(names[0], names[1] + " INTEGER PRIMARY KEY", names[2], 3, i -> i);
            assertEquals(3, NEW.recode(db, names[3], names[4], names[5]), names[3]);
            assertRecoded(names[0], 3);
        }
    }

    @Test
    void everyPageIsRecodedAndCanBeTakenBack() throws SQLException {
        fill("t", "_id INTEGER PRIMARY KEY", "c", 2500, i -> i);
        assertEquals(2500, NEW.recode(db, "t", "_id", "c"));
        assertRecoded("t", 2500);
        assertEquals(0, NEW.recode(db, "t", "_id", "c"));
        db.commit();
        scratch.run("UPDATE t SET c = NULL WHERE _id < 1200");
        assertEquals(1300, OLD.recode(db, "t", "_id", "c"));
        db.rollback();
        assertRecoded("t", 2500);
    }

    @Test
    void namesThatDifferOnlyInCaseAreKeptApart() throws SQLException {
        assumeFalse(database == Database.SQLITE);
        fill("\"Twin\"", "id INTEGER", "c", 1, i -> i);
        fill("\"tWIN\"", "id INTEGER", "c", 2, i -> i);
        assertTrue(assertThrows(SQLException.class, () -> NEW.recode(db, "twin", "id", "c"))
                .getMessage()
                .contains("'Twin' or 'tWIN'"));
        assertEquals(2, NEW.recode(db, "tWIN", "id", "c"));
        assertEquals(1, NEW.recode(db, "Twin", "id", "c"));
    }

    @Test
    void temporaryTablesAndHiddenKeysWork() throws SQLException {
        scratch.run("CREATE TEMPORARY TABLE t (id INTEGER, c " + database.binary + ")");
        insert("t", 3, i -> i);
        assertEquals(3, NEW.recode(db, "t", database == Database.SQLITE ? "rowid" : "id", "c"));
        assertRecoded("t", 3);
    }

    @Test
    void wrongNamesAreRefusedAndChangeNothing() throws SQLException {
        fill("t", "id INTEGER PRIMARY KEY", "c", 3, i -> i);
        db.setAutoCommit(true);
        for (String bad :
                List.of("nothing", "\"nothing\"", "", ".", "t.", "t; DROP TABLE t", "id\" --", "id` --", "\0")) {
            assertThrows(SQLException.class, () -> NEW.recode(db, bad, "id", "c"), bad);
            assertThrows(SQLException.class, () -> NEW.recode(db, "t", bad, "c"), bad);
            assertThrows(SQLException.class, () -> NEW.recode(db, "t", "id", bad), bad);
        }
        assertEquals(3, NEW.recode(db, "t", "id", "c"));
    }

    @Test
    void keysOfEveryUsualTypeReachEveryRow() throws SQLException {
        boolean hasUuids = database == Database.POSTGRESQL || database == Database.H2;
        assertKeyWorks("t1", "VARCHAR(20)", i -> (i % 2 == 0 ? "k" : "K") + i);
        assertKeyWorks("t2", "CHAR(20)", i -> "k" + i);
        assertKeyWorks("t3", database.binary, i -> ByteBuffer.allocate(4)
                .putInt(i * 0x9E3779B1)
                .array());
        assertKeyWorks(
                "t4", database == Database.SQLITE ? "TEXT" : "UUID", i -> hasUuids ? uuid(i) : uuid(i).toString());
    }

    @Test
    void timesInTheHourThatSummerTimeSkipsAreKeysToo() throws SQLException {
        TimeZone before = TimeZone.getDefault();
        TimeZone.setDefault(TimeZone.getTimeZone(ZoneId.of("Europe/Zurich")));
        try {
            LocalDateTime start = LocalDateTime.of(2026, 3, 29, 1, 50);
            assertKeyWorks("t1", database.isMariaDb() ? "DATETIME" : "TIMESTAMP", start::plusSeconds);
            if (!database.isMariaDb()) {
                assertKeyWorks("t2", "TIMESTAMP WITH TIME ZONE", i -> start.plusSeconds(i)
                        .atOffset(ZoneOffset.UTC));
            }
        } finally {
            TimeZone.setDefault(before);
        }
    }

    @Test
    void aKeyWithAnOrderOfItsOwnIsComparedInThatOrder() throws SQLException {
        assumeTrue(database == Database.POSTGRESQL);
        fill("t", "id TEXT", "c", 3, List.of("small", "medium", "large")::get);
        scratch.run(
                "CREATE TYPE size AS ENUM ('small', 'medium', 'large')",
                "ALTER TABLE t ALTER id TYPE size USING id::size");
        assertEquals(3, NEW.recode(db, "t", "id", "c"));
    }

    @Test
    void aRepeatedKeyLosesNoRowAtTheEndOfAPage() throws SQLException {
        assertKeyWorks("t", "INTEGER", i -> i / 7);
    }

    @Test
    void aKeyThatCannotFindEveryRowIsRefused() throws SQLException {
        fill("t", "id INTEGER", "c", 3, i -> i == 1 ? null : i);
        assertThrows(SQLDataException.class, () -> NEW.recode(db, "t", "id", "c"));
        if (database.isMariaDb()) {
            fill("inexact", "id FLOAT", "c", 3, i -> i + 0.1);
            assertThrows(SQLDataException.class, () -> NEW.recode(db, "inexact", "id", "c"));
        }
    }

    @Test
    void theColumnCanBeItsOwnKey() throws SQLException {
        fill("t", "id INTEGER", "c", 1100, i -> i);
        scratch.run("CREATE UNIQUE INDEX by_code ON t (c)");
        assertEquals(1100, NEW.recode(db, "t", "c", "c"));
        assertRecoded("t", 1100);
    }

    @Test
    void aRowThatAnotherWriterChangesOrDeletesMeanwhileIsLeftAlone() throws SQLException {
        assumeFalse(database == Database.SQLITE, "its readers lock writers out");
        fill("t", "id INTEGER PRIMARY KEY", "c", 3, i -> i);
        db.commit();
        try (Connection other = DriverManager.getConnection(scratch.url);
                Statement writer = other.createStatement()) {
            Recoding.Recoder interrupted = old -> {
                if (Models.BOTH.decompressString(old).equals("value 0")) {
                    writer.executeUpdate("UPDATE t SET c = NULL WHERE id = 1");
                    writer.executeUpdate("DELETE FROM t WHERE id = 2");
                }
                return Models.BOTH.compress(Models.BOTH.decompress(old));
            };
            assertEquals(1, new Recoding(db, "t", "id", "c", interrupted).run());
        }
        db.commit();
        assertEquals(1, scratch.number("SELECT COUNT(c) FROM t"));
    }

    @Test
    void postgresqlReadsEachRowOnlyAFewTimes() throws SQLException {
        assumeTrue(database == Database.POSTGRESQL);
        int rows = 30_000;
        fill("t", "id UUID PRIMARY KEY", "c", rows, RecodeTest::uuid);
        scratch.run("ANALYZE t");
        assertEquals(rows, NEW.recode(db, "t", "id", "c"));
        long read = scratch.number(
                "SELECT seq_tup_read + idx_tup_fetch FROM pg_stat_xact_user_tables WHERE relid = 't'::regclass");
        assertTrue(read >= rows && read < 5L * rows, read + " rows were read");
    }

    private void assertKeyWorks(String table, String type, IntFunction<Object> keys) throws SQLException {
        fill(table, "id " + type, "c", 1100, keys);
        scratch.run("CREATE INDEX by_" + table + " ON " + table + " (id)");
        assertEquals(1100, NEW.recode(db, table, "id", "c"), type);
        assertRecoded(table, 1100);
    }

    private void fill(String table, String key, String column, int rows, IntFunction<Object> keys) throws SQLException {
        scratch.run("CREATE TABLE " + table + " (" + key + ", " + column + " " + database.binary + ")");
        insert(table, rows, keys);
    }

    private void insert(String table, int rows, IntFunction<Object> keys) throws SQLException {
        try (PreparedStatement insert = db.prepareStatement(scratch.sql("INSERT INTO " + table + " VALUES (?, ?)"))) {
            for (int i = 0; i < rows; i++) {
                insert.setObject(1, keys.apply(i));
                OLD.set(insert, 2, "value " + i);
                insert.addBatch();
            }
            insert.executeBatch();
        }
    }

    private void assertRecoded(String table, int rows) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement query = db.createStatement();
                ResultSet row = query.executeQuery(scratch.sql("SELECT * FROM " + table))) {
            while (row.next()) {
                assertEquals(2, row.getBytes(2)[0], table);
                values.add(NEW.get(row, 2));
            }
        }
        assertEquals(
                IntStream.range(0, rows).mapToObj(i -> "value " + i).sorted().toList(),
                values.stream().sorted().toList());
    }

    private static UUID uuid(int i) {
        return UUID.nameUUIDFromBytes(ByteBuffer.allocate(4).putInt(i).array());
    }
}
