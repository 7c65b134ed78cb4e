package dev.pleat.netty;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.netty.buffer.ByteBufAllocator;
import io.netty.util.ResourceLeakDetector;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test class that leaked a buffer. The pom names the detector, and makes it paranoid. */
public final class Leaks implements AfterAllCallback {
    private static final String BAIT = "a buffer that is leaked on purpose";
    private static final List<String> REPORTS = new CopyOnWriteArrayList<>();

    public static final class Detector<T> extends ResourceLeakDetector<T> {
        public Detector(Class<?> type, int samplingInterval) {
            super(type, samplingInterval);
        }

        public Detector(Class<?> type, int samplingInterval, long unusedMaxActive) {
            super(type, samplingInterval);
        }

        @Override
        protected boolean needReport() {
            return true;
        }

        @Override
        protected void reportTracedLeak(String type, String records) {
            REPORTS.add(records);
        }
    }

    /** Leaks show only after a collection, so one of our own tells when they have. */
    @Override
    public void afterAll(ExtensionContext context) throws InterruptedException {
        assertEquals(ResourceLeakDetector.Level.PARANOID, ResourceLeakDetector.getLevel());
        ByteBufAllocator.DEFAULT.directBuffer(1).touch(BAIT + " in " + context.getDisplayName());
        boolean sawBait = false;
        for (int round = 0; round < 100 && !sawBait; round++) {
            System.gc();
            Thread.sleep(10);
            ByteBufAllocator.DEFAULT.directBuffer(1).release();
            sawBait = REPORTS.removeIf(report -> report.contains(BAIT));
        }
        assertTrue(sawBait, "the detector is not at work");
        List<String> leaks = List.copyOf(REPORTS);
        REPORTS.clear();
        assertEquals(List.of(), leaks);
    }
}
