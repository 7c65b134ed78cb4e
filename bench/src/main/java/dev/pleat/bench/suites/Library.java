package dev.pleat.bench.suites;

import dev.pleat.Deflate;
import dev.pleat.bench.Coder;
import dev.pleat.bench.Coders;
import dev.pleat.bench.codecs.JdkDeflate;
import dev.pleat.bench.codecs.Libdeflate;
import dev.pleat.bench.codecs.PleatDeflate;

/** The contenders at raw DEFLATE from array to array. Native state lives as long as a trial, so cleaners free it. */
public enum Library {
    PLEAT,
    JDK,
    LIBDEFLATE;

    Coder compressor(int level) {
        return coders(level).compressor();
    }

    Coder decompressor() {
        return coders(Suite.DEFAULT_LEVEL).decompressor();
    }

    private Coders coders(int level) {
        return switch (this) {
            case PLEAT -> PleatDeflate.coders(Deflate.raw().level(level));
            case JDK -> JdkDeflate.coders(level, new byte[0]);
            case LIBDEFLATE -> Libdeflate.coders(level);
        };
    }
}
