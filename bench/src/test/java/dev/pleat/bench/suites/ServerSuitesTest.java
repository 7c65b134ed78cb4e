package dev.pleat.bench.suites;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.pleat.bench.suites.OpenConnections.Contender;
import dev.pleat.bench.suites.Suite.Direction;
import dev.pleat.corpus.Generator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs the suites for servers once, untimed. Setting one up includes its round trip. */
class ServerSuitesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void everyApiCodesOneBodyAnOperation(BodyApi api) throws IOException {
        for (Direction direction : Direction.values()) {
            for (int length : new int[] {300, 65_536}) {
                SmallBodies suite = with(new SmallBodies(), length, direction);
                suite.api = api;
                suite.setUp();
                for (int i = 0; i < 3; i++) {
                    long written = suite.run();
                    assertTrue(direction == Direction.COMPRESS ? written > 20 && written < length : written == length);
                }
            }
        }
    }

    @Test
    void everyThreadCodesABodyOrTheSuiteAsksForALaterJdk() throws Exception {
        VirtualThreads suite = with(new VirtualThreads(), 300, Direction.DECOMPRESS);
        if (Runtime.version().feature() < 21) {
            String message = assertThrows(UnsupportedOperationException.class, suite::setUp)
                    .getMessage();
            assertTrue(message.contains("JDK 21 or later"), message);
            suite.setUp(Executors.newFixedThreadPool(2));
        } else {
            suite.setUp();
        }
        assertEquals(300L * VirtualThreads.THREADS, suite.run());
        suite.tearDown();
    }

    @ParameterizedTest
    @EnumSource
    void connectionsPassTheirMessages(Contender contender) throws Exception {
        assertEquals(
                3,
                OpenConnections.open(contender, 3, OpenConnections.messages()).size());
    }

    @Test
    void aJvmOfItsOwnReportsTheMemory() throws Exception {
        assumeTrue(Files.isReadable(OpenConnections.STATUS), "needs Linux");
        String row = OpenConnections.inOwnJvm(Contender.JDK, 20);
        assertTrue(row.matches("JDK( +[1-9][\\d,]*){2} +\\d+ +-?[\\d,]+\\R"), row);
    }

    private <T extends Bodies> T with(T suite, int length, Direction direction) throws IOException {
        suite.data = Files.write(folder.resolve("bodies"), Generator.JSON.generate(2 * length, 1))
                .toString();
        suite.length = length;
        suite.direction = direction;
        return suite;
    }
}
