package dev.pleat.bench.run;

import dev.pleat.bench.BenchCodec;
import dev.pleat.bench.Coders;
import dev.pleat.bench.codecs.PleatColumn;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A codec at one level, which is null if it has none. */
public record Contender(BenchCodec codec, @Nullable Integer level) {
    /** Returns the name as {@code --codecs} takes it. */
    public String label() {
        return level == null ? codec.name() : codec.name() + ":" + level;
    }

    /** Returns whether it takes all values at once, and learns from those. */
    public boolean isColumn() {
        return codec instanceof PleatColumn;
    }

    /** A column is opened on the values that are measured, and any other codec on the samples. */
    Coders open(List<byte[]> samples, List<byte[]> measured) throws IOException {
        List<byte[]> copies = codec.needsSamples()
                ? (isColumn() ? measured : samples).stream().map(byte[]::clone).toList()
                : List.of();
        return codec.open(level == null ? 0 : level, copies);
    }

    /** Returns the checked job of compressing the pieces. */
    Job compressing(Coders coders, List<byte[]> pieces) throws IOException {
        return Job.compressing(
                isColumn() ? List.of(joined(pieces)) : pieces, coders.compressor(), coders.decompressor());
    }

    private static byte[] joined(List<byte[]> pieces) {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        pieces.forEach(joined::writeBytes);
        return joined.toByteArray();
    }
}
