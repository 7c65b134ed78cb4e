package dev.pleat.bench.codecs;

import dev.pleat.bench.Coders;
import dev.pleat.dictionaries.StringTrainer;
import dev.pleat.strings.StringCodec;
import dev.pleat.strings.StringMode;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;

/** One of Pleat's string modes, or one of its built-in models. */
public final class PleatStrings extends BundledCodec {
    private final boolean isTrained;
    private final Function<List<byte[]>, StringCodec> model;

    PleatStrings(StringMode mode) {
        this(mode.name().toLowerCase(Locale.ROOT), true, samples -> StringTrainer.train(mode, samples));
    }

    PleatStrings(String name, Supplier<StringCodec> builtIn) {
        this(name, false, samples -> builtIn.get());
    }

    private PleatStrings(String name, boolean isTrained, Function<List<byte[]>, StringCodec> model) {
        super("pleat-" + name, Versions.named("pleat"), List.of(), List.of());
        this.isTrained = isTrained;
        this.model = model;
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
        return isTrained;
    }

    @Override
    public Coders open(int level, List<byte[]> samples) {
        StringCodec codec = model.apply(samples);
        // A built-in model comes with the library, and need not be stored.
        return coders(codec).withModel(isTrained ? codec.toBytes().length : 0);
    }
}
