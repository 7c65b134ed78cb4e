package dev.pleat.netty;

import dev.pleat.Deflate;
import dev.pleat.PushDecompressor;
import dev.pleat.PushStatus;
import io.netty.buffer.ByteBuf;
import java.nio.ByteBuffer;

/** A push decompressor over Netty's buffers, with a limit on its output. */
final class Unpacker {
    private static final int MIN_ROOM = 256;
    private static final int MAX_ROOM = 64 * 1024;
    private static final int USUAL_RATIO = 4;

    private final PushDecompressor decompressor;
    private final Allowance allowance;

    Unpacker(Deflate format, long limit) {
        decompressor = format.newPushDecompressor();
        allowance = new Allowance(limit);
    }

    /** A size of buffer for the output of this much input, given the bytes that it has already yielded. */
    static int likelySize(int length, long yielded) {
        return (int) Math.min(Math.max((long) USUAL_RATIO * length, yielded) + MIN_ROOM, MAX_ROOM);
    }

    /** Decodes as much as fits the writable bytes of {@code out}. */
    PushStatus unpack(ByteBuffer in, ByteBuf out, boolean endOfInput) {
        ByteBuffer room = out.nioBuffer(out.writerIndex(), out.writableBytes());
        int start = room.position();
        PushStatus status = decompressor.decompress(in, room, endOfInput);
        int count = room.position() - start;
        allowance.spend(count);
        out.writerIndex(out.writerIndex() + count);
        return status;
    }

    /** Expects new raw data that may refer to the last. The limit runs on. */
    void continueAfterEnd() {
        decompressor.resetKeepingHistory();
    }

    void renewLimit() {
        allowance.renew();
    }

    void trim() {
        decompressor.trim();
    }

    /** Gives the working memory back. */
    void release() {
        decompressor.reset();
    }
}
