package dev.pleat.internal.parallel;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class PipelineTest {
    @Test
    void aWorkersErrorReachesTheCallerInItsTurn() {
        Pipeline<Runnable> pipeline = new Pipeline<>(2, null, false);
        OutOfMemoryError error = new OutOfMemoryError();
        Runnable harmless = () -> {};
        pipeline.submit(harmless);
        pipeline.submit(() -> {
            throw error;
        });
        pipeline.submit(harmless);
        assertSame(harmless, pipeline.take());
        assertSame(error, assertThrows(OutOfMemoryError.class, pipeline::take));
        assertTrue(pipeline.isEmpty());
    }
}
