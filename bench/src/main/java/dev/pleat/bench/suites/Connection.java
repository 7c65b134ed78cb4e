package dev.pleat.bench.suites;

import dev.pleat.Deflate;
import dev.pleat.Flush;
import dev.pleat.PushCompressor;
import dev.pleat.PushDecompressor;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** One end of a compressed connection, as WebSocket has it: raw DEFLATE at level 6 both ways, flushed after each message. */
interface Connection {
    /** Compresses and flushes a whole message. There must be room for it. */
    void send(ByteBuffer message, ByteBuffer wire);

    void receive(ByteBuffer wire, ByteBuffer message) throws DataFormatException;

    /** Gives up what an idle connection can do without. */
    void trim();

    final class OfPleat implements Connection {
        private final PushCompressor compressor = Deflate.raw().newPushCompressor();
        private final PushDecompressor decompressor = Deflate.raw().newPushDecompressor();

        @Override
        public void send(ByteBuffer message, ByteBuffer wire) {
            compressor.compress(message, wire, Flush.SYNC);
        }

        @Override
        public void receive(ByteBuffer wire, ByteBuffer message) {
            decompressor.decompress(wire, message, false);
        }

        @Override
        public void trim() {
            compressor.trim();
            decompressor.trim();
        }
    }

    final class OfJdk implements Connection {
        private final Deflater deflater = new Deflater(Suite.DEFAULT_LEVEL, true);
        private final Inflater inflater = new Inflater(true);

        @Override
        public void send(ByteBuffer message, ByteBuffer wire) {
            deflater.setInput(message);
            deflater.deflate(wire, Deflater.SYNC_FLUSH);
        }

        @Override
        public void receive(ByteBuffer wire, ByteBuffer message) throws DataFormatException {
            inflater.setInput(wire);
            inflater.inflate(message);
        }

        /** zlib has no way to. */
        @Override
        public void trim() {}
    }
}
