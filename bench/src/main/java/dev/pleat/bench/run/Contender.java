package dev.pleat.bench.run;

import dev.pleat.bench.BenchCodec;
import dev.pleat.bench.Coders;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A codec at one level, which is null if it has none. */
public record Contender(BenchCodec codec, @Nullable Integer level) {
    /** Returns the name as {@code --codecs} takes it. */
    public String label() {
        return level == null ? codec.name() : codec.name() + ":" + level;
    }

    Coders open(List<byte[]> samples) throws IOException {
        return codec.open(
                level == null ? 0 : level,
                codec.needsSamples() ? samples.stream().map(byte[]::clone).toList() : List.of());
    }
}
