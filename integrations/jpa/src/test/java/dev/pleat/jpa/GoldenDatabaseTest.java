package dev.pleat.jpa;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.pleat.strings.ModelRegistry;
import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.junit.jupiter.api.Test;

/** Users' databases look like this dump. If this fails, fix the code and leave the file alone. */
class GoldenDatabaseTest {
    @Test
    void aVersion1DatabaseIsReadAndSearchedAsBefore() throws IOException, SQLException {
        try (InputStream dump = getClass().getResourceAsStream("version-1.sql");
                Connection db = DriverManager.getConnection("jdbc:sqlite::memory:");
                Statement statement = db.createStatement()) {
            statement.executeUpdate(new String(dump.readAllBytes(), UTF_8));
            ModelTable.create(db);
            ModelRegistry models = ModelTable.load(db, "place.name");
            int count = 0;
            try (ResultSet row = statement.executeQuery("SELECT plain, model_number, name FROM place")) {
                for (; row.next(); count++) {
                    assertEquals(row.getString(1), new CompressedColumn(models).get(row, 3));
                    assertArrayEquals(
                            row.getBytes(3), models.allCodes(row.getString(1)).get(row.getInt(2) - 1));
                }
            }
            assertEquals(6, count);
            assertEquals(
                    3,
                    ModelTable.add(db, "place.name", models.models().get(1))
                            .models()
                            .lastKey());
        }
    }
}
