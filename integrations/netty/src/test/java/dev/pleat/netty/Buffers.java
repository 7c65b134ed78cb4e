package dev.pleat.netty;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.CompositeByteBuf;
import io.netty.buffer.PooledByteBufAllocator;
import io.netty.channel.embedded.EmbeddedChannel;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Queue;

/** The kinds of buffer that a handler may be given. None starts at the first byte of its memory. */
enum Buffers {
    HEAP,
    DIRECT,
    READ_ONLY,
    COMPOSITE;

    ByteBuf of(byte[] bytes) {
        ByteBufAllocator pool = PooledByteBufAllocator.DEFAULT;
        return switch (this) {
            case HEAP -> pool.heapBuffer().writeByte(7).skipBytes(1).writeBytes(bytes);
            case DIRECT -> pool.directBuffer().writeByte(7).skipBytes(1).writeBytes(bytes);
            case READ_ONLY -> HEAP.of(bytes).asReadOnly();
            case COMPOSITE -> {
                CompositeByteBuf all = pool.compositeBuffer();
                int third = bytes.length / 3;
                all.addComponent(true, HEAP.of(Arrays.copyOf(bytes, third)));
                all.addComponent(true, HEAP.of(new byte[0]));
                yield all.addComponent(true, DIRECT.of(Arrays.copyOfRange(bytes, third, bytes.length)));
            }
        };
    }

    /** Returns the bytes, and releases the buffer. */
    static byte[] take(ByteBuf buffer) {
        byte[] bytes = ByteBufUtil.getBytes(buffer);
        buffer.release();
        return bytes;
    }

    static byte[] takeAll(Queue<Object> buffers) {
        var all = new ByteArrayOutputStream();
        while (!buffers.isEmpty()) {
            all.writeBytes(take((ByteBuf) buffers.remove()));
        }
        return all.toByteArray();
    }

    /** Carries bytes both ways until neither side has more to say. */
    static void exchange(EmbeddedChannel one, EmbeddedChannel other) {
        while (carry(one, other) || carry(other, one)) {
            one.runPendingTasks();
        }
    }

    private static boolean carry(EmbeddedChannel from, EmbeddedChannel to) {
        from.runPendingTasks();
        byte[] bytes = takeAll(from.outboundMessages());
        for (int at = 0; at < bytes.length && to.isOpen(); at += 5000) {
            to.writeInbound(DIRECT.of(Arrays.copyOfRange(bytes, at, Math.min(bytes.length, at + 5000))));
        }
        return bytes.length > 0;
    }
}
