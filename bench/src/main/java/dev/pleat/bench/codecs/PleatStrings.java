package dev.pleat.bench.codecs;

import dev.pleat.bench.Coders;
import dev.pleat.dictionaries.BuiltIn;
import dev.pleat.dictionaries.StringTrainer;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One of Pleat's string modes, or its built-in model. */
public final class PleatStrings extends BundledCodec {
    private final @Nullable StringMode mode;

    PleatStrings(@Nullable StringMode mode) {
        super(
                "pleat-" + (mode == null ? "built-in" : mode.name().toLowerCase(Locale.ROOT)),
                Versions.named("pleat"),
                List.of(),
                List.of());
        this.mode = mode;
    }

    /** Returns coders for a model. */
    public static Coders coders(StringCodec codec) {
        return Coders.of(
                (src, dst, room) -> codec.compress(src, 0, src.length, dst, 0, room),
                // Given all the room there is, as when a column is read into one buffer.
                (src, dst, room) -> codec.decompress(src, 0, src.length, dst, 0, dst.length));
    }

    @Override
    public boolean needsSamples() {
        return mode != null;
    }

    @Override
    public Coders open(int level, List<byte[]> samples) {
        StringCodec codec = mode == null ? BuiltIn.general() : StringTrainer.train(mode, samples);
        return coders(codec).withModel(codec.toBytes().length);
    }
}
