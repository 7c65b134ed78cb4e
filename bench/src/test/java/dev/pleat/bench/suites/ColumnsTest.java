package dev.pleat.bench.suites;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class ColumnsTest {
    private static final Columns SUITE = new Columns();

    @BeforeAll
    static void pack() throws IOException {
        SUITE.data = "logs";
        SUITE.setUp();
    }

    @Test
    void thePackedAndThePlainRowsGiveTheSameAnswers() {
        assertEquals(SUITE.getPlain(), SUITE.get());
        assertEquals(SUITE.containingPlain(), SUITE.containing());
        assertEquals(SUITE.startingWithPlain(), SUITE.startingWith());
        assertTrue(SUITE.containing().intersects(SUITE.startingWith()));
    }

    /** The least of some rounds counts, since the first loads classes and borrows its scratch anew. */
    @Test
    void readingIntoADestinationAllocatesNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long fewest = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            assertTrue(SUITE.get() > 0 && SUITE.decode() > 0);
            fewest = Math.min(fewest, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertEquals(0, fewest);
    }
}
