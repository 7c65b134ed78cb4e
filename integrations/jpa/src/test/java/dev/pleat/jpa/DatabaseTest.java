package dev.pleat.jpa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.dictionaries.StringTrainer;
import dev.pleat.strings.ModelRegistry;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import jakarta.persistence.Convert;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.Index;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.persistence.Table;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hibernate and JDBC on one SQLite file. */
class DatabaseTest {
    private static final List<String> NAMES = Stream.concat(
                    Stream.of(
                            null,
                            "",
                            "Bern",
                            "Berlin",
                            "Ber",
                            "Bes",
                            "Zürich",
                            "\uD7FFx",
                            "\uE000",
                            "😀",
                            "\uDBFF\uDFFF",
                            "a\0b",
                            "'; --"),
                    IntStream.range(0, 1200).mapToObj(i -> "Street " + i * 37 % 1200))
            .toList();
    private static final Comparator<String> BY_CODE_POINT =
            Comparator.comparing(name -> name.codePoints().toArray(), Arrays::compare);

    public static final class NameConverter extends CompressedStringConverter {
        static volatile ModelRegistry models;

        @Override
        protected ModelRegistry models() {
            return models;
        }
    }

    @Entity(name = "Place")
    @Table(name = "place", indexes = @Index(name = "by_name", columnList = "name"))
    static class Place {
        @Id
        int id;

        @Convert(converter = NameConverter.class)
        String name;
    }

    private Connection db;
    private EntityManagerFactory hibernate;

    @BeforeEach
    void fill(@TempDir Path folder) throws SQLException {
        String url = "jdbc:sqlite:" + folder.resolve("test.db");
        db = DriverManager.getConnection(url);
        ModelTable.create(db);
        ModelTable.add(db, "place.name", trained("Bern"));
        NameConverter.models = ModelTable.load(db, "place.name");
        hibernate = new PersistenceConfiguration("test")
                .managedClass(Place.class)
                .property(PersistenceConfiguration.JDBC_URL, url)
                .property(PersistenceConfiguration.SCHEMAGEN_DATABASE_ACTION, "create")
                .createEntityManagerFactory();
        hibernate.runInTransaction(session -> {
            for (int i = 0; i < NAMES.size(); i++) {
                Place place = new Place();
                place.id = i;
                place.name = NAMES.get(i);
                session.persist(place);
            }
        });
    }

    @AfterEach
    void close() throws SQLException {
        hibernate.close();
        db.close();
    }

    @Test
    void nullsEqualityOrderAndPrefixesWorkInTheDatabase() throws SQLException {
        assertEquals(NAMES, names("order by p.id"));
        assertEquals(Arrays.asList((String) null), names("where p.name is null"));
        assertEquals(List.of(""), names("where p.name = ?1", ""));
        assertEquals(List.of("Zürich"), names("where p.name = ?1", "Zürich"));
        List<String> sorted =
                NAMES.stream().filter(Objects::nonNull).sorted(BY_CODE_POINT).toList();
        assertEquals(sorted, names("where p.name is not null order by p.name"));
        for (String prefix : List.of("Ber", "Street 11", "\uD7FF", "😀", "a\uDBFF\uDFFF", "none")) {
            assertEquals(
                    sorted.stream().filter(name -> name.startsWith(prefix)).toList(),
                    names(
                            "where p.name >= ?1 and p.name < ?2 order by p.name",
                            prefix,
                            CompressedColumn.after(prefix).orElseThrow()));
        }
        assertEquals(Optional.empty(), CompressedColumn.after("\uDBFF\uDFFF"));
        try (PreparedStatement plan = db.prepareStatement("EXPLAIN QUERY PLAN SELECT id FROM place WHERE name = ?")) {
            new CompressedColumn(NameConverter.models).set(plan, 1, "Bern");
            assertTrue(plan.executeQuery().getString("detail").matches("SEARCH.*by_name.*"));
        }
    }

    @Test
    void oldRowsAreReadAfterRetrainingAndFoundAgainAfterRecoding() throws SQLException {
        CompressedColumn stale = new CompressedColumn(NameConverter.models);
        ModelTable.create(db);
        ModelTable.add(db, "place.name", trained("Street 1234567890"));
        NameConverter.models = ModelTable.load(db, "place.name");
        assertEquals(NAMES, names("order by p.id"));
        assertEquals(List.of(), names("where p.name = ?1", "Bern"));

        CompressedColumn column = new CompressedColumn(NameConverter.models);
        db.setAutoCommit(false);
        assertEquals(NAMES.size() - 1, column.recode(db, "main.place", "id", "name"));
        assertEquals(0, column.recode(db, "place", "id", "name"));
        db.setAutoCommit(true);
        assertEquals(NAMES, names("order by p.id"));
        assertEquals(List.of("Bern"), names("where p.name = ?1", "Bern"));
        try (Statement query = db.createStatement();
                ResultSet row = query.executeQuery(
                        "SELECT (SELECT name FROM place WHERE id = 0), name FROM place WHERE id = 2")) {
            assertNull(column.get(row, 1));
            assertEquals("Bern", column.get(row, 2));
            assertThrows(SQLDataException.class, () -> stale.get(row, 2));
        }
    }

    @Test
    void badNamesAndModelsAreRefused() throws SQLException {
        CompressedColumn column = new CompressedColumn(NameConverter.models);
        assertThrows(SQLException.class, () -> column.recode(db, "place; DROP TABLE place", "id", "name"));
        assertThrows(SQLException.class, () -> column.recode(db, "place", "id\" --", "name"));
        assertThrows(SQLException.class, () -> ModelTable.load(db, "' OR ''='"));
        try (Statement damage = db.createStatement()) {
            damage.executeUpdate("UPDATE pleat_models SET model = substr(model, 1, 40)");
        }
        assertThrows(SQLDataException.class, () -> ModelTable.load(db, "place.name"));
        assertEquals(NAMES, names("order by p.id"));
    }

    private List<String> names(String clauses, String... parameters) {
        return hibernate.callInTransaction(session -> {
            var query = session.createQuery("select p.name from Place p " + clauses, String.class);
            IntStream.range(0, parameters.length).forEach(i -> query.setParameter(i + 1, parameters[i]));
            return query.getResultList();
        });
    }

    private static StringCodec trained(String sample) {
        return StringTrainer.train(StringMode.SUCCESSOR, Collections.nCopies(50, sample.getBytes(UTF_8)));
    }
}
