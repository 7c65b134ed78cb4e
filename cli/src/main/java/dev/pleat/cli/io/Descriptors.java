package dev.pleat.cli.io;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.concurrent.locks.LockSupport;

/**
 * Streams over the standard descriptors that wait even when a descriptor is non-blocking, which any process that shares
 * it can bring about at any time. Closing them leaves the descriptor open.
 *
 * <p>The JDK's streams then fail, and do not tell how much they wrote. Its channels report a count of 0. Java can neither
 * clear the flag nor poll such a descriptor, so these try again after a pause that grows.
 */
final class Descriptors {
    private static final long FIRST_PAUSE_NANOS = 20_000;
    private static final long LONGEST_PAUSE_NANOS = 10_000_000;

    /** A channel copies all that it is offered to a buffer outside the heap, at each try. */
    private static final int MOST_AT_ONCE = 256 * 1024;

    private Descriptors() {}

    static InputStream reading(FileDescriptor descriptor) {
        return new Reading(new FileInputStream(descriptor));
    }

    static OutputStream writing(FileDescriptor descriptor) {
        return new Writing(descriptor);
    }

    /** Returns the length of the next pause. */
    private static long pause(long nanos) {
        LockSupport.parkNanos(nanos);
        return Math.min(2 * nanos, LONGEST_PAUSE_NANOS);
    }

    private static final class Reading extends InputStream {
        private final FileInputStream stream;

        Reading(FileInputStream stream) {
            this.stream = stream;
        }

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            ByteBuffer room = ByteBuffer.wrap(bytes, offset, Math.min(length, MOST_AT_ONCE));
            for (long nanos = FIRST_PAUSE_NANOS; ; nanos = pause(nanos)) {
                int count = stream.getChannel().read(room);
                if (count != 0 || length == 0) {
                    return count;
                }
            }
        }

        @Override
        public int available() throws IOException {
            return stream.available();
        }
    }

    private static final class Writing extends OutputStream {
        private final FileDescriptor descriptor;
        private FileChannel channel;

        Writing(FileDescriptor descriptor) {
            this.descriptor = descriptor;
            channel = channelOf(descriptor);
        }

        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
            if (!channel.isOpen()) {
                channel = channelOf(descriptor);
            }
            long nanos = FIRST_PAUSE_NANOS;
            for (int done = 0; done < length; ) {
                int count = channel.write(ByteBuffer.wrap(bytes, offset + done, Math.min(length - done, MOST_AT_ONCE)));
                nanos = count == 0 ? pause(nanos) : FIRST_PAUSE_NANOS;
                done += count;
            }
        }

        /** Interrupting a writer closes its channel, and that its stream. The next file still needs the descriptor. */
        private static FileChannel channelOf(FileDescriptor descriptor) {
            return new FileOutputStream(descriptor) {
                @Override
                public void close() {}
            }.getChannel();
        }
    }
}
