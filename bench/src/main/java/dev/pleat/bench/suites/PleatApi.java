package dev.pleat.bench.suites;

import dev.pleat.Deflate;
import dev.pleat.Flush;
import dev.pleat.PushCompressor;
import dev.pleat.PushDecompressor;
import dev.pleat.bench.Coder;
import java.nio.ByteBuffer;
import java.util.function.BiConsumer;

/** Pleat's reusable objects. The buffer forms copy through direct buffers that are allocated once. */
public enum PleatApi {
    ARRAY,
    BUFFER,
    PUSH;

    Coder compressor(int capacity) {
        PushCompressor push = Deflate.raw().newPushCompressor();
        return switch (this) {
            case ARRAY -> Library.PLEAT.compressor(Suite.DEFAULT_LEVEL);
            case BUFFER -> throughBuffers(capacity, Deflate.raw().newCompressor()::compress);
            case PUSH ->
                throughBuffers(capacity, (src, dst) -> {
                    push.reset();
                    push.compress(src, dst, Flush.FINISH);
                });
        };
    }

    Coder decompressor(int capacity) {
        PushDecompressor push = Deflate.raw().newPushDecompressor();
        return switch (this) {
            case ARRAY -> Library.PLEAT.decompressor();
            case BUFFER -> throughBuffers(capacity, Deflate.raw().newDecompressor()::decompress);
            case PUSH ->
                throughBuffers(capacity, (src, dst) -> {
                    push.reset();
                    push.decompress(src, dst, true);
                });
        };
    }

    static Coder throughBuffers(int capacity, BiConsumer<ByteBuffer, ByteBuffer> call) {
        ByteBuffer input = ByteBuffer.allocateDirect(capacity);
        ByteBuffer output = ByteBuffer.allocateDirect(capacity);
        return (src, dst, room) -> {
            call.accept(input.clear().put(src).flip(), output.clear().limit(room));
            output.get(0, dst, 0, output.position());
            return output.position();
        };
    }
}
