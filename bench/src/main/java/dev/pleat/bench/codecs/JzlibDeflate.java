package dev.pleat.bench.codecs;

import com.jcraft.jzlib.Deflater;
import com.jcraft.jzlib.Inflater;
import com.jcraft.jzlib.JZlib;
import com.jcraft.jzlib.ZStream;
import dev.pleat.bench.Coders;
import java.io.IOException;
import java.util.List;

/** zlib, ported to Java. Its objects have no public reset, so each call makes its own. */
final class JzlibDeflate extends BundledCodec {
    JzlibDeflate() {
        super("jzlib", Versions.named("jzlib"), range(0, 9), List.of(1, 6, 9));
    }

    @Override
    public Coders open(int level, List<byte[]> samples) {
        return Coders.of(
                (src, dst, room) -> {
                    Deflater deflater = new Deflater(level, true);
                    deflater.setInput(src);
                    deflater.setOutput(dst, 0, room);
                    return written(deflater.deflate(JZlib.Z_FINISH), deflater);
                },
                (src, dst, room) -> {
                    Inflater inflater = new Inflater(true);
                    inflater.setInput(src);
                    inflater.setOutput(dst, 0, room);
                    return written(inflater.inflate(JZlib.Z_NO_FLUSH), inflater);
                });
    }

    @SuppressWarnings("deprecation") // The type is deprecated for direct use, but holds both directions' counters.
    private static int written(int status, ZStream stream) throws IOException {
        if (status < 0) {
            throw new IOException("status " + status + ": " + stream.getMessage());
        }
        return (int) stream.getTotalOut();
    }
}
