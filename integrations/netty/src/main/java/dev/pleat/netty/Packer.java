package dev.pleat.netty;

import dev.pleat.Deflate;
import dev.pleat.Flush;
import dev.pleat.PushCompressor;
import dev.pleat.PushStatus;
import io.netty.buffer.ByteBuf;
import java.nio.ByteBuffer;

/** A push compressor over Netty's buffers. */
final class Packer {
    private static final ByteBuffer NOTHING = ByteBuffer.allocate(0);

    /** Enough for a header, a trailer and a flush marker. */
    private static final int MIN_ROOM = 128;

    private final PushCompressor compressor;

    Packer(Deflate format) {
        compressor = format.newPushCompressor();
    }

    /** A size of buffer that text of this length seldom outgrows. */
    static int likelySize(int length) {
        return length / 2 + MIN_ROOM;
    }

    /** Appends the readable bytes of {@code in} to {@code out}, which grows as needed. No index of {@code in} moves. */
    void pack(ByteBuf in, ByteBuf out, Flush flush) {
        if (in.isReadable()) {
            for (ByteBuffer part : in.nioBuffers()) {
                pack(part, out, Flush.NONE);
            }
        }
        pack(NOTHING.duplicate(), out, flush);
    }

    void trim() {
        compressor.trim();
    }

    /** Gives the working memory back. */
    void release() {
        compressor.reset();
    }

    private void pack(ByteBuffer in, ByteBuf out, Flush flush) {
        PushStatus status;
        do {
            out.ensureWritable(MIN_ROOM);
            ByteBuffer room = out.nioBuffer(out.writerIndex(), out.writableBytes());
            int start = room.position();
            status = compressor.compress(in, room, flush);
            out.writerIndex(out.writerIndex() + room.position() - start);
        } while (status == PushStatus.NEEDS_OUTPUT);
    }
}
