package dev.pleat.internal.parallel;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.pleat.internal.framing.Format;
import dev.pleat.internal.framing.Settings;
import org.junit.jupiter.api.Test;

class PipelineTest {
    @Test
    void aWorkersErrorReachesTheCallerInItsTurn() {
        Pipeline<Runnable> pipeline = new Pipeline<>(new Settings(Format.RAW).with(copy -> copy.threads = 2));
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
