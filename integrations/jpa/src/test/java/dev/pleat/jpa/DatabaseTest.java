package dev.pleat.jpa;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pleat.strings.ModelRegistry;
import jakarta.persistence.AttributeConverter;
import jakarta.persistence.Convert;
import jakarta.persistence.Converter;
import jakarta.persistence.Entity;
import jakarta.persistence.EntityManagerFactory;
import jakarta.persistence.Id;
import jakarta.persistence.PersistenceConfiguration;
import jakarta.persistence.SharedCacheMode;
import jakarta.persistence.Table;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLDataException;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each JPA provider, beside JDBC, on each database. */
@ParameterizedClass
@MethodSource("providersAndDatabases")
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

    private static final String HIBERNATE = "org.hibernate.jpa.HibernatePersistenceProvider";
    private static final String ECLIPSELINK = "org.eclipse.persistence.jpa.PersistenceProvider";

    @Converter
    public static final class NameConverter extends CompressedStringConverter
            implements AttributeConverter<String, byte[]> {
        static volatile ModelRegistry models;

        @Override
        protected ModelRegistry models() {
            return models;
        }
    }

    @Entity(name = "Place")
    @Table(name = "place")
    public static class Place {
        @Id
        int id;

        @Convert(converter = NameConverter.class)
        String name;
    }

    @Parameter(0)
    String provider;

    @Parameter(1)
    Database database;

    @AutoClose
    private Scratch scratch;

    private Connection db;
    private EntityManagerFactory jpa;

    static Stream<Arguments> providersAndDatabases() {
        return Stream.of(HIBERNATE, ECLIPSELINK)
                .flatMap(name -> Stream.of(Database.values()).map(database -> Arguments.of(name, database)));
    }

    @BeforeEach
    void fill(@TempDir Path folder) throws SQLException {
        assumeTrue(Database.hasClass(provider), "needs the databases profile");
        scratch = database.create(folder);
        db = scratch.db;
        scratch.run(
                "CREATE TABLE place (id INTEGER PRIMARY KEY, name " + database.binary + ")",
                "CREATE INDEX by_name ON place (name)");
        ModelTable.create(db);
        ModelTable.add(db, "place.name", Models.OLD);
        NameConverter.models = ModelTable.load(db, "place.name");
        jpa = new PersistenceConfiguration("test-" + UUID.randomUUID())
                .provider(provider)
                .managedClass(Place.class)
                .managedClass(NameConverter.class)
                .property(PersistenceConfiguration.JDBC_URL, scratch.url)
                .property(PersistenceConfiguration.JDBC_DRIVER, database.driver)
                .sharedCacheMode(SharedCacheMode.NONE)
                .createEntityManagerFactory();
        jpa.runInTransaction(session -> {
            for (int i = 0; i < NAMES.size(); i++) {
                Place place = new Place();
                place.id = i;
                place.name = NAMES.get(i);
                session.persist(place);
            }
        });
    }

    @AfterEach
    void close() {
        if (jpa != null) {
            jpa.close();
        }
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
        if (database != Database.SQLITE) {
            return;
        }
        try (PreparedStatement plan = db.prepareStatement("EXPLAIN QUERY PLAN SELECT id FROM place WHERE name = ?")) {
            new CompressedColumn(NameConverter.models).set(plan, 1, "Bern");
            assertTrue(plan.executeQuery().getString("detail").matches("SEARCH.*by_name.*"));
        }
    }

    @Test
    void oldRowsAreReadAfterRetrainingAndFoundAgainAfterRecoding() throws SQLException {
        CompressedColumn stale = new CompressedColumn(NameConverter.models);
        ModelTable.create(db);
        ModelTable.add(db, "place.name", Models.NEW);
        NameConverter.models = ModelTable.load(db, "place.name").writingWith(1);
        assertEquals(List.of("Bern"), names("where p.name = ?1", "Bern"));
        NameConverter.models = NameConverter.models.writingWith(2);
        assertEquals(NAMES, names("order by p.id"));
        assertEquals(List.of(), names("where p.name = ?1", "Bern"));

        CompressedColumn column = new CompressedColumn(NameConverter.models);
        db.setAutoCommit(false);
        assertEquals(NAMES.size() - 1, column.recode(db, scratch.schema + ".place", "id", "name"));
        assertEquals(0, column.recode(db, "place", "id", "name"));
        db.setAutoCommit(true);
        assertEquals(NAMES, names("order by p.id"));
        assertEquals(List.of("Bern"), names("where p.name = ?1", "Bern"));
        try (Statement query = db.createStatement();
                ResultSet row = query.executeQuery(
                        "SELECT (SELECT name FROM place WHERE id = 0), name FROM place WHERE id = 2")) {
            assertTrue(row.next());
            assertNull(column.get(row, 1));
            assertEquals("Bern", column.get(row, 2));
            assertThrows(SQLDataException.class, () -> stale.get(row, 2));
        }
    }

    private List<String> names(String clauses, String... parameters) {
        return jpa.callInTransaction(session -> {
            var query = session.createQuery("select p.name from Place p " + clauses, String.class);
            IntStream.range(0, parameters.length).forEach(i -> query.setParameter(i + 1, parameters[i]));
            return query.getResultList();
        });
    }
}
