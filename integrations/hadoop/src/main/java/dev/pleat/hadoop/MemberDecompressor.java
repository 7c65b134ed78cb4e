package dev.pleat.hadoop;

import dev.pleat.CorruptDataException;
import dev.pleat.Deflate;
import dev.pleat.PushDecompressor;
import dev.pleat.PushStatus;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.apache.hadoop.io.compress.Decompressor;

/** Hadoop's decompressor over the push API. It reads one gzip member, and is then reset for the next. */
final class MemberDecompressor implements Decompressor {
    private final PushDecompressor core = Deflate.gzip().singleMember().newPushDecompressor();
    private ByteBuffer input = ByteBuffer.allocate(0);
    private PushStatus status = PushStatus.NEEDS_INPUT;

    @Override
    public void setInput(byte[] bytes, int offset, int length) {
        input = ByteBuffer.wrap(bytes, offset, length);
    }

    @Override
    public boolean needsInput() {
        return !input.hasRemaining() && status != PushStatus.NEEDS_OUTPUT;
    }

    @Override
    public void setDictionary(byte[] bytes, int offset, int length) {
        throw new UnsupportedOperationException("gzip has no place for a preset dictionary");
    }

    @Override
    public boolean needsDictionary() {
        return false;
    }

    @Override
    public boolean finished() {
        return status == PushStatus.FINISHED;
    }

    @Override
    public int decompress(byte[] bytes, int offset, int length) throws IOException {
        ByteBuffer output = ByteBuffer.wrap(bytes, offset, length);
        try {
            status = core.decompress(input, output, false);
        } catch (CorruptDataException e) {
            throw new IOException(e.getMessage(), e);
        }
        return output.position() - offset;
    }

    @Override
    public int getRemaining() {
        return input.remaining();
    }

    @Override
    public void reset() {
        core.reset();
        input = ByteBuffer.allocate(0);
        status = PushStatus.NEEDS_INPUT;
    }

    @Override
    public void end() {}
}
